#!/bin/sh
# Replays, stepped in headless Chromium and compared with the event logs of the same runs.
. testbenches/end_to_end/common.sh
root=$PWD
cp testbenches/replay/probe.html examples/unify.pl "$scratch"
cd "$scratch"

pages=
# replay NAME ARGUMENT...
replay() {
    pages=$pages${pages:+,}$1
    page=$1
    shift
    run 0 "$@" --replay "$page.html" --log "$page.log"
}

replay ring join unify.pl -q 'left(T), right(T)'
replay laps join unify.pl -q 'left(T), right(T)' --set ue.elements=2 --set ue.order=family
replay network join unify.pl -q 'left(T), right(T)' --set ue.topology=network --set ue.elements=3
replay two_sorters join unify.pl -q 'left(T), right(T)' --set ue.sorters=2

# A window that opens on stacks and elements already at work.
from=$(awk '/pair 1 in element 1/ { print $1 }' ring.log)ns
to=$(awk '/pair 5 takes/ { print $1 }' ring.log)ns
replay window join unify.pl -q 'left(T), right(T)' --replay-from "$from" --log-from "$from" \
    --replay-to "$to" --log-to "$to"

# Names follow their variables through a restriction and a join, and tell equal names apart.
cat >names.pl <<'END'
a(k(First, Second, First), one).
b(k(Second, w(_), Third), m(Third, Last, Last)).
c(m(z, First, y(Other))).
END
replay names join names.pl -q 'a(k(P, Q, R), one), b(k(P, Q, R), M), c(M)'
replay joined join names.pl -q 'a(K, N), b(K, M), c(M)'
printf '%s\n' 'cnf(one, axiom, p(Pos, a)).' 'cnf(two, axiom, ~p(b, Neg)).' >problem.p
replay tptp join problem.p -q 'tptp_pos(A, I, T), tptp_neg(B, J, T)'
printf '%s\n' 'insert l(f(Inserted)).' 'join l(f(g(Asked))).' >script.kbs
replay script run script.kbs

awk 'BEGIN { for (i = 0; i < 700; i++) printf "e(n%d,n%d).\n", i, (i * 7) % 700 }' >large.pl
run 0 join large.pl -q 'e(A,B), e(B,C)' --set ue.engines=2 --log both.log --log-channels pair
from=$(awk '/engine 1 pair 50 takes/ { print $1 }' both.log)
replay second join large.pl -q 'e(A,B), e(B,C)' --set ue.engines=2 --replay-engine 1 --log-engine 1 \
    --replay-from "${from}ns" --log-from "${from}ns" --replay-to $((from + 9000))ns \
    --log-to $((from + 9000))ns

# These take FS2 through all seven operations.
cat >clauses.pl <<'END'
p(a, b, c, d).
p(X, X, a, a).
p(Y, a, Y, Y).
p(f(S), S, Z, f(Z)) :- q(Z).
p(U, V, V, U).
END
replay same select clauses.pl -q 'p(S, S, T, T)' --set clare.mode=fs2
replay chained select clauses.pl -q 'p(T, S, S, T)' --set clare.mode=fs2 --set sim.lockstep=on
replay crossed select clauses.pl -q 'p(S, a, a, S)' --set clare.mode=fs2 --set disk.model=none

# The user's text stays text, in atoms, the query, files' names and microcode.
hostile='</script><img src=x onerror=document.title=1><!-- {{script}} &amp; é'
file=$(printf '<script>"\377.pl')
printf "h('%s', X, X).\n" "$hostile" >"$file"
{ printf '; %s\n' "$hostile" && cat "$root/firmware/level3.mc"; } >'<b>.mc'
replay hostile_ue join "$file" -q "h('$hostile', a, B), h(C, B, B)"
replay hostile_fs2 select "$file" -q "h('$hostile', a, B)" --microcode '<b>.mc'

replay empty select clauses.pl -q 'p(S, S, T, T)' --set clare.mode=software
says 'empty.html has no clocks: FS2 never ran'
replay early join unify.pl -q 'left(T), right(T)' --replay-to 1ms
says 'the hardware had not started by 1.000 ms'

