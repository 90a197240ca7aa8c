#!/bin/sh
# The checks can fail: on RTL with the faults of plant_faults.sh, each is caught and explained.
. testbenches/end_to_end/common.sh

sound=$KBSIM
faulty=$(realpath "$BUILD/faulty/kbsim")
p=$scratch/p.pl

# term NAME ARITY
term() {
    echo "$1($(yes a | head -n "$2" | paste -s -d ,))"
}

# caught TEXT ARGUMENT...: joins l and r of $p, which the sound engine can do.
caught() {
    text=$1
    shift
    KBSIM=$sound
    run 0 join "$p" -q 'l(X,_), r(X,_)' "$@"
    KBSIM=$faulty
    refuses 1 "$text" join "$p" -q 'l(X,_), r(X,_)' --stats "$scratch/never.json" "$@"
    [ ! -e "$scratch/never.json" ] || fail 'a failed run left statistics'
}

echo "l(p(_,$(term f 11)),one). r(p(a,$(term g 11)),two)." >"$p"
caught 'extra answer'
says 'p.pl:1'
says "$(term g 11)"
says ' ns'
run 0 join "$p" -q 'l(X,_), r(X,_)' --no-check --count
prints 1

echo "l(_,one). r($(term f 12),two)." >"$p"
caught 'missing answer'
says "l($(term f 12),one), r($(term f 12),two)"

printf 'x(%s). l(k,%s). r(k,k).\n' "p($(term f 13),$(term g 13))" "$(term f 13)" >"$p"
caught 'wrong answer'
says "l(k,$(term f 13)), r(k,k)"
says "l(k,$(term g 13)), r(k,k)"

echo "l(k,$(term f 14)). r(k,k)." >"$p"
caught 'has no meaning'

echo "l(k,$(term f 15)). r(k,k)." >"$p"
caught 'has hung' --set sim.watchdog_cycles=2000 --trace "$scratch/hung.vcd"
grep -q '^#' "$scratch/hung.vcd" || fail 'the hung run left no waveform'

echo "l($(term f 16),k). r($(term f 16),k)." >"$p"
caught 'broke the assertion'
says 'functor_stack.sv'

# The faults of faulty_host.c leave every join right. Only the final answers show them.
host_caught() {
    text=$1
    shift
    KBSIM=$sound
    run 0 "$@"
    KBSIM=$faulty
    run 0 "$@" --no-check
    run 1 "$@"
    says "$text"
    says 'Every join was right'
}
script=$scratch/script.kbs
echo 'p(a). p(X) :- lost(X). lost(b). n(1717). n(1).' >"$p"
host_caught 'missing final answer' solve "$p" -q 'p(X)'
says 'p(b)'
host_caught 'extra final answer' solve "$p" -q '\+ lost(b)'
host_caught 'extra final answer' solve "$p" -q 'n(X), X < 5'
host_caught 'extra final answer' join "$p" -q 'n(X), X < 5'
says 'n(1717), 1717<5'
for definition in 'r(X) := call(p(X))' 'r(X) := n(X) ; lost(X)'; do
    echo "load 'p.pl'. $definition." >"$script"
    host_caught 'missing final answer' run "$script"
    says 'r(b)'
done

# That build also has no clock gates, so agreeing with it shows that the gates change nothing.
seq 300 | awk '{ printf "e(f(%d,X,g(Y,%d)),f(%d,h(Y),X)).\n", $1 % 9, $1 % 4, $1 % 7 }' >"$p"
for KBSIM in "$sound" "$faulty"; do
    run 0 join "$p" -q 'e(A,B), e(B,f(1,_,_))' --set ue.sort_stages=5 --set ue.elements=3 \
        --set memory.word_ns=170 --stats "$stats"
    jq 'del(.host)' "$stats" | cat - "$out" | cksum >>"$scratch/outcomes"
done
holds '.answers > 0'
[ "$(uniq "$scratch/outcomes" | wc -l)" -eq 1 ] || fail 'the clock gates change the outcome'

# On a simulator that mishandles delays, Table 1 is not printed.
cd "$scratch"
run 0 reproduce table1
for fault in loses_in_flight first_wins; do
    touch $fault
    run 1 reproduce table1
    says 'mishandles delays, so no times are given'
    ! grep ' ns' "$out" || fail "times were printed with the fault $fault"
    rm $fault
done
