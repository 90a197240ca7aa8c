# shellcheck shell=sh
# What the proofs share. NAME_proof.sh runs from the repository's root, and proves the module in
# NAME_proof.sv with yosys-smtbmc and z3. A failed run leaves its waveform in $work.
set -eu

top=$(basename "$0" .sh)
work=${BUILD:-build/formal}/$top
here=testbenches/formal
sources=
parameters=
memories=arrays
freed=
power_up=
steps_done=
rm -rf "$work"
mkdir -p "$work"

fail() {
    echo "FAILED: $top: $*" >&2
    exit 1
}

# No proof passes on a part of its duties.
check_steps() {
    [ "$1" -eq 0 ] || exit "$1"
    for step in proved covered caught; do
        case $steps_done in *$step*) ;; *) fail "nothing was $step" ;; esac
    done
}
trap 'check_steps $?' EXIT

# reads FILE...: the design and its checkers. The proof works on copies.
reads() {
    sources="$* $here/$top.sv"
    # shellcheck disable=SC2086 # the list is split on purpose
    cp --parents $sources rtl/*/*_defs.svh "$work"
    # Yosys cannot read an assertion's message.
    # shellcheck disable=SC2016,SC2086
    (cd "$work" && sed -i 's/else $error(.*);/;/' $sources)
    # shellcheck disable=SC2086
    ! grep -nE '^[[:space:]]*bind\>' $sources || fail 'Yosys drops a bind and says nothing'
}

# changes FILE SED_SCRIPT
changes() {
    sed -i.before "$2" "$work/$1"
    ! cmp -s "$work/$1" "$work/$1.before" || fail "'$2' no longer changes $1"
}

# shrinks NAME=VALUE...: constants of the unification engine.
shrinks() {
    for setting; do
        changes rtl/ue/ue_defs.svh "s/\(int ${setting%=*} = \)[0-9]*;/\1${setting#*=};/"
    done
}

# Every field is there, in 9 bits: 16 symbols, and arities up to 7.
shrinks_words() {
    shrinks WORD_BITS=9 TAG_SHIFT=7 SYMBOL_BITS=4 VALUE_BITS=4 VERDICT_SHIFT=1 PAIR_SLOTS=2 \
        MAX_VARIABLES=2
}

# with NAME=VALUE...: the proof module's parameters from here on.
with() {
    parameters=$*
    for setting; do
        declared="\(parameter [a-z]* ${setting%=*} = \)[0-9'b]*"
        grep -q "$declared" "$work/$here/$top.sv" || fail "it has no parameter ${setting%=*}"
        sed -i "s/$declared/\1${setting#*=}/" "$work/$here/$top.sv"
    done
}

# Small memories solve faster as registers.
spreads_memories() {
    memories=registers
}

# The bits that small terms leave unused then fall out of the model.
powers_up_as_zeros() {
    power_up='zinit -all'
}

# frees WIRE...: each takes any value in any clock, so that what drives it need not be solved.
frees() {
    freed=$(printf ' w:%s' "$@")
}

# empties FILE: the module's outputs take any values, for a proof of what lies round it.
empties() {
    outputs=$(sed -n 's|//.*||; s/^    output .* \([a-z_]*_o\)\>.*/\1/p' "$work/$1" | paste -s -d ,)
    changes "$1" "/^);/,\$ c ); (* anyseq *) logic [255:0] any; assign {$outputs} = any; endmodule"
}

# Each assertion and cover in the text must be in the model, whatever `ifdef it stands under.
check_all_were_read() {
    for file in $sources; do
        written=$(sed 's|//.*||' "$work/$file" | grep -oE '\<(assert|cover) *\(' | wc -l)
        kept=$(grep -oE "^  attribute .src \"$file:[^\"]*" "$work/properties" | sort -u | wc -l)
        [ "$kept" -eq "$written" ] || fail "$file has $written properties, and Yosys read $kept"
    done
}

# Newer versions of Yosys read a property as a check cell, which this pass makes an assert or cover.
lower_checks() {
    if yosys -h async2sync | grep -q -e -nolower; then echo async2sync; fi
}

# A wire marked hierconn is the design's signal of that name; `check` finds one that is misspelt.
build_model() {
    (cd "$work" && yosys -q -w 'Replacing memory .* with list of registers' -e '.*' -p "
        read_verilog -sv -formal $sources
        hierarchy -check -top $top
        proc
        $(lower_checks)
        tee -q -o properties dump t:\$assert t:\$cover
        flatten
        check -assert
        ${freed:+cutpoint $freed}
        opt_clean; memory_collect
        $([ $memories = arrays ] || echo memory_map)
        $power_up
        opt -keepdc -fast; wreduce -keepdc; opt_clean
        setundef -anyseq; dffunmap
        write_smt2 yosys.smt2") || fail 'Yosys cannot build the model'
    awk -f $here/name_wires.awk "$work/yosys.smt2" >"$work/model.smt2" || fail 'an equation is lost'
    check_all_were_read
    assertions=$(grep -c '^; yosys-smt2-assert' "$work/model.smt2") || fail 'it holds no assertion'
}

# solve OUTCOME OPTION...
solve() {
    outcome=$1
    shift
    # Far faster here than z3's own plan, and than its incremental solver.
    [ $memories = arrays ] && engine=smt || engine='bit-blast sat'
    yosys-smtbmc -s z3 --unroll --noincr --noprogress \
        -S "tactic.default_tactic=(then simplify propagate-values solve-eqs simplify $engine)" \
        "$@" "$work/model.smt2" >"$work/solver.log" 2>&1 || true
    grep -q "Status: $outcome" "$work/solver.log" ||
        fail "yosys-smtbmc $* has not $outcome: $(tail -n 20 "$work/solver.log")"
}

report() {
    steps_done="$steps_done $1"
    echo "$top${parameters:+ ($parameters)}: $*"
}

# proves_for CLOCKS: on every run of that length from power-up.
proves_for() {
    build_model
    solve PASSED --presat -t "0:$1:$1" --dump-vcd "$work/failure.vcd"
    report proved "$assertions assertions for $1 clocks"
}

# proves_always K: by k-induction.
proves_always() {
    build_model
    solve PASSED --presat -t "$1" --dump-vcd "$work/failure.vcd"
    solve PASSED -i -t "$1" --dump-vcd "$work/failure.vcd"
    report proved "$assertions assertions for all time, k = $1"
}

# covers CLOCKS: the assumptions leave room for each cover statement.
covers() {
    build_model
    count=$(grep -c '^; yosys-smt2-cover' "$work/model.smt2") || fail 'it holds no cover'
    solve PASSED -c -t "$1"
    report covered "$count cases within $1 clocks"
}

# catches CLOCKS FILE SED_SCRIPT: with this fault planted, a run from power-up breaks an assertion.
catches() {
    changes "$2" "$3"
    build_model
    solve FAILED -t "0:$1:$1"
    place=$(grep -m 1 'Assert failed' "$work/solver.log") || fail "no assertion caught '$3'"
    mv "$work/$2.before" "$work/$2"
    report caught "'$3' at $(echo "$place" | grep -oE '[a-z0-9_]+\.sv:[0-9]+' | tail -n 1)"
}
