#!/bin/sh
# Control, tests and arithmetic in rules, queries and joins: against SWI-Prolog, and their errors.
. testbenches/end_to_end/software.sh

classics=testbenches/end_to_end/classics.pl
asking 'range(1,12,L), nrev(L,R)' 'tak(6,4,2,A)' 'queens(5,B)' 'alike(Pair)'
for engine in ue clare $software_engines; do
    run 0 solve $classics --queries "$queries" --engine "$engine" --stats "$stats"
    solves_alike "$queries" $classics
    holds '.built_ins > 0 and .tables == 0'
done
asking 'range(1,30,L), nrev(L,R)' 'tak(14,10,6,A)' 'queens(8,B)' 'zebra(Owner,Street)'
run 0 solve $classics --queries "$queries" --engine hash --stats "$stats"
solves_alike "$queries" $classics
holds '.answers == 95 and .tables == 0'

given 'n(1). n(2). n(3). n(4). even(2). even(4).' \
    't(a). t([]). t(1). t(2.5). t("s"). t(f(x)). t(f(_)). t([a]). t([a|_]). t(_).' \
    'size(N,S) :- n(N), (N < 2 -> S = small ; N < 4, N \= 2 -> S = large ; S = other).' \
    'only(N) :- n(N), (N > 2 -> true).' \
    'commits(X) :- ((X = 1 ; X = 2), X > 0 -> true ; X = 3).' \
    'retries(X) :- ((X = 1 ; X = 2), X > 1 -> true ; X = 3).' \
    'undone(X) :- (X = 1, fail -> true ; var(X)).' \
    'odd(N) :- n(N), \+ even(N).' 'top(N) :- n(N), \+ (n(M), M > N).' \
    'all_odd_below(N) :- n(N), \+ (n(M), M < N, \+ odd(M)).' \
    'parity(0). parity(N) :- N > 0, M is N - 1, \+ parity(M).'
asking 'size(N,S)' 'only(N)' 'commits(X)' 'retries(X)' 'undone(X)' 'odd(N)' 'top(N)' \
    'all_odd_below(N)' 'n(N), parity(N)' '(n(X) ; X = z ; fail), \+ X = 2' '\+ n(X)' \
    '\+ \+ X = a, var(X)' 'n(X), not(odd(X))' 't(X), t(Y), X == Y' 't(X), t(Y), X \== Y, X \= Y' \
    'X \= f(X)' 'member(X,[a,b,a]), append(A,B,[X,c])'
for type in var nonvar atom number integer float string atomic compound callable is_list ground; do
    echo "t(X), $type(X)." >>"$queries"
done
numbers='member(A,[-7,-1,2,6,2.0,-2.5]), member(B,[-2,-1,1,2,3,2.0])'
for operator in '<' '>' '=<' '>=' '=:=' '=\=' is; do
    printf '%s\n' "$numbers, A $operator B." >>"$queries"
done
for expression in A+B A-B 'A*B' A/B 'A**B' A^B 'min(A,B)' 'max(A,B)' -A +A 'abs(A)' 'sign(A)' \
    'integer(A)' 'round(A)' 'truncate(A)' 'floor(A)' 'ceiling(A)' 'float(A)' 'sqrt(abs(A))' \
    'exp(A)' 'log(abs(A))' 'sin(A)+cos(B)' 'tan(A)*atan(B)' 'pi*e'; do
    printf '%s\n' "$numbers, X is $expression." >>"$queries"
done
for operator in // rem div mod '<<' '>>' "/\\" '\/' xor "+ \\"; do
    printf '%s\n' "$numbers, integer(A), integer(B), X is A $operator B, Y is gcd(A,B)." >>"$queries"
done
echo 'X is -9223372036854775807 - 1, Y is X mod -1, Z is -2 ** 63, W is 1.0e22 / 3.' >>"$queries"
for engine in ue hash; do
    run 0 solve "$program" --queries "$queries" --engine $engine
    solves_alike "$queries" "$program"
