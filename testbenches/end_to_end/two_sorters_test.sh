#!/bin/sh
# ue.sorters=2. The reference checks every join, so status 0 means that no answer was lost.
. testbenches/end_to_end/common.sh
. scripts/generated-facts.sh

# ---- Two relations of a batch each are one job
hierarchy small 1000
set -- join "$scratch/small.pl" -q 'hyp(A,B), hyp(B,C)' --count --stats "$stats"
run 0 "$@"
cp "$stats" "$scratch/one.json"
was() { jq "$1" "$scratch/one.json"; }
holds '.control_processor.sort_jobs == 1 and (.units | has("second_sort") | not)'
run 0 "$@" --set ue.sorters=2
says '(the second)'
holds ".control_processor.sort_jobs == 0 and .control_processor.join_jobs == 1
    and .cycles < $(was .cycles) - 3000 and .memory_bits > $(was .memory_bits)
    and .candidates == $(was .candidates) and .units.preprocess.tuples == 2000
    and .units.sort.words == $(was .units.sort.words) and .units.second_sort.busy > 1000
    and (.units.second_preprocess | add) == .cycles"

# ---- A relation of several batches is sorted and merged as before
run 0 "$@" --set ue.sort_stages=7
cp "$stats" "$scratch/one.json"
run 0 "$@" --set ue.sort_stages=7 --set ue.sorters=2
holds ".cycles == $(was .cycles) and .units.second_sort.busy == 0"

# ---- A tuple that is too large is handed back once, though several jobs and passes meet it
long=$(seq -s, 300)
{
    seq 60 | sed 's/.*/l(K,&)./'
    echo "l(k,[$long]). r(k,[$long]). r(K,a). r(k,b). r(f(K),[$long])."
} >"$scratch/large.pl"
set -- join "$scratch/large.pl" --count --stats "$stats" --set ue.stack_words=16
for query in 'l(K,A), r(K,B)' 'r(K,B), l(K,A)'; do
    for machine in ue.sort_stages=8 ue.engines=3 ue.order=family; do
        run 0 "$@" -q "$query" --set ue.sorters=2 --set $machine
        prints 243
        holds '.control_processor.fallback_tuples == 3 and .units.second_preprocess.busy > 0'
    done
done
seq 61 600 | sed 's/.*/l(&,a)./' >>"$scratch/large.pl"
run 0 "$@" -q 'l(K,A), r(K,B)' --set ue.sorters=2 --set ue.sort_stages=8
holds '.control_processor | .join_jobs - .extra_passes > 1 and .fallback_tuples == 3'
holds '.control_processor.sort_jobs == 0'

# ---- A relation that comes again is sorted into a run, and kept
echo 'above(X,Y) :- hyp(X,Y). above(X,Y) :- hyp(X,Z), Z \== X, above(Z,Y).' >>"$scratch/small.pl"
run 0 solve "$scratch/small.pl" -q 'above(100000999,Y)' --stats "$stats" --set ue.sorters=2
holds '.answers > 3 and .control_processor.sorts_saved > 0 and .units.second_sort.busy > 0'

run 0 sweep join examples/family.pl -q 'parent(A,B), parent(B,C)' --vary ue.sorters=1,2 \
    --output "$scratch/sweep.csv"
[ "$(wc -l <"$scratch/sweep.csv")" -eq 3 ] || fail 'the sweep lacks a row'
refuses 2 ue.sorters join examples/family.pl -q 'parent(A,B)' --set ue.sorters=3
