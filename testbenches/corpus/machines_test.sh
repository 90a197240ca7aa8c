#!/bin/sh
# The benchmark joins on other machines, the speed-up of four engines, and resolution on WordNet.
. testbenches/corpus/benchmark.sh

for n in 1 2 3 4 5 6 7 8; do
    for topology in ring network; do
        on_machine ue.topology=$topology ue.elements=$n ue.engines=$((9 - n))
        benchmark level 6309 'bond(D,A,_,_), atm(D,A,_,_,_)' "$CORPUS/mutagenesis/muta_facts.pl"
        benchmark level 821 'borders(A,B), country(B,_,_,_,_,_,_,_,_,_)' "$CORPUS"/chat80/*.pl
        benchmark level 10593 'pm(_,i(A,B)), pm(_,A)' "$CORPUS/metamath/pm_theorems.pl"
    done
done

wordnet() {
    on_machine "$@"
    benchmark level 88813 'hyp(A,B), hyp(B,C)' "$CORPUS/wordnet/wn_hyp.pl"
}
wordnet disk.model=none
one_engine=$(jq .sim_time_ns "$stats")
wordnet disk.model=none ue.engines=4
holds ".sim_time_ns * 3 <= $one_engine"
wordnet memory.megabytes=1 ue.engines=2 disk.count=3 ue.topology=network
holds '.memory.pages_spilled > 0'

rules=$scratch/rules.pl
echo 'above(X,Y) :- hyp(X,Y). above(X,Y) :- hyp(X,Z), above(Z,Y).' >"$rules"
echo 'above(102086723, Hypernym).' >"$queries" # dog
run 0 solve "$CORPUS/wordnet/wn_hyp.pl" "$rules" --queries "$queries"
cat "$err"
solves_alike "$queries" "$CORPUS/wordnet/wn_hyp.pl" "$rules"
