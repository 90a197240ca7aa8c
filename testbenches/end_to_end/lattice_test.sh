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
