#!/bin/sh
# What a join prints, and the worked examples.
. testbenches/end_to_end/common.sh

cat >"$scratch/p.pl" <<'END'
:- dynamic empty/1.
r(f(a,X), p1(X)).
r(f(X,b), p2(X)).
t(h(X,a), q1(g(X),c)).
t(f(X,d), q2(X)).
twice(x).
twice(x).
likes(ann, X) :- wine(X), \+ cheap(X).
likes(bob, 'Hot dogs').
wine(barolo).
sunny.
same(X, X).
END
p=$scratch/p.pl

run 0 join "$p" -q 'r(X,B), t(X,C)'
prints 'r(f(a,d),p1(d)), t(f(a,d),q2(a)).'
says 'Simulated time'
says '4 possible, 2 kept (50.0%), 1 unified'
says '1 result checked against the reference'
says 'Bottleneck'

run 0 join "$p" --query 'twice(X), twice(X).'
prints 'twice(x), twice(x).' 'twice(x), twice(x).' 'twice(x), twice(x).' 'twice(x), twice(x).'

run 0 join "$p" -q 'likes(Who,What), wine(What)'
prints '(likes(ann,barolo):-wine(barolo),\+cheap(barolo)), wine(barolo).'

run 0 join "$p" -q 'likes(bob,X)'
prints "likes(bob,'Hot dogs')."

run 0 join "$p" -q 'sunny, same(A,B), sunny'
prints 'sunny, same(A,A), sunny.'

run 0 join "$p" -q 'same(A,f(A))'
prints

run 0 join "$p" -q 'twice(X), empty(X)' --count
prints 0

"$KBSIM" join - -q 'wine(X)' <"$p" >"$out" 2>"$err"
prints 'wine(barolo).'

printf 'wine(X).\nempty(X).\ntwice(Y), sunny.\n' >"$scratch/queries.pl"
run 0 join "$p" --queries "$scratch/queries.pl"
prints '?- wine(A).' 'wine(barolo).' '?- empty(A).' '?- twice(A), sunny.' 'twice(x), sunny.' \
    'twice(x), sunny.'
run 0 join "$p" --queries "$scratch/queries.pl" --count --no-check --stats "$stats"
prints 3
holds '.engine == "ue" and .answers == 3 and .checked == 0 and .config["ue.order"] == "level"'
run 0 join "$p" -q 'twice(X)' --count --stats -
jq -s -e '.[0] == 2 and .[1].answers == 2' "$out" >/dev/null || fail 'no statistics after the count'

# Morita et al., Figure 1. KB2 is a restriction of KB1; KB3 joins it with KB1 again.
run 0 join examples/ancestor_relation.pl -q 'kb([ancestor(smith,W)], Goals)'
prints_in_any_order \
    'kb([ancestor(smith,A)],[parent(smith,A)]).' \
    'kb([ancestor(smith,A)],[parent(smith,B),ancestor(B,A)]).'
run 0 join examples/ancestor_relation.pl -q 'kb([ancestor(smith,W)], Goals), kb(Goals, Rest)'
prints_in_any_order \
    'kb([ancestor(smith,clark)],[parent(smith,clark)]), kb([parent(smith,clark)],[]).' \
    'kb([ancestor(smith,A)],[parent(smith,clark),ancestor(clark,A)]), kb([parent(smith,clark),ancestor(clark,A)],[ancestor(clark,A)]).'

# Each order omits a pair that the other keeps.
cat >"$scratch/orders.pl" <<'END'
a(f(g(a),_)).
b(f(g(b),_)).
c(f(g(_),a)).
d(f(g(_),b)).
END
for case in 'family a b 0' 'level a b 1' 'family c d 1' 'level c d 0'; do
    # shellcheck disable=SC2086 # split on purpose
    set -- $case
    run 0 join "$scratch/orders.pl" -q "$2(X), $3(X)" --set "ue.order=$1" --stats "$stats"
    holds ".candidates == $4 and .answers == 0"
done
