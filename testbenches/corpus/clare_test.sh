#!/bin/sh
# CLARE on outside data: the sequencer's test vectors, a million pairs a test, and real clauses.
# shellcheck source=testbenches/end_to_end/common.sh
. testbenches/end_to_end/common.sh

"$BUILD/tests/clare/test_am2910" "$CORPUS/am2910/test_vectors.bits"
"$BUILD/tests/clare/test_fs2_filter" 1000

on_fs2() {
    run 0 select "$@" --set clare.mode=fs2 --count --stats "$stats"
}

# FS2 keeps up with the Eagle on WordNet. grep counts the answers independently.
hypernyms=$CORPUS/wordnet/wn_hyp.pl
on_fs2 "$hypernyms" -q 'hyp(X,100002137)'
prints "$(grep -c ',100002137)' "$hypernyms")"
holds '.false_drops == 0 and .units.fs2.overruns == 0 and .disk.turns_lost == 0'

# Its 29-bit integers go through the symbol table.
derivations=$CORPUS/wordnet/wn_der.pl
on_fs2 "$derivations" -q 'der(A,N,B,N)'
prints "$(grep -c '^der([0-9]*,\([0-9]*\),[0-9]*,\1)' "$derivations")"
holds '.false_drops == 0 and .units.fs2.overruns == 0 and .units.fs2.full_stops > 0'

on_fs2 "$CORPUS/metamath/pm_steps.pl" -q 'thm(i(A,i(B,A)))'
holds '.answers > 0 and .checked == .answers'
on_fs2 "$CORPUS/mutagenesis/muta_facts.pl" -q 'atm(D,A,c,22,C)'
holds '.answers > 0 and .checked == .answers and .false_drops == 0'
on_fs2 "$CORPUS"/chat80/*.pl -q 'borders(france,B)'
holds '.answers > 0 and .checked == .answers'
