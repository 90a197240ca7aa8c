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
left(X) :- left(Y), edge(Y,X).
left(a).
older(X) :- nat(X), X > 1.
lost(X) :- egde(X,_).
either(X) :- (nat(X) ; edge(X,_)).
meta(G) :- G.
END
run 0 solve "$p" -q 'path(a,To)'
prints 'path(a,b).' 'path(a,c).' 'path(a,a).'
run 0 solve "$p" -q loop
prints

run 3 solve "$p" -q 'nat(N)' --set solve.max_rounds=3
prints 'nat(0).' 'nat(s(0)).' 'nat(s(s(0))).'
says 'solve.max_rounds'
says 'not complete'
run 3 solve "$p" -q 'left(X)' --set solve.max_symbols=2000
prints 'left(a).' 'left(b).' 'left(c).'
says 'solve.max_symbols'

refuses 2 'p.pl:9: unknown predicate' solve "$p" -q 'older(X)'
says '>'
refuses 2 'p.pl:10: unknown predicate egde/2' solve "$p" -q 'lost(X)'
says 'edge/2'
refuses 2 'p.pl:11' solve "$p" -q 'either(X)'
refuses 2 'p.pl:12: a goal cannot be a variable' solve "$p" -q 'meta(true)'
refuses 2 'unknown predicate is/2' solve "$p" -q 'X is 1'
echo 'a = b.' >"$p"
refuses 2 'p.pl:1: =/2 is built in' solve "$p" -q 'X = Y'
