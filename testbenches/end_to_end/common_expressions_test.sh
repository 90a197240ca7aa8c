#!/bin/sh
# What call/1 materialises, with solve.materialise=common and all.
. testbenches/end_to_end/software.sh
echo "SEED=$SEED"

# keeps GOALS COMMON ALL [OPTION...]: both ways have the same answers, and keep so many tuples.
keeps() {
    statements "r(X,Y) := call(($1))." 'join r(_,_).'
    common=$2
    all=$3
    shift 3
    run 0 run "$script" --engine hash --stats "$stats" --set solve.materialise=all "$@"
    holds ".materialised == $all"
    LC_ALL=C sort "$out" >"$scratch/all"
    run 0 run "$script" --engine hash --stats "$stats" "$@"
    holds ".materialised == $common"
    LC_ALL=C sort "$out" | cmp -s - "$scratch/all" || fail 'the two ways have different answers'
}

given 'e(1,2). e(2,3). e(3,4). e(4,5). n(1).' 'one(X,Y) :- e(X,Y).' 'two(X,Z) :- one(X,Y), e(Y,Z).' \
    'mixed(X,Y) :- two(X,Y). mixed(8,9).' 'big(X,Y) :- e(X,Y), X > 2.' 'free(X,Y) :- var(X), e(X,Y).' \
    'anc(X,Y) :- e(X,Y). anc(X,Z) :- anc(X,Y), e(Y,Z). above(X,Z) :- anc(X,Y), e(Y,Z).' \
    ':- table kept/2.' 'kept(X,Y) :- e(X,Y).'
keeps 'two(X,Y), true' 0 7
keeps 'mixed(X,Y), true' 0 11
# two/2 is common, but one/2 is met only once, inside it.
keeps 'two(X,Y) ; two(Y,X)' 3 7
says '3 tuples materialised'
keeps 'mixed(X,Y) ; mixed(Y,X)' 3 11
keeps 'two(1,X), two(2,Y)' 0 4
# The general node serves both goals, whichever comes first. The other's subgoals do not count.
keeps 'two(1,X), two(_,Y)' 3 9
keeps 'two(_,Y), two(1,X)' 3 9
# The bindings that facts give come too late for the graph.
keeps 'n(X), two(X,Z), two(Z,Y)' 3 4
# A test needs those bindings, so its rule keeps them.
keeps 'big(X,Y), true' 0 2
keeps 'n(X), (free(X,Y) ; free(X,Y) ; big(3,Y))' 0 1
keeps 'free(X,_), free(1,Y) ; free(Y,X)' 4 4
# Recursion, negation and a directive keep their tables.
keeps 'above(X,Y), true' 10 16
keeps 'e(X,Y), \+ two(X,_)' 10 10
keeps 'kept(X,Y), true' 4 4

# A goal with no variables still ends at its first proof.
given 'nat(z). nat(s(X)) :- nat(X). some :- nat(_). n(1).'
statements 'r(X) := call((n(X), some)).' 'join r(_).'
run 0 run "$script" --engine hash --stats "$stats"
prints '?- r(A).' 'r(1).'
holds '.rounds < 20'

# Past a limit, the search starts again with a table for every goal. Here a common expression is
# too large, and then the graph is.
for engine in hash ue clare; do
    seq 60 | awk '{ printf "n(%d).\n", $1 }' >"$program"
    echo 'first(1). pair(X,Y) :- n(X), n(Y).' >>"$program"
    statements 'r(X) := call((first(X), pair(X,X), pair(X,Y), first(Y))).' 'join r(_).'
    run 0 run "$script" --engine $engine --set solve.max_symbols=3000
    prints '?- r(A).' 'r(1).'

    seq 60 | awk '{ printf "a(%d) :- n(%d).\n", $1, $1 }' >"$program"
    echo 'n(1). pair(X,Y) :- a(X), a(Y).' >>"$program"
    statements 'r(X,Y) := call(pair(X,Y)).' 'join r(_,_).'
    run 0 run "$script" --engine $engine --set solve.max_symbols=3000 --stats "$stats"
    prints '?- r(A,B).' 'r(1,1).'
    holds '.materialised == 1'
done

