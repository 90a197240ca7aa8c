# shellcheck shell=sh
# What the tests of --vectors and the example benches share.
. testbenches/end_to_end/common.sh

# builds SIMULATOR NAME TOP ARGUMENT...: makes the program $scratch/NAME, from the root of a tree.
builds() {
    simulator=$1 program=$scratch/$2 top=$3
    shift 3
    if [ "$simulator" = icarus ]; then
        iverilog -g2012 -s "$top" -o "$program" "$@"
    else
        # With the compiler that Verilator was set up for, whichever builds kbsim.
        MAKEFLAGS='' "${VERILATOR_ROOT:+$VERILATOR_ROOT/bin/}verilator" --binary --assert \
            -Wno-WIDTH -MAKEFLAGS 'OPT_FAST=-O0 OPT_GLOBAL=-O0' -Mdir "$program.build" \
            --top-module "$top" -o "$program" "$@"
    fi >"$err" 2>&1 || fail "$simulator does not build $top"
}

# records FOLDER ARGUMENT...: runs kbsim, with its vectors in $scratch/FOLDER.
records() {
    folder=$scratch/$1
    shift
    run 0 "$@" --count --vectors "$folder"
}

replays() {
    (cd "$scratch/$2" && "$scratch/$1" 2>&1 | head -n 20) >"$err"
    grep -q PASSED "$err" && ! grep -qi error "$err"
}

# passes NAME FOLDER...
passes() {
    name=$1
    shift
    for folder; do
        replays "$name" "$folder" || fail "$name fails on $folder"
        echo "$name, $folder: $(grep PASSED "$err" | xargs)"
    done
}

# fails NAME FOLDER TEXT
fails() {
    ! replays "$1" "$2" || fail "$1 passes on $2"
    says "$3"
}

# Between them: every kind of job, both topologies, several passes, and both kinds of fallback.
engine_runs='family ring network'
record_engine_runs() {
    awk 'BEGIN {
        for (i = 0; i < 24; i++) print "t(f(X, g(" i % 3 ", Y), X), Y, " i "). t(f(h(Z), W, h(" i % 4 ")), W, k)."
        printf "t(long(0"; for (i = 1; i < 70; i++) printf ", V" i; print "), a, b)." }' >"$scratch/t.pl"
    records family join examples/family.pl -q 'parent(A,B), parent(B,C)'
    records ring join "$scratch/t.pl" -q 't(K,A,0), t(K,B,_)' --set ue.elements=2 --set ue.order=family
    records network join "$scratch/t.pl" -q 't(K,A,_), t(K,A,k)' --set ue.topology=network \
        --set ue.engines=2 --set ue.sort_stages=3 --set ue.stack_words=64 --set ue.string_words=4
}

# Between them: both filters, a full Result Memory, overruns, and clauses of every shape.
clare_runs='couples crowded shapes'
record_clare_runs() {
    seq 150 | sed 's/.*/p(a, [&, X | T], f(X, g(&))). p(b, c, &)./' >"$scratch/p.pl"
    printf 'p(X, X, X).\np(a, Y, Y) :- q.\nq.\n' >>"$scratch/p.pl"
    echo 'q. p(X,X,X). p(a,[1|R],R). p(_,[7,z],f(z,_)).' >"$scratch/goals.pl"
    records couples select examples/couples.pl -q 'married_couple(S,S)' --set clare.mode=both
    records crowded select "$scratch/p.pl" -q 'p(a,L,F)' --set clare.mode=both --set clare.clock_ns=1000
    records shapes select "$scratch/p.pl" --queries "$scratch/goals.pl" --set clare.mode=fs2
}

# Each bench passes on its machine's runs, and fails if one expected word is changed.
check_benches() {
    builds "$1" engine engine_bench -f rtl/unification_engine.f examples/engine_bench.v
    builds "$1" clare clare_bench -f rtl/clare.f examples/clare_bench.v
    record_engine_runs
    record_clare_runs
    # shellcheck disable=SC2086 # the lists are split on purpose
    passes engine $engine_runs && passes clare $clare_runs

    cp -R "$scratch/family" "$scratch/wrong_word"
    tac "$scratch/family/out.hex" | sed '0,/^0/ s/^0/1/' | tac >"$scratch/wrong_word/out.hex"
    fails engine wrong_word 'the output is not what was expected'
    tac "$scratch/couples/accesses.hex" | sed '0,/^2/ { /^2/ s/_0\(.......\)$/_1\1/ }' | tac \
        >"$scratch/wrong_word/accesses.hex"
    fails clare wrong_word ', not 1'
}
