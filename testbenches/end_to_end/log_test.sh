#!/bin/sh
# The event log, against the RTL's own counters and SWI-Prolog.
. testbenches/end_to_end/common.sh

log=$scratch/events.log
program=$scratch/program.pl

count() {
    grep -cE "^ *[0-9]+ ns  $1" "$log" || true
}

# tells PATTERN LINE...: the lines that match are these, but for their times and spacing.
tells() {
    grep -E "$1" "$log" | sed 's/^ *[0-9]* ns  //' | tr -s ' ' >"$out"
    shift
    prints "$@"
}

is_in_order() {
    sort -c -s -n -k 1,1 "$log" || fail 'the log is not in order of time'
}

# ---- The unification engine
echo 'l(f(X,g(X),b)). r(f(a,Y,Z)).' >"$program"
run 0 join "$program" -q 'l(T), r(T)' --log "$log"
tells 'pair 1' \
    'pair pair 1 takes slot 0: left #0 key f(L1,g(L1),b); right #0 key f(a,R1,R2)' \
    'binding pair 1 in element 0: L1 = a; passes on g(a), b against R1, R2' \
    'binding pair 1 in element 1: R1 = g(a); passes on b against R2' \
    'binding pair 1 in element 2: R2 = b' \
    'element pair 1 in element 3: nothing differs' \
    'verdict pair 1 unifies: {R2 = b, R1 = g(a), L1 = a}' \
    'result pair 1 gives left #0 f(a,g(a),b); right #0 f(a,g(a),b)'

for first in X a 'g(Y)' '[Y|X]'; do
    for second in X Y b 'g(X)' '[a,Z]'; do
        echo "l(f($first,$second,Y)). r(f($second,$first,Z))."
    done
done >"$program"

join_all() {
    run 0 join "$program" -q 'l(T), r(T)' --set disk.model=none --stats "$stats" "$@"
}

# on_machine EXPRESSION SETTING...: EXPRESSION shows that the machine was stretched as intended.
on_machine() {
    expression=$1
    shift
    printf '%s\n' "$@" >"$scratch/machine.ini"
    join_all --config "$scratch/machine.ini"
    jq 'del(.host)' "$stats" >"$scratch/unlogged"
    join_all --config "$scratch/machine.ini" --log "$log"
    jq 'del(.host)' "$stats" | cmp - "$scratch/unlogged" || fail 'the log changed the run'
    is_in_order
    holds "($expression) and .candidates == $(count pair) and .candidates == $(count verdict)"
    holds ".units.unification | .occurs_failures == $(count 'verdict .*fails: occurs') and
        .overflows == $(count 'verdict .*overflow') and .bindings == $(count binding)"
    holds ".memory.pages_read + .memory.pages_written == $(count page)"
    [ "$(count result)" -eq "$(count 'verdict .*unifies')" ] || fail 'a result is missing'
    sed -nE -e 's/^ *[0-9]+ ns  [a-z]+ +((engine [0-9] )?pair [0-9]+)/"\1"/' \
        -e 's/^(".*") takes .* key (.*); right .* key (.*)/keys(\1, "\2", "\3")./p' \
        -e 's/^(".*") in element [0-9]: ([^;]* = [^;]*).*/binding(\1, "\2")./p' \
        -e 's/^(".*") unifies: \{(.*)\}/verdict(\1, unifies). unifier(\1, "\2")./p' \
        -e 's/^(".*") (fails|goes).*/verdict(\1, \2)./p' "$log" >"$scratch/facts.pl"
    swipl -q -g "style_check(-discontiguous), ['testbenches/end_to_end/log_oracle.pl'],
        read_file_to_terms('$scratch/facts.pl', Facts, []), maplist(assertz, Facts), main" -t halt ||
        fail 'SWI-Prolog disagrees with the log'
}

on_machine '.units.unification.extra_laps > 0' ue.elements=1 sim.power_up_seed="$SEED"
on_machine '.engines.engine_1.jobs > 0 and .software_fallbacks > 0' ue.engines=2 \
    ue.topology=network ue.order=family ue.string_words=7 ue.sort_stages=3 cp.instruction_ns=0
on_machine '.units.unification.occurs_failures > 0' ue.order=level

# A window and channels select lines and change none, also with a waveform of another window.
from=$(awk '$3 == "pair" && ++n == 100 { print $1 }' "$log")
to=$(awk '$3 == "pair" && ++n == 120 { print $1 }' "$log")
join_all --log "$scratch/part.log" --log-channels pair,verdict --log-from "${from}ns" \
    --log-to "${to}ns" --trace "$scratch/with.vcd" --trace-from "$((from + 500))ns" \
    --trace-to "$((from + 5000))ns"
awk -v from="$from" -v to="$to" '$1 >= from && $1 <= to && $3 ~ /^(pair|verdict)$/' "$log" |
    diff - "$scratch/part.log" >&2 || fail 'the window is not a part of the whole log'
