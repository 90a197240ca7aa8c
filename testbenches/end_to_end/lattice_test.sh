#!/bin/sh
# The lattice engines' parameters.
. testbenches/end_to_end/software.sh

joined() {
    run 0 join "$program" -q 'l(T), r(T)' --stats "$stats" "$@"
}

# ---- The discrimination tree
given 'l(f(a,_)). l(f(a,b)). l(g(a)). r(f(_,b)). r(g(b)). r(h).'
joined --engine lattice
holds '.answers == 2 and .candidates == 2 and .software.tree_rejections == 5'
says 'ruled out 5 pairs'
joined --engine lattice --set lattice.tree=off
holds '.answers == 2 and .candidates == 7 and .software.tree_rejections + .software.tree_steps == 0'
joined --engine lattice-up
holds '.answers == 2 and .candidates == 2 and .software.tree_rejections == 7'
joined --engine lattice-up --set lattice.tree=off
holds '.answers == 2 and .candidates == 9'
run 0 compare "$program" -q 'l(T), r(T)' --engine lattice,hash
grep -qF 'On lattice, a discrimination tree (lattice.tree) ruled out 71.4% of 7 pairs' "$out" ||
    fail "compare hides the tree's share"
! grep -q 'On hash' "$out" || fail 'hash has no tree'

# The counts follow deletions: without f(a,_), its instance is maximal. The search for what to delete
# adds one to the two joins' five each.
statements 'join l(T), r(T).' 'delete l(f(a,c)).' 'join l(T), r(T).'
run 0 run "$script" --engine lattice --stats "$stats"
holds '.answers == 3 and .software.tree_rejections == 11'

run 0 reproduce lattice-tree --stats "$stats"
holds '."lattice-tree".rows | group_by([.workload, .engine]) | length == 6 and
    all(.[0].key_pairs + .[0].tree_rejections == .[1].key_pairs and .[0].unified == .[1].unified)'

# ---- The permanent lattice
# The path from l's f(_,_) to its f(a,b) leads through a term of r. Both have f(a,b).
given 'l(f(_,_)). l(f(a,b)). r(f(a,_)). r(f(a,b)).'
for engine in lattice lattice-up; do
    joined --engine $engine
    holds '.answers == 4 and (.software | .term_cells == 12 and .permanent_steps == 0)'
    joined --engine $engine --set lattice.permanent=on
    holds '.answers == 4 and (.software | .term_cells == 9 and .permanent_steps > 0 and
        .derived >= 2 and .build_steps == .extraction_steps)'
done

# An insertion is charged, and the sublattice is extracted anew.
statements 'join l(T), r(T).' 'insert l(f(a,c)).' 'join l(T), r(T).'
run 0 run "$script" --engine lattice --set lattice.permanent=on --stats "$stats"
holds '.answers == 9 and (.software | .build_steps > .extraction_steps)'

run 0 reproduce sublattices --stats "$stats"
holds '.sublattices | length == 3 and all(.permanent.sim_time_ns < .own.sim_time_ns)'

# ---- TR-402's machine
joined --engine lattice --set lattice.processors=2
holds '.answers == 4 and .software.permanent_steps > 0 and .lattice_machine.pairs == .software.key_pairs'
holds '.time.lattice_machine_ns > 0 and (.time | add) == .sim_time_ns'
holds '.lattice_machine | .symbols > 0 and .output_ns > 0 and .extraction_ns > 0'
says 'a model with no RTL'
joined --engine lattice-up --set lattice.processors=2
says 'lattice.processors has no effect'
holds '.lattice_machine.processors == 0'
run 0 compare "$program" -q 'l(T), r(T)' --engine lattice,hash,ue --set lattice.processors=2
grep -qF 'over hash, the fastest software' "$out" || fail 'the machine is taken for software'

# The default cost of a symbol is the RTL's.
run 0 reproduce lattice-pool --stats "$stats"
holds '."lattice-pool".cycles_per_hundred_symbols == .config["lattice.cycles_per_hundred_symbols"]'
holds '."lattice-pool".workloads.terms.pools | .[0].sim_time_ns > 2 * .[3].sim_time_ns'

run 0 sweep join "$program" -q 'l(T), r(T)' --engine lattice --vary lattice.processors=0,1 \
    --vary lattice.permanent=off,on -j 1 -o "$scratch/sweep.csv"
[ "$(wc -l <"$scratch/sweep.csv")" -eq 5 ] || fail 'the sweep lacks points'
