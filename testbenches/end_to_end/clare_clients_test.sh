#!/bin/sh
# The server's clients: queueing, locks, deadlocks, aborts, and what updates cost.
. testbenches/end_to_end/common.sh
. testbenches/end_to_end/clare_common.sh
echo "SEED=$SEED"

script=$scratch/script.kbs

same_in_all_modes run examples/clients.kbs
prints '% commit: ann' '?- married_couple(smith,A).' 'married_couple(smith,jones).' \
    '% commit: bob' '?- married_couple(smith,A).' 'married_couple(smith,smith).' '% abort: eve' \
    '?- married_couple(A,A).' 'married_couple(turner,turner).' \
    'married_couple(clark,clark):-took_name(clark,clark).' \
    'married_couple(double(baker,hall),double(baker,hall)).' 'married_couple(smith,smith).' \
    'married_couple(young,young).'
holds '.engine == "clare" and (.clients | [.commits, .replayed, .aborts, .deadlocks] == [2, 2, 1, 1])'
holds '[.clients.log[] | select(.attempts > 1) | .client] == ["bob", "bob", "bob"]'
says '12 requests in'
same_in_lockstep run examples/clients.kbs --set clare.mode=both

# With nothing else to pay for, a request takes 250 us. Bob queues behind Ann and then waits for her
# lock; Eve's predicate is free.
printf '%s\n' 'ann at 1 does begin.' 'ann at 1 does insert at(a,b).' 'bob at 1.3 does select at(X,Y).' \
    'eve at 2 does insert q(c).' 'ann at 10 does commit.' >"$script"
run 0 run "$script" --stats "$stats" --set disk.model=none --set clare.mode=software \
    --set clare.symbol_instructions=0
prints '% commit: eve' '% commit: ann' '% commit: bob' '?- at(A,B).' 'at(a,b).'
holds '[.clients.log[].issued_ns / 1000] == [1000, 1250, 1300, 2000, 10000]'
holds '[.clients.log[].latency_ns / 1000] == [250, 250, 9200, 250, 250]'
holds '[.clients.log[].lock_wait_ns / 1000] == [0, 0, 8750, 0, 0]'
holds '.clients | .time_ns == 10500000 and (.requests_per_s | floor) == 476'

# Forty clients all read, and then all write. Each but the oldest gives way once.
awk 'BEGIN { for (i = 0; i < 160; i++) {
    split("begin;select p(X);insert p(" int(i / 4) ");commit", steps, ";")
    print "c" int(i / 4) " at 0 does " steps[i % 4 + 1] "."
} }' >"$script"
run 0 run "$script" --count --stats "$stats"
prints $((40 * 39 / 2))
holds '.clients | .deadlocks == 39 and .replayed == 40'

# 1,000 records of 2 words and entries of 3 fill 16 and 24 sectors. An insert rewrites the last of
# each, and a delete all from its own on.
awk 'BEGIN { for (i = 0; i < 1000; i++) print "n(" i ")." }' >"$scratch/numbers.pl"
writes() {
    printf '%s\n' "load 'numbers.pl'." 'select n(1).' "$2" 'select n(X).' >"$script"
    run 0 run "$script" --engine clare --set clare.mode=both --count --stats "$stats"
    holds ".disk.sectors_written == $1"
}
writes '1 + 1' 'insert n(x).'
writes '16 + 24' 'delete n(0).'
writes '6 + 9' 'delete n(640).'
writes 0 'delete n(x).'

# Random transactions on three predicates, with rules, variables and clauses too long for a record.
awk -v seed="$SEED" 'function pick(n) { return int(rand() * n) }
function term(r) { r = pick(8); return r < 5 ? "k" r : r < 7 ? "f(k" pick(3) ")" : "X" }
function head() { return "p" pick(3) "(" term() "," term() ")" }
function request(r) {
    r = pick(20)
    if (r < 7) return "select " head()
    if (r < 9) return "delete " head()
    if (r < 11) return "insert (" head() " :- q(X))"
    return r < 12 ? "insert p" pick(3) "(k0,[" long "])" : "insert " head()
}
BEGIN {
    srand(seed)
    for (long = "a"; length(long) < 400;) long = long ",a"
    for (i = 0; i < 3; i++) print "insert p" i "(k0,k0)."
    for (i = 0; i < 120; i++) {
        from = "c" pick(6) " at " pick(3000) " does "
        steps = pick(5)
        if (steps == 0) { print from request() "."; continue }
        print from "begin."
        while (steps--) print from request() "."
        print from (pick(4) ? "commit." : "abort.")
        if (i == 60) print "select p0(X,Y)."
    }
}' >"$script"
for mode in software auto fs1 fs2 both; do
    run 0 run "$script" --set clare.mode=$mode --stats "$stats"
    adds_up
    holds '.clients | .commits + .aborts == 120 and .replayed == .commits and .deadlocks > 0'
    holds '.answers > 0 and .software_fallbacks > 0'
    holds 'all(.clients.log[]; .latency_ns >= .service_ns + .lock_wait_ns)'
done

# refuses_script CAUSE LINE...
refuses_script() {
    fault=$1
    shift
    printf '%s\n' "$@" >"$script"
    refuses 2 "$fault" run "$script"
}
refuses_script 'kbs:1: ann has no transaction to end' 'ann at 0 does commit.'
refuses_script 'kbs:2: ann is already in a transaction' 'ann at 0 does begin.' 'ann at 1 does begin.'
refuses_script 'kbs:1: ann does not commit or abort' 'ann at 0 does begin.' 'insert p(a).' \
    'ann at 1 does commit.'
refuses_script "kbs:1: expected a client's request" 'ann at 0 does join p(X).'
refuses_script 'kbs:1: expected load' 'commit.'
refuses_script 'kbs:2: unknown predicate q/1' 'a at 0 does insert p(a).' 'b at 0 does delete q(X).'
for sender in ann 'X at 0' 'f(a) at 0' '7 at 0'; do
    refuses_script "kbs:1: expected a client's name and a time" "$sender does select p(X)."
done
for time in -1 soon T 1.0e9 1.0Inf 1.5NaN; do
    refuses_script 'a number of milliseconds' "ann at $time does select p(X)."
done
refuses 2 'only the clare engine serves' run examples/clients.kbs --engine ue