done

# The host is charged for them.
time_of() {
    run 0 solve "$program" -q "$1" --engine "$engine" --set disk.model=none --stats "$stats"
    jq .sim_time_ns "$stats"
}
for engine in ue clare; do
    [ "$(time_of '1 < 2, 1 + 2 + 3 > 4')" -gt "$(time_of '1 < 2')" ] || fail "tests are free on $engine"
done

# An error names the rule that the goal came from, however late it is reached.
given 'n(1).' 'late(X,Y) :- slow(X), Y is X + 1.' 'slow(_) :- n(_).' \
    'choose(X) :- (n(X) -> true ; fail).' 'liar :- \+ liar.'
refuses 2 'program.pl:2: in A is B+1: a variable is unbound' solve "$program" -q 'late(X,Y)'
refuses 2 'program.pl:2: in A is b+1: b/0 is not a number' solve "$program" -q 'late(b,Y)'
refuses 2 'program.pl:2: in A is 9223372036854775807+1: an integer overflows' \
    solve "$program" -q 'late(9223372036854775807,Y)'
refuses 2 'program.pl:4: n/1 stands in the condition' solve "$program" -q 'choose(X)'
refuses 2 'program.pl:5: \+liar cannot be decided' solve "$program" -q liar
for fault in '1 // 0:division by zero' '1 mod 0:division by zero' '1 / 0.0:division by zero' \
    '2 ** 63:overflows' '1 << 63:overflows' '-9223372036854775808 // -1:overflows' \
    'abs(-9223372036854775808):overflows' '99999999999999999999:overflows' \
    'round(1.0e19):overflows' '1.0e308 * 10:a float overflows' 'sqrt(-1):undefined' \
    '1.5 mod 2:a float stands where' 'f(1):f/1 is not a number' '"ab":a string is not'; do
    refuses 2 "${fault#*:}" solve "$program" -q "X is ${fault%:*}"
    says 'the query: in A is'
done

# A program's own definition comes first.
given 'member(ann, club). 1 < 0. (a ; b). is(sky, blue). in(X) :- member(X, club), 1 < _.'
run 0 solve "$program" -q 'in(X), (A ; B), S is C'
prints 'in(ann), (a;b), sky is blue.'
given 'n(1).'
statements 'solve member(X,[a]).' 'insert member(b,[a]).' 'solve member(X,[a]).'
run 0 run "$script"
prints '?- member(A,[a]).' 'member(a,[a]).' '?- member(A,[a]).' 'member(b,[a]).'

# A join keeps duplicates and bodies, and its tests see only the goals to their left.
given 'n(1). n(2). n(2). m(3,c). m(X,Y) :- n(X), n(Y).'
for engine in ue clare hash; do
    run 0 join "$program" -q 'n(A), A > 1, B is A + 1, m(B,C), C = c' --engine $engine --stats "$stats"
    fact='n(2), 2>1, 3 is 2+1, m(3,c), c=c.'
    rule='n(2), 2>1, 3 is 2+1, (m(3,c):-n(3),n(c)), c=c.'
    prints_in_any_order "$fact" "$fact" "$rule" "$rule"
    holds '.built_ins == 9 and .checked == 4'
    run 0 join "$program" -q 'var(A), A = 1, n(A)' --engine $engine
    prints 'var(1), 1=1, n(1).'
done
refuses 2 'in A>1: a variable is unbound' join "$program" -q 'A > 1, n(A)'
refuses 2 ';/2 is a built-in and no relation; solve runs it' join "$program" -q 'n(A) ; m(A,_)'
refuses 2 'member/2 is a built-in and no relation' join "$program" -q 'member(A,[1])'
refuses 2 '=/2 is a built-in and no relation' select "$program" -q 'A = b'
for statement in 'delete 1 < 2.' 'select 1 < 2.' 'ann at 0 does select 1 < 2.'; do
    statements "$statement"
    refuses 2 'script.kbs:2: </2 is a built-in and no relation' run "$script"
done
