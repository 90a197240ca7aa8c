#!/bin/sh
# clause/2 and call/1 in a script's definitions.
. testbenches/end_to_end/software.sh
echo "SEED=$SEED"

# defines DEFINITION GOAL FACT...: the definition gives exactly these facts.
defines() {
    statements "$1." "join $2."
    shift 2
    run 0 run "$script" --engine hash
    sed -i 1d "$out"
    prints_in_any_order "$@"
}

for engine in ue $software_engines; do
    run 0 run examples/rules.kbs --engine "$engine"
    prints_in_any_order '?- plan(A,B,C).' 'plan(road(kyoto,A),drives(kyoto,A),coach_stop(A)).' \
        'plan(air(A,sapporo),flight(A,sapporo),season(winter)).' '?- trip(A).' \
        'trip(road(kyoto,tokyo)).' 'trip(air(tokyo,sapporo)).'
done

# Sharing the second goal with one rule alone, as the paper does, would lose b.
given 'q(X,a) :- e1(X). q(b,Y) :- e2(Y). e1(c). e2(a). q(d,d).'
defines 'z(Z) := call((q(_,_), q(Z,a)))' 'z(_)' 'z(b).' 'z(c).'
defines 'z(Z) := call(q(Z,a)), call(q(_,_)) ; e2(Z)' 'z(_)' 'z(a).' 'z(b).' 'z(c).'
defines 'b(B) := clause(q(d,_), B)' 'b(_)' 'b(e1(d)).' 'b(true).'

# Goals that shrink stay as they are; one that grows is generalised.
given 'app([],L,L). app([H|T],L,[H|R]) :- app(T,L,R).' 'up(X) :- up(s(X)). up(s(s(z))).' \
    'nat(z). nat(s(X)) :- nat(X).' 'bad :- missing(1).' 'goal(_). goal(1).'
defines 'cut(A,B) := call(app(A,B,[a,b]))' 'cut(_,_)' 'cut([],[a,b]).' 'cut([a],[b]).' 'cut([a,b],[]).'
defines 'yes := call(up(z))' yes yes.

refused() {
    statements "$3."
    refuses "$1" "$2" run "$script" --engine hash --no-check
}
refused 3 'no fixpoint within the limit' 'n(X) := call(nat(X))'
refused 2 'program.pl:4: unknown predicate missing/1' 'n := call(bad)'
refused 2 'call: a goal cannot be a variable' 'n := call(_)'
refused 2 'call: a goal cannot be a' 'n := goal(G), call(G)'
refused 2 'clause/2: a goal cannot be a variable' 'n(B) := clause(_, B)'
refused 2 'clause/2: unknown predicate missing/1' 'n(B) := clause(missing(_), B)'

# A program's own predicates of these names keep their meaning.
given 'clause(1, a). call(a).'
defines 'own(N) := clause(N, X), call(X)' 'own(_)' 'own(1).'

# Left, double and mutual recursion on a random graph, against SWI-Prolog's tabling.
awk -v seed="$SEED" 'BEGIN { srand(seed); for (i = 0; i < 40; i++)
    printf "e(%d,%d).\n", rand() * 25, rand() * 25 }' >"$program"
cat >>"$program" <<'END'
left(X,Y) :- left(X,Z), e(Z,Y).
left(X,Y) :- e(X,Y).
both(X,Y) :- both(X,Z), both(Z,Y).
both(X,Y) :- e(X,Y).
odd(X,Y) :- e(X,Y).
odd(X,Y) :- even(X,Z), e(Z,Y).
even(X,Y) :- e(X,Z), odd(Z,Y).
all(left,X,Y) :- left(X,Y).
all(from,0,Y) :- left(0,Y).
all(both,X,Y) :- both(X,Y).
all(even,X,Y) :- even(X,Y).
all(loop,X,X) :- odd(X,X).
END
echo ':- table left/2, both/2, odd/2, even/2.' | cat - "$program" >"$scratch/tabled.pl"
swipl -q -f none -g 'forall(all(K,X,Y), format("~q.~n", [got(K,X,Y)]))' -t halt "$scratch/tabled.pl" \
    >"$scratch/tabled"
# shellcheck disable=SC2046 # one word a fact
defines 'got(K,X,Y) := call(all(K,X,Y))' 'got(_,_,_)' $(cat "$scratch/tabled")
