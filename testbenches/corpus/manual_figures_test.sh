#!/bin/sh
# The manual's figures on the corpus. detachment_level_test.sh has those of the longest join.
# shellcheck disable=SC2016 # jq's variables, and Markdown's backquotes
. testbenches/corpus/benchmark.sh

wordnet=$CORPUS/wordnet/wn_hyp.pl
engine_page=docs/unification-engine.md

# measure NAME COMMAND ARGUMENT...: leaves the statistics in $scratch/NAME.
measure() {
    name=$1
    shift
    run 0 "$@" --no-check --stats "$scratch/$name"
}

# on WORKLOAD NAME COMMAND OPTION...: the same, on a workload's files and query.
on() {
    workload=$1
    shift
    case $workload in
    wordnet) measure "$@" "$wordnet" -q 'hyp(A,B), hyp(B,C)' ;;
    detachment) measure "$@" "$CORPUS/metamath/pm_steps.pl" -q 'thm(i(A,B)), thm(A)' ;;
    principia) measure "$@" "$CORPUS/metamath/pm_theorems.pl" -q 'pm(_,i(A,B)), pm(_,A)' ;;
    mutagenesis) measure "$@" "$CORPUS/mutagenesis/muta_facts.pl" -q 'bond(D,A,_,_), atm(D,A,_,_,_)' ;;
    borders) measure "$@" "$CORPUS"/chat80/*.pl -q 'borders(A,B), country(B,_,_,_,_,_,_,_,_,_)' ;;
    *) measure "$@" "$scratch/$workload.pl" -q 'p(T), p(T)' ;;
    esac
}

for workload in wordnet principia mutagenesis borders; do
    on "$workload" "$workload" join --count
    states_benchmark "$workload" "$scratch/$workload"
done

for engines in 1 2 4 8; do
    on wordnet engines$engines join --count --set disk.model=none --set ue.engines=$engines
done
states $engine_page '.[0].sim_time_ns as $one | .[1:][]
    | [.config."ue.engines", (.sim_time_ns | ms), ($one / .sim_time_ns | fixed(2)), .bottleneck]
    | row' "$scratch"/engines?
states README.md '"[\(.[0].sim_time_ns / .[2].sim_time_ns | fixed(1)) times as fast]"' "$scratch"/engines?
states docs/speed.md '"| wordnet | \(.[0].cycles | grouped) |"' "$scratch/engines1"

on principia two_elements join --count --set ue.elements=2
states docs/software.md '"they take \(.[0].cycles / .[1].cycles - 1 | percent(1)) more"' \
    "$scratch/two_elements" "$scratch/principia"

set --
for workload in principia borders wordnet mutagenesis; do
    on "$workload" "full_$workload" join --count --set disk.model=none
    on "$workload" "ecp5_$workload" join --count --set disk.model=none --set ue.sort_stages=9 \
        --set ue.stack_words=4096 --set ue.elements=4 --set ue.string_words=256
    set -- "$@" "$scratch/ecp5_$workload" "$scratch/full_$workload"
done
states docs/verification.md '[range(0; length; 2) as $n | .[$n].cycles / .[$n + 1].cycles - 1
    | percent(if . < 0.01 then 1 else 0 end)] | row' "$@"

dog=102086723
for setting in on off; do
    measure clustered_$setting join "$wordnet" -q "hyp($dog,_)" --set ue.clustered=$setting
    echo 'above(X,Y) :- hyp(X,Y). above(X,Y) :- hyp(X,Z), above(Z,Y).' >"$scratch/above.pl"
    measure skip_$setting solve "$wordnet" "$scratch/above.pl" -q "above($dog,_)" --set ue.skip_pages=$setting
done
states $engine_page 'map(.disk.sectors | grouped) | "reads \(.[1]) sectors of \(.[0])."' "$scratch"/clustered_*
states $engine_page '"the \(.[0].answers) ancestors",
    (map(.cycles / 1e6 | fixed(1)) | "\(.[1]) million cycles with it, and \(.[0]) million without")' \
    "$scratch"/skip_*

on wordnet on_clare join --count --engine clare
for mode in auto fs1; do
    measure mode_$mode select "$CORPUS/mutagenesis/muta_facts.pl" -q 'atm(e3,_,_,22,_)' --set clare.mode=$mode
done
states docs/clare-server.md '"takes \(.[0].sim_time_ns / 1e9 | fixed(1)) s of simulated time",
    "takes \(.[1].sim_time_ns | ms) under `auto` and \(.[2].sim_time_ns | ms) under `fs1`"' \
    "$scratch/on_clare" "$scratch"/mode_*

seq -f 'p(f(_,%.0f)).' 5000 >"$scratch/open.pl"
seq -f 'p(f(%.0f)).' 5000 >"$scratch/alike.pl"
seq -f 'p([a,b,c,%.0f]).' 5000 >"$scratch/deep.pl"
set --
for workload in wordnet mutagenesis borders detachment open alike; do
    on "$workload" "software_$workload" compare --engine nested,sort,trie,lattice,lattice-up,prefix-net,outline,hash
    set -- "$@" "$scratch/software_$workload"
done
states docs/software.md 'map(.engines) as $joins | $joins[-1] | keys[] as $engine
    | def cells(figure):
        ["`\($engine)`", ($joins[][$engine] | if .software then figure | grouped else "-" end)] | row;
    cells(.unifications),
    cells(.software | (.build_steps + .search_steps + .unify_steps) / 1000)' "$@"
states docs/software.md '.[0].engines
    | "it stops \(.hash.software.code_rejections | grouped) pairs",
      "it lifts \(."lattice-up".software.derived | grouped) unifiers",
      (.lattice.software
       | "take \(.term_cells | grouped) cells of memory as terms, and \(.substitution_cells | grouped) that")' \
    "$scratch/software_detachment"
on deep software_deep compare --engine sort,outline,hash
states docs/software.md '.[0].engines | map_values(.unifications)
    | "`hash` has \(.hash / 1e6 | round) million candidates. `outline` has \(.outline / 1e6 | round) million",
      "`sort` has only \(.sort | grouped)."' "$scratch/software_deep"

none_is_outdated
