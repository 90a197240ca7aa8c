#!/bin/sh
# Every simulated figure of a few small jobs is what it was. Other tests say what is right, by closed
# forms and models; this one only says that nothing has moved unnoticed. After a change that is meant
# to move them, run it with UPDATE=1 and read the difference that git shows.
. testbenches/end_to_end/common.sh

recorded=testbenches/end_to_end/cycles.txt
p=$scratch/p.pl
seq 150 | awk '{
    printf "e(f(%d,X,g(Y,%d)),f(%s,h(Y),[X,%d|Z]),Z).\n", $1 % 9, $1 % 4, $1 % 5 ? $1 % 7 : "Y", $1
}' >"$p"
echo "e(f(1,a,b),f(1,[$(seq -s , 300)],c),d)." >>"$p"
seq 1500 | awk '{ printf "n(%d,k%d,%s,[a,%d]).\n", $1, $1 % 3, $1 % 11 ? "k" $1 % 2 : "_", $1 % 5 }' >>"$p"

# job COMMAND QUERY SETTING...: prints its figures, a unit to a line.
job() {
    echo "== $*"
    command=$1
    query=$2
    shift 2
    printf '%s\n' "$@" >"$scratch/machine.ini"
    run 0 "$command" "$p" -q "$query" --config "$scratch/machine.ini" --count --stats "$stats"
    jq -r '{sim_time_ns, cycles, candidates, software_fallbacks, time, operations} + .units
        | to_entries[] | select(.value != null)
        | "\(.key) \(.value | [paths(numbers) as $at | getpath($at)] + [numbers] | join(" "))"' "$stats"
}

{
    job join 'e(A,B,_), e(B,f(1,_,_),_)' ue.order=level
    job join 'e(A,_,_), e(A,_,_)' ue.order=family ue.elements=2 ue.sort_stages=4 ue.stack_words=90 \
        ue.string_words=12 memory.word_ns=170
    job join 'e(A,_,B), e(A,B,_)' ue.topology=network ue.elements=3 ue.engines=2 ue.sort_stages=5 \
        disk.model=none
    for level in 1 2 3; do
        job select 'e(f(_,A,B),f(C,h(A),[C|_]),B)' clare.mode=fs2 clare.level=$level
    done
    job select 'n(_,K,K,[a,_|_])' clare.mode=fs2 disk.model=none
    job select 'n(_,_,_,[a|_])' clare.mode=fs1 fs1.kilobytes_per_s=1000
    job select 'n(_,k1,K,[a,2])' clare.mode=both
} >"$scratch/figures"

[ -z "${UPDATE:-}" ] || cp "$scratch/figures" $recorded
diff $recorded "$scratch/figures" >&2 || fail "the figures are not those in $recorded"