"$root/scripts/chromium.sh" --virtual-time-budget=1000000 --dump-dom \
    "file://$scratch/probe.html#$pages" 2>said | sed -n 's/.*<body>found //p' >"$stats"
[ -s "$stats" ] || fail "Chromium found nothing: $(cat said)"
: >"$err"

# none_differs FILTER: it finds nothing in any page.
none_differs() {
    faults=$(jq -c "to_entries[] | {(.key): (.value | $1 // empty)}" "$stats")
    [ -z "$faults" ] || fail "$1: $faults"
}
none_differs .error
none_differs .events.difference
none_differs .drawn.difference
holds 'all(.scripts == 2 and .outside == 0 and .title == "kbsim replay")'
holds 'del(.empty, .early) | all(.events.lines > 3 and .drawn.lines > 2 and .overflows == false)'
holds 'del(.empty, .early) | all(.controls | (.keys + .mouse | all) and .played == 5 and .paused == 5)'
holds '[.ring, .laps, .network, .names, .joined] | all(.unstacked == [])'

# shows PAGE TEXT...: each ends something that the drawings showed.
shows() {
    page=$1
    shift
    for text; do
        TEXT=$text holds "any(.$page.shown[]; endswith(env.TEXT))"
    done
}
shows ring 'element 0: X = a' 'element 1: Y = g(a)' 'element 2: Z = b' 'g/1 vs h/1' ': occurs'
shows window 'element 1: Y = g(a)' 'element 2: Z = b'
shows names 'First = P' 'Q = w(_L3)' 'First = Second′' 'Last = First'
shows joined 'Third = z' 'First = y(Other)'
shows tptp 'Pos = b' 'Neg = a'
shows script 'Inserted = g(Asked)'
shows same 'S = a, in the Query Memory' 'X = S, in the DB Memory'

# carries WIRE WORDS: the words go over the lit wire in that order.
carries() {
    WORDS=$2 holds ".ring.wires.$1 | join(\" \") | contains(env.WORDS)"
}
carries tuples '#0 f/3 a V1 V2 #1'
carries records '#0 1:f/3 2:b 3:h/1 4:V1 5:c #1'
carries runs '#0 2:b 3:h/1 4:V1 5:c #1'
carries right_run '#0 2:b 3:h/1 4:V1 5:c #1'
carries direct '1:f/3 2:V1 3:g/1 4:b 5:V1 #0'
carries right_of_pair 'f/3 a Y Z #0 f/3 b h/1 c W #1'
carries right_key 'f/3 a Y Z end f/3 b h/1 c W end p/2 S s/1 S end'
carries unifiers 'unified, slot 0 Z = b Y = g/1 a X = a end'
carries results '#0 f/3 a g/1 a b + #0'

# lights LABEL WIRES: the microinstruction lights these wires of the TUE, and no others.
lights() {
    WIRES=$2 holds "(.same.routes + .chained.routes + .crossed.routes)[\"$1\"] == env.WIRES"
}
lights match 'buffer-sel1 cursor-sel6 query-sel3 sel1-comp sel3-comp sel6-query'
lights db_store 'buffer-sel1 cursor-sel6 query-reg3 reg3-memory sel1-sel2 sel2-memory sel6-query'
lights query_store 'buffer-sel1 cursor-sel6 sel1-sel5 sel4-query sel5-sel4 sel6-query'
lights db_fetch 'buffer-selb cursor-sel6 portb-sel1 query-sel3 sel1-comp sel3-comp sel6-query selb-memory'
lights query_fetch 'cursor-sel6 query-sel3 sel2-memory sel3-sel2 sel6-query'
lights query_fetch+1 'buffer-sel1 porta-sel3 sel1-comp sel3-comp'
lights db_cross 'buffer-selb portb-reg1 selb-memory'
lights query_cross+1 'porta-sel3 sel2-memory sel3-sel2'
lights accept ''

HOSTILE=$hostile holds '[.hostile_ue, .hostile_fs2] | all(.text | contains(env.HOSTILE))'
holds '.empty.text | contains("There are no clocks: FS2 never ran")'
echo 'The replays agree with their logs in Chromium.'
