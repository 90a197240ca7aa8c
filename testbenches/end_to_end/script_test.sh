#!/bin/sh
# kbsim run: the algebra, updates and errors. And select on the unification engine.
. testbenches/end_to_end/common.sh

script=$scratch/script.kbs
cat >"$scratch/t.pl" <<'END'
t(f(X), X, 1).
t(a, b, 2).
t(g(Y), c, Y).
t(a, b, 2).
t(_, d, d).
rule(X) :- t(X, _, _).
rule(z).
END

run 0 select "$scratch/t.pl" -q 't(A,B,C)' --engine ue
prints 't(f(A),A,1).' 't(a,b,2).' 't(g(A),c,A).' 't(a,b,2).' 't(A,d,d).'
run 0 select "$scratch/t.pl" -q 'rule(z)' --engine ue
prints 'rule(z):-t(z,A,B).' 'rule(z).'
refuses 2 'takes one' select "$scratch/t.pl" -q 'rule(X), rule(X)' --engine ue

# defines 'STATEMENTS' GOAL TUPLE...
defines() {
    printf '%s\n' "load 't.pl'." "$1" "join $2." >"$script"
    shift 2
    run 0 run "$script"
    sed -i 1d "$out"
    prints_in_any_order "$@"
}

defines 'r(B) := t(_,B,_).' 'r(_)' 'r(A).' 'r(b).' 'r(c).' 'r(d).'
defines 'r(A,C) := t(A,_,C), A = g(k).' 'r(_,_)' 'r(g(k),k).' 'r(g(k),d).'
defines 'r(A,B,C) := t(A,B,C), (A = f(_), B = C ; C = 2).' 'r(_,_,_)' \
    'r(f(1),1,1).' 'r(f(A),d,d).' 'r(a,b,2).' 'r(g(2),c,2).'
defines 'r(A,B) := t(A,B,C), (C = 2, (B = b ; B = d) ; A = g(C), (B = d ; C = 1, B = c)).' 'r(_,_)' \
    'r(a,b).' 'r(g(d),d).' 'r(g(1),c).'
defines 'r(X,Y) := t(a,X,_) ; t(_,Y,1).' 'r(_,_)' 'r(b,A).' 'r(d,A).' 'r(A,B).' 'r(A,c).'
defines 'r(p(B,D)) := t(A,B,2), t(A,D,d).' 'r(_)' 'r(p(b,d)).' 'r(p(c,d)).'
defines 'r(0) := true. r(s(N)) := r(N). r(N) := r(N) ; r(M), N = s(M).' 'r(_)' 'r(s(0)).' \
    'r(s(s(0))).'
defines 'delete t(a,_,_). insert t(new,X,X). insert fresh.' 't(_,_,_)' \
    't(f(A),A,1).' 't(g(A),c,A).' 't(new,A,A).'

cat >"$script" <<'END'
load 't.pl'.
select rule(z).
delete rule(y).
insert (rule(X) :- X = w).
select rule(_).
load "t.pl".
select t(a,_,2).
END
for engine in ue clare; do
    run 0 run "$script" --engine $engine
    prints '?- rule(z).' 'rule(z):-t(z,A,B).' 'rule(z).' '?- rule(A).' 'rule(z).' 'rule(A):-A=w.' \
        '?- t(a,A,2).' 't(a,b,2).' 't(a,b,2).' 't(a,b,2).' 't(a,b,2).'
done
refuses 2 'would overwrite' run "$script" --stats "$scratch/t.pl"

run 0 run examples/algebra.kbs --count --stats "$stats"
prints 12
holds '.queries == 5'

# rejects CAUSE STATEMENT: on line 3.
rejects() {
    printf '%s\n' "load 't.pl'." '' "$2" 'join t(_,_,_).' >"$script"
    refuses 2 "$1" run "$script"
    says 'script.kbs:3'
}
rejects 'syntax error' 'r(X) := t(X.'
rejects 'expected load' 'print(t).'
rejects 'in brackets' 'insert p :- q.'
rejects 'one file name' 'load t/1.'
rejects 'absent.pl' "load 'absent.pl'."
rejects 'not a variable' 'X := t(X,_,_).'
rejects 'not a conjunction' 'select t(_,_,_), rule(_).'
rejects 'not a built-in' 'insert a = b.'
rejects 'unknown predicate t/2' 'r(X) := t(X,_,_) ; t(X,_).'
rejects 'unknown predicate u/0' 'delete u.'
rejects 'stored relation' 't(A,B,C) := t(C,B,A).'
rejects 'has rules' 'r(X) := rule(X).'
