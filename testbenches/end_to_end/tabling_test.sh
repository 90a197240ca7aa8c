#!/bin/sh
# solve and call/1 end where tabled SWI-Prolog does, and have its answers.
. testbenches/end_to_end/software.sh
echo "SEED=$SEED"

# Each program runs as it is, with no table declared, and through call/1.
untabled=$scratch/untabled.pl
turn=0
for engine in ue clare $software_engines hash trie hash trie hash trie; do
    turn=$((turn + 1))
    swipl -q -f none -g main -t halt testbenches/end_to_end/random_program.pl -- \
        $((SEED * 100 + turn)) "$program" "$queries"
    echo 'e(A,B).' >>"$queries"
    sed 1d "$program" >"$untabled"
    run 0 solve "$untabled" --queries "$queries" --engine hash
    LC_ALL=C sort "$out" >"$scratch/solved"
    run 0 solve "$program" --queries "$queries" --engine "$engine"
    solves_alike "$queries" "$program" 2>"$err"
    LC_ALL=C sort "$out" | cmp -s - "$scratch/solved" || fail "program $turn needs its directive"

    sed 's/^?- //' "$out" | LC_ALL=C sort >"$scratch/solved"
    statements "$(sed -n 's/^?- \(.*\)\.$/of(\1) := call(\1). join of(\1)./p' "$out")"
    run 0 run "$script" --engine "$engine"
    sed 's/^?- //; s/^of(\(.*\))\.$/\1./' "$out" | LC_ALL=C sort | cmp -s - "$scratch/solved" ||
        fail "call/1 has other answers on program $turn"
done

# Answers with variables, goals with repeated ones, and terms that shrink.
given ':- table same/2, sum/2 as subsumptive, fib(_,_), reaches//1.' \
    'same(X,X). same(X,Y) :- same(Y,X). same(f(X),g(X,_)).' \
    'sum(S,R) :- sum(S,[+|T]), digit(T,R). sum(S,R) :- digit(S,R). digit([D|R],R) :- integer(D).' \
    'fib(0,0). fib(1,1). fib(N,F) :- N > 1, A is N-1, B is N-2, fib(A,G), fib(B,H), F is G+H.' \
    'reaches(a,L,L). reaches(X,L,M) :- reaches(X,M,L).'
asking 'same(A,B)' 'same(A,A)' 'same(f(1),B), same(B,C)' 'sum([1,+,2,+,3],R)' 'fib(60,F)' \
    'reaches(X,A,B)'
for engine in ue clare hash; do
    run 0 solve "$program" --queries "$queries" --engine $engine
    solves_alike "$queries" "$program"
done

# A goal with no variables needs one proof, so what else it has called is dropped, and later taken up
# again where it is wanted.
given ':- table sure/0, endless/1, near/0, upto/1, odd/1.' 'n(1). n(2).' \
    'sure. sure :- endless(_). endless(0). endless(s(X)) :- endless(X).' \
    'near :- wait(3). near :- upto(X), X < 0. near :- odd(X), X < 0.' \
    'upto(0). upto(N) :- upto(M), M < 60, N is M + 1. odd(N) :- upto(N), H is N // 2, \+ half(H,N).' \
    'half(H,N) :- N =:= 2 * H. wait(0). wait(N) :- N > 0, M is N - 1, wait(M).'
asking 'sure, n(X)' 'near, wait(300), odd(X)' 'near, wait(300), upto(X), \+ odd(X)'
run 0 solve "$program" --queries "$queries" --engine hash --set solve.max_rounds=2000
solves_alike "$queries" "$program"
statements 'r(X) := n(X), call(\+ \+ member(a,_)).' 'join r(_).'
run 0 run "$script" --count --set solve.max_rounds=2000
prints 2

# A bound goal works out only what it needs, whichever way it recurses.
seq 2000 | awk '{ printf "up(%d,%d).\n", $1, $1 / 2 }' >"$program"
cat >>"$program" <<'END'
:- table right/2.
right(X,Y) :- up(X,Y) ; up(X,Z), right(Z,Y).
left(X,Y) :- left(X,Z), up(Z,Y) ; up(X,Y).
plain(X,Y) :- up(X,Y) ; up(X,Z), plain(Z,Y).
END
for name in right left plain; do
    statements "solve $name(2000,Y)." "r(Y) := call($name(2000,Y))." 'join r(_).'
    run 0 run "$script" --engine hash --count --stats "$stats"
    holds '.answers == 22 and .joined_and_checked < 300'
done
run 0 solve "$program" -q 'plain(2000,Y)' --count --stats "$stats"
holds '.tables == 0'

given ':- table best(_,min).' 'best(I,P) :- cost(I,P).' 'cost(nut,7). cost(nut,3). buy(P) :- best(nut,P).'
refuses 2 'program.pl:3: best/2 is tabled with answer modes' solve "$program" -q 'buy(P)'
statements 'r(P) := call(best(nut,P)).'
refuses 2 'answer modes' run "$script"
run 0 solve "$program" -q 'cost(nut,P)' --count
prints 2
given ':- table p/one.' 'p(a).'
run 0 solve "$program" -q 'p(X)'
says 'item 1 of table/1 skipped'

# A table directive alone does not make a stored relation.
given ':- table p/1.' 'q(a).'
statements 'p(X) := q(X).' 'join p(_).'
run 0 run "$script" --engine hash --count
prints 1
