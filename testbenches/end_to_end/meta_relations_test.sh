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

# Goals that shrink stay as they are; those that keep growing are generalised.
given 'app([],L,L). app([H|T],L,[H|R]) :- app(T,L,R).' 'up(X) :- up(s(X)). up(s(s(z))).' \
    'nat(z). nat(s(X)) :- nat(X).' 'bad :- missing(1).' 'goal(_). goal(1).'
defines 'cut(A,B) := call(app(A,B,[a,b]))' 'cut(_,_)' 'cut([],[a,b]).' 'cut([a],[b]).' 'cut([a,b],[]).'
defines 'yes := call(up(z))' yes yes.

refused() {
    statements "$3."
    refuses "$1" "$2" run "$script" --engine hash --set solve.max_symbols=100000
}
refused 3 'solve.max_symbols' 'n(X) := call(nat(X))'
refused 2 'program.pl:4: unknown predicate missing/1' 'n := call(bad)'
refused 2 'call: a goal cannot be a variable' 'n := call(_)'
refused 2 'call: a goal cannot be a' 'n := goal(G), call(G)'
refused 2 'clause/2: a goal cannot be a variable' 'n(B) := clause(_, B)'
refused 2 'clause/2: unknown predicate missing/1' 'n(B) := clause(missing(_), B)'

# Bindings pass from goal to goal; a goal may be a variable; and only goals that are met must exist.
given 'back([],[]). back([H|T],R) :- back(T,S), append(S,[H],R).' 'holds(G) :- G.' \
    'n(1). n(2). n(3). odd(1). odd(2) :- !.' \
    'fill(0,L,L). fill(N,A,L) :- N > 0, M is N - 1, fill(M,[x|A],L).'
defines 'r(R) := call(back([a,b],R))' 'r(_)' 'r([b,a]).'
defines 'r(X) := call(holds((n(X), X > 1)))' 'r(_)' 'r(2).' 'r(3).'
defines 'r(X) := n(X), call((X < 2 ; X > 2))' 'r(_)' 'r(1).' 'r(3).'
defines 'r := call(odd(1))' r r.
refused 2 'program.pl:3: !/0 is a built-in that kbsim does not run' 'r := call(odd(2))'
refused 2 '>/2 is a built-in and no relation' 'r(X) := n(X), X > 1'
defines 'r(H) := call(fill(400,[],[H|_]))' 'r(_)' 'r(x).'

# Here generalising is tried, drops a binding that a test needs, and is taken back.
s300=$(yes 's(' | head -n 300 | tr -d '\n')z$(yes ')' | head -n 300 | tr -d '\n')
given 'walk(s(N),A,R) :- walk(N,f(f(A)),R). walk(z,A,R) :- var(A) -> R = free ; R = bound.'
defines "r(R) := call(walk($s300,a,R))" 'r(_)' 'r(bound).'

# A wrong guess that ends in the middle of a join leaves the hardware fit for the second search.
seq 300 | awk '{ printf "n(%d).\n", $1 }' >"$program"
echo 'walk(s(N),A,R) :- walk(N,f(f(A)),R). walk(z,A,R) :- n(R), A = f(B), R > 299, ok(B).' \
    'ok(f(_)). walk(y,A,_) :- n(N), N < A.' >>"$program"
statements "r(R) := call(walk($s300,a,R))." 'join r(_).'
run 0 run "$script" --engine ue
prints '?- r(A).' 'r(300).'

# If that join is too long to wait for, ICOT's machine stops at the limit. The others start again.
seq 900 | awk '{ printf "n(%d).\n", $1 }' >"$program"
echo 'walk(s(N),A,R) :- walk(N,f(f(A)),R). walk(z,A,R) :- n(A), n(R). walk(z,f(_),done).' >>"$program"
refuses 3 'solve.max_' run "$script" --engine ue --set solve.max_symbols=900000 --set solve.max_work=1
for engine in hash clare; do
    run 0 run "$script" --engine $engine --set solve.max_symbols=900000 --set solve.max_work=1
    prints '?- r(A).' 'r(done).'
done

# Thousands of small relations take little room.
seq 4000 | awk '{ printf "r(f(k%d,X)) :- p%d(X). t(f(k%d,X)) :- q%d(X).\n", $1, $1, $1, $1
    printf "p%d(a). p%d(b). q%d(b). q%d(c).\n", $1, $1, $1, $1 }' >"$program"
statements 'm(A) := clause(r(A),B), clause(t(A),C), call(B), call(C).' 'join m(_).'
run 0 run "$script" --engine hash --count --stats "$stats"
prints 4000
ldd "$KBSIM" | grep -q libasan || holds '.host.peak_memory_bytes < 100e6'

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
