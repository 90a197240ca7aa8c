#!/bin/sh
# Grammar rules become the clauses that SWI-Prolog makes of them, and stay facts of -->/2.
. testbenches/end_to_end/common.sh
echo "SEED=$SEED"

oracle() {
    swipl -q -f none --on-error=status -g main -t halt testbenches/end_to_end/grammar_oracle.pl -- "$@"
}
rules=$scratch/rules.pl
oracle generate "$SEED" "$rules"
run 0 select "$rules" --queries "$rules.queries" --engine hash
oracle compare "$rules" "$out" || fail 'the translations differ'

echo 'greeting --> [hello], name. name --> [ann]. name --> "bo".' >"$rules"
run 0 solve "$rules" -q 'greeting(S,[])'
prints_in_any_order 'greeting([hello,ann],[]).' 'greeting([hello,98,111],[]).'
run 0 select "$rules" -q 'name --> Body'
prints 'name-->[ann].' 'name-->"bo".'

awk 'BEGIN { printf "long --> a"; for (i = 0; i < 200000; i++) printf ", a"; print "." }' >"$rules"
run 0 select "$rules" -q 'long(A,B)' --count --engine hash
prints 1
