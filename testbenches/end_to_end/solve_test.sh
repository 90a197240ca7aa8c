#!/bin/sh
# Resolution against SWI-Prolog, its limits and its refusals.
. testbenches/end_to_end/oracle.sh

p=$scratch/p.pl
queries=$scratch/queries.pl

cat >"$p" <<'END'
same(X, Y) :- true, X = Y.
twice(a). twice(a).
reverse([], []).
reverse([H|T], R) :- reverse(T, S), append(S, [H], R).
cyclic(X) :- X = f(X).
sunny :- (true, true), twice(_).
END
cat >"$queries" <<'END'
ancestor(smith, Who).
ancestor(Old, Young).
ancestor(hall, Nobody).
append(Front, Back, [a,b,c,d]).
append(Front, [Last], [a,b,c]), append([x], Open, Longer).
same(f(A,b), f(a,B)), C = g(A,B,_).
twice(X).
reverse([1,2,3,4,5,6], R).
cyclic(X).
sunny, true.
END
for machine in ue.order=level ue.order=family ue.string_words=4; do
    run 0 solve examples/ancestor.pl "$p" --queries "$queries" --set $machine --stats "$stats"
    solves_alike "$queries" examples/ancestor.pl "$p"
    holds '.checked == .answers and .joined_and_checked > .answers and .rounds > 0'
done

# Prolog would not return from these cycles.
cat >"$p" <<'END'
edge(a,b). edge(b,c). edge(c,a).
path(X,Y) :- edge(X,Y).
path(X,Y) :- edge(X,Z), path(Z,Y).
loop :- loop.
nat(0).
nat(s(N)) :- nat(N).
count(N) :- M is N + 1, count(M).
loop(X) :- loop(X).
down(N) :- N =:= 0 ; N > 0, M is N - 1, down(M).
lost(X) :- egde(X,_).
first(X) :- nat(X), !.
meta(G) :- G.
some :- nat(_).
say :- edge(X,_), write(X).
END
run 0 solve "$p" -q 'path(a,To)'
prints 'path(a,b).' 'path(a,c).' 'path(a,a).'
run 0 solve "$p" -q loop
prints

run 3 solve "$p" -q 'nat(N)' --set solve.max_rounds=3
prints 'nat(0).' 'nat(s(0)).' 'nat(s(s(0))).'
says 'solve.max_rounds'
says 'not complete'
run 3 solve "$p" -q 'nat(N)' --set solve.max_symbols=2000
says 'solve.max_symbols'
says 'raise the limit with --set'
run 3 solve "$p" -q 'count(0)' --set solve.max_symbols=2000 --set solve.max_work=1 --engine hash
says 'solve.max_work'

# The limit is on what is held at once.
run 0 solve "$p" -q 'down(5000)' --set solve.max_symbols=100 --engine hash
prints 'down(5000).'
# No more than one proof is looked for where there is no variable to bind.
run 0 solve "$p" -q 'some, \+ \+ nat(_)'
prints 'some, \+ \+nat(A).'

refuses 2 'p.pl:10: unknown predicate egde/2' solve "$p" -q 'lost(X)'
says 'edge/2'
refuses 2 'p.pl:11: !/0 is a built-in that kbsim does not run: it depends on the order' \
    solve "$p" -q 'first(X)'
refuses 2 'p.pl:12: a goal cannot be a variable' solve "$p" -q 'meta(true)'
refuses 2 'p.pl:14: write/1 is a built-in that kbsim does not run: it has a side effect' \
    solve "$p" -q say
refuses 2 'findall/3 is a built-in that kbsim does not run' solve "$p" -q 'findall(X, nat(X), L)'
refuses 2 'unknown predicate tru/0; the files define' solve "$p" -q tru
! grep -q 'true/0\|=/2' "$err" || fail 'a built-in was said to be in the files'
echo 'a = b.' >"$p"
refuses 2 'p.pl:1: =/2 is built in' solve "$p" -q 'X = Y'

# A key starts with the bound arguments, wherever they stand: only pairs that unify are tried.
{ seq 200 | sed 's/.*/a(k&)./' && seq 1000 | awk '{ printf "b(v%d,k%d).\n", $1, $1 % 200 + 1 }'; } >"$p"
run 0 solve "$p" -q 'a(K), b(V,K)' --count --stats "$stats"
holds '.answers == 1000 and .candidates == 1200'
seq 100 | sed 's/.*/c(x,x,&)./' >"$p"
run 0 join "$p" -q 'c(X,X,7)' --count --stats "$stats"
holds '.answers == 1 and .candidates == 1'