join_all --trace "$scratch/without.vcd" --trace-from "$((from + 500))ns" \
    --trace-to "$((from + 5000))ns"
cmp "$scratch/with.vcd" "$scratch/without.vcd" || fail 'the log changed the waveform'

join_all --log -
[ "$(grep -c '^l(.*)\.$' "$out")" -eq "$(jq .answers "$stats")" ] || fail 'an answer was split'
grep -v '^l(' "$out" | cmp - "$log" || fail 'a line was split'

# ---- CLARE
select_couples() {
    run 0 select examples/couples.pl -q 'married_couple(S,S)' --log "$log" --stats "$stats" "$@"
    is_in_order
}

select_couples --set clare.mode=fs2
tells 'clause 1\b' \
    'clause clause 1 (examples/couples.pl:5) is in the Double Buffer: married_couple(smith,jones)' \
    'micro clause 1 000 poll cjp unless=ready to=poll' \
    'micro clause 1 001 first_pair look ; smith against first Q1' \
    'micro clause 1 002 first_pair+1 jmap map=pair' \
    'micro clause 1 014 query_store QUERY_STORE step=pair cjp to=stepped' \
    'binding clause 1: Q1 = smith, in the Query Memory' \
    'micro clause 1 009 stepped look cjp to=onward ; jones against Q1' \
    'micro clause 1 005 onward cjv if=at_pair map=pair' \
    'micro clause 1 01b query_fetch QUERY_FETCH (cycle 1)' \
    'micro clause 1 01c query_fetch+1 QUERY_FETCH (cycle 2) ; jones against smith: no hit' \
    'micro clause 1 01d query_fetch+2 load_reg1 jmap map=query_fetched' \
    'micro clause 1 02e equal step=pair cjp if=hit to=stepped' \
    'micro clause 1 02f equal+1 verdict=reject jz' \
    'verdict clause 1: FS2 rejects'
# FS2 is busy for one clock with each clause before its first word is ready.
holds ".candidates == $(count 'verdict .*FS2 accepts') and (.units.fs2 |
    .clauses == $(count clause) and .busy == $(count micro) + .clauses)"
# Past a clause's last word the Double Buffer holds what it powered up with.
without_stale_words() {
    sed 's/; .* against end$//' "$log"
}
without_stale_words >"$scratch/skipping.log"
select_couples --set clare.mode=fs2 --set sim.lockstep=on --set sim.power_up_seed="$SEED"
without_stale_words | cmp - "$scratch/skipping.log" ||
    fail 'lock-step or the power-up values changed the log'

seq 200 | sed 's/.*/n(k, &, -&)./' >"$program"
run 0 select "$program" -q 'n(k,_,_)' --set clare.mode=fs2 --log "$log" --stats "$stats"
holds ".units.fs2.full_stops == $(count 'mode .*is full') and $(count verdict) == 200"
run 0 select "$program" -q 'n(_,_,-150)' --set clare.mode=both --log "$log" --stats "$stats"
holds ".units.fs1.entries == $(count 'verdict .*FS1')"
tells 'query|150: FS' 'query select, in mode both: n(A,B,-150)' 'verdict clause 150: FS1 accepts' \
    'query the Query Memory holds _, _, -150, end' 'verdict clause 150: FS2 accepts'

# A run that fails keeps its log.
echo 'round: cjp to=round' >"$scratch/loop.mc"
run 1 select "$program" -q 'n(_,_,_)' --microcode "$scratch/loop.mc" --log "$log" \
    --set sim.watchdog_cycles=1000
[ "$(count 'micro .* round ')" -ge 999 ] || fail 'the log of a hung run is cut short'

# ---- Refusals, which leave an earlier log alone
echo earlier >"$log"
set -- "$program" -q 'n(_,1,_)' --log "$log"
refuses 2 'has no events; --log needs' join "$@" --engine hash
refuses 2 'has no events' compare "$@"
refuses 2 'has no events' reproduce table1 --log "$log"
refuses 2 "has no channel 'micro'; choose from: job, page" join "$@" --log-channels pair,micro
refuses 2 "has no channel 'pairs'" select "$@" --log-channels pairs
refuses 2 'no instance' join "$@" --trace "$scratch/w.vcd" --trace-scope nothing
[ "$(cat "$log")" = earlier ] || fail 'a refused run replaced the log'
run 3 join "$program" -q 'n(_,1,_)' --log /dev/full
says 'No space left'
run 0 join "$@" --log-from 9s
says 'is empty'

# A tuple that is too large is logged from either sorter.
printf 'l(a). l(b). r(a). r([%s]).\n' "$(seq -s , 300)" >"$scratch/wide.pl"
for sorters in 1 2; do
    run 0 join "$scratch/wide.pl" -q 'l(T), r(T)' --set ue.sorters=$sorters --log - --log-channels job
    grep -q 'tuple #1 is too large' "$out" || fail "$sorters sorters: the log lacks the large tuple"
done