# Unfolded, each of these would have 2^40 goals.
for body in 'p%d(X,Y), p%d(Y,Z)' 'p%d(X,Y), (p%d(Y,Z) ; fail)' 'p%d(X,Z), \\+ \\+ p%d(Z,_)' \
    'p%d(X,Y), holds(p%d(Y,Z))' 'p%d(X,Y), (Y == b -> fail ; p%d(Y,Z))' \
    '(p%d(X,Z), X == a ; p%d(X,Z), Z == a)'; do
    seq 40 | awk -v body="$body" '{ printf "p%d(X,Z) :- " body ".\n", $1, $1 - 1, $1 - 1 }' >"$program"
    echo 'p0(a,a). holds(G) :- G.' >>"$program"
    statements 'r(X,Y) := call(p40(X,Y)).' 'join r(_,_).'
    run 0 run "$script" --engine hash --set solve.max_rounds=1000 --stats "$stats"
    prints '?- r(A,B).' 'r(a,a).'
    holds '.rounds < 600'
done

# Random rules over terms with variables. The reference checks each relation with tables of its own.
turn=0
for engine in ue clare $software_engines hash hash hash hash hash hash; do
    turn=$((turn + 1))
    awk -v seed=$((SEED * 100 + turn)) -v script="$script" -v program="$program" '
        function pick(n) { return int(rand() * n) }
        function term(  kind) {
            kind = pick(10)
            return kind < 7 ? substr("XYZ", 1 + pick(3), 1) : kind < 9 ? "c" pick(2) : "f(" term() ")"
        }
        function goal(level) { return "p" level "(" term() "," term() ")" }
        function body(level,  kind, first, second) {
            kind = pick(12)
            first = goal(pick(level))
            second = goal(pick(level))
            if (kind == 0) return first ", X \\== c0"
            return kind < 6 ? first : kind < 10 ? first ", " second : "(" first " ; " second ")"
        }
        BEGIN {
            srand(seed)
            print "p0(c0,c1). p0(c1,f(c0)). p0(f(X),X)."
            for (level = 1; level < 5; level++)
                for (i = 0; i < 2; i++) print goal(level) (pick(6) || !i ? " :- " body(level) : "") "."
            print "load \047" program "\047." >script
            for (i = 0; i < 6; i++) print "r(X,Y,Z) := call((" body(5) ")). join r(_,_,_)." >script
        }' >"$program"
    run 0 run "$script" --engine hash --set solve.materialise=all
    LC_ALL=C sort "$out" >"$scratch/all"
    run 0 run "$script" --engine "$engine"
    LC_ALL=C sort "$out" | cmp -s - "$scratch/all" || fail "program $turn has other answers"
done

# A meta-relation is read from where its clauses are.
given 'r(X) :- p(X). p(1).'
statements 'm(B) := clause(r(_),B).'
for engine in hash ue clare; do
    run 0 run "$script" --engine $engine --stats "$stats"
    holds '.disk.sectors > 0'
done
statements 'm(B) := clause(r(_),B).' 'insert (r(2) :- p(2)).' 'm(B) := clause(r(A),B), clause(r(A),_).' \
    'join m(_).'
run 0 run "$script" --engine lattice --set lattice.permanent=on
prints_in_any_order '?- m(A).' 'm(p(A)).' 'm(p(2)).'

given 'e(1,2). e(2,3). one(X,Y) :- e(X,Y).'
statements 'r(X) := call((one(X,_), true)).'
run 0 sweep run "$script" --engine hash --vary solve.materialise=common,all -o "$scratch/sweep.csv" \
    --plot-statistic materialised
awk -F, 'NR == 1 { for (i = 1; i <= NF; i++) if ($i == "materialised") at = i; next }
    { print $1, $at }' "$scratch/sweep.csv" >"$out"
prints 'common 0' 'all 2'

run 0 reproduce rule-graph materialised rule-join --stats "$stats"
holds '.findings | length == 3 and all(.finding == "reproduced")'
holds '.["rule-graph"] | map(.materialised) == [0, 2, 3, 1]'
holds '.materialised | all(.common.answers == .all.answers and .all.answers > 0)'
holds '.["rule-join"] | all(.sectors > 0) and (map(.answers) | unique | length == 1)'
