#!/bin/sh
# Every pair of terms of up to $TERM_SIZE symbols, through the unification engine and through FS2. The
# reference checks each answer, the C model each of FS2's verdicts, and SWI-Prolog the totals.
. testbenches/end_to_end/common.sh

size=${TERM_SIZE:-4}
p=$scratch/terms.pl
all_terms() {
    swipl -q -f none testbenches/end_to_end/all_terms.pl -- "$1" "$size"
}
all_terms write >"$p"
read -r terms unifiable heads unifiable_heads <<END
$(all_terms count)
END
echo "$terms terms of up to $size symbols: $((terms * terms)) pairs, of which $unifiable unify"

# in_hardware ANSWERS ARGUMENT...
in_hardware() {
    answers=$1
    shift
    run 0 "$@" "$p" --count --stats "$stats" --set disk.model=none
    holds ".answers == $answers and .checked == $answers and .software_fallbacks == 0"
}

in_hardware "$unifiable" join -q 'term(T), term(T)' --set ue.order=level --set ue.topology=network
holds ".pairs.possible == $terms * $terms"
echo "ue: $(jq .candidates "$stats") pass the pair generation unit in level order"

# A key that starts with a variable has no prefix, so every pair reaches the elements.
in_hardware "$unifiable" join -q 'keyed(K,T), keyed(K,T)' --set ue.order=family --set ue.elements=3
holds ".units.unification | .unified + .clashes + .occurs_failures == $terms * $terms"
echo "ue: in the elements, $(jq -c '.units.unification | {unified, clashes, occurs_failures}' "$stats")"

# filtered NAME CLAUSES ANSWERS LEVEL: each clause of that name is also a query.
filtered() {
    grep "^$1(" "$p" >"$scratch/queries.pl"
    in_hardware "$3" select --queries "$scratch/queries.pl" --set clare.mode=fs2 \
        --set clare.level="$4" --set clare.bus_clocks=1
    holds ".units.fs2.verdicts_checked == $2 * $2"
    echo "FS2: level $4 passes $(jq .candidates "$stats") of $(($2 * $2)) pairs of $1, for $3 answers"
}

for level in 1 2 3; do
    filtered term "$terms" "$unifiable" $level
    filtered t "$heads" "$unifiable_heads" $level
done
