#!/bin/sh
# What makes kbsim fast changes no result: it gives what a build with one plain model gives.
. testbenches/end_to_end/common.sh
. scripts/generated-facts.sh

plain=$(realpath "$BUILD/plain/kbsim")
! cmp -s "$KBSIM" "$plain" || fail 'the two programs are one'
formulas formulas 40
hierarchy hierarchy 700

# Two models number their signals differently, so each change is listed under all its names.
changes() {
    awk '$1 == "$scope" { scope[++depth] = scope[depth - 1] "." $3 }
        $1 == "$upscope" { depth-- }
        $1 == "$var" && $5 ~ /_[ioq]$/ { names[$4] = names[$4] " " scope[depth] "." $5 }
        /^#/ { time = $1 }
        /^[01b]/ {
            code = NF == 2 ? $2 : substr($1, 2)
            for (n = split(names[code], each); n > 0; n--)
                print time, each[n], NF == 2 ? $1 : substr($1, 1, 1)
        }' "$1" | LC_ALL=C sort
}

# outcome PROGRAM ARGUMENT...: the answers, the statistics, and any log or waveform.
outcome() {
    rm -f "$scratch/log" "$scratch/trace.vcd"
    "$@" --stats "$stats" 2>"$err" || fail "$*"
    holds '.answers > 0 and .cycles > 0'
    jq 'del(.host)' "$stats"
    [ ! -f "$scratch/log" ] || cat "$scratch/log"
    [ ! -f "$scratch/trace.vcd" ] || changes "$scratch/trace.vcd"
}

same() {
    outcome "$KBSIM" "$@" >"$scratch/fast"
    outcome "$plain" "$@" >"$scratch/plain"
    cmp "$scratch/fast" "$scratch/plain" >&2 || fail "the plain build differs: $*"
}

detach='thm(i(A,B)), thm(A)'
for setting in ue.order=family ue.elements=3 ue.topology=network ue.stack_words=64 \
    memory.word_ns=700 ue.engines=3 sim.lockstep=on "sim.power_up_seed=$SEED"; do
    same join "$scratch/formulas.pl" -q "$detach" --set "$setting"
    same join "$scratch/hierarchy.pl" -q 'hyp(A,B), hyp(B,C)' --set ue.sort_stages=6 --set "$setting"
done
for mode in fs1 fs2 both; do
    same select "$scratch/formulas.pl" -q 'thm(i(A,i(B,A)))' --set clare.mode=$mode \
        --set "sim.power_up_seed=$SEED"
done

same join examples/family.pl -q 'parent(A,B), parent(B,C)' --log "$scratch/log" \
    --trace "$scratch/trace.vcd"
[ "$(grep -c 'pool.1..element.out_o' "$scratch/fast")" -gt 1 ] || fail 'no waveform was compared'
