#!/bin/sh
# Every TPTP file loads, and one join gives the resolution partners that SWI-Prolog finds.
. testbenches/end_to_end/tptp_common.sh

total=0
for problem in "$CORPUS"/tptp/*.p "$CORPUS"/tptp/Axioms/*.ax; do
    partners_agree "$problem"
    total=$((total + pairs))
done
[ "$total" -gt 0 ] || fail 'no partners at all'
partners_agree "$CORPUS/tptp/SET183-6.p" --engine clare

# Away from its axioms, a problem finds them through $TPTP.
cp "$CORPUS/tptp/SET183-6.p" "$scratch"
export TPTP="$CORPUS/tptp"
run 0 join "$scratch/SET183-6.p" -q "$partners" --count
prints "$pairs"
