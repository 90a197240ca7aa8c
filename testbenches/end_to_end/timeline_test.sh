#!/bin/sh
# --timeline: its times add up to the statistics' in every format, and its size is bounded.
. testbenches/end_to_end/common.sh

json=$scratch/timeline.json
facts=$scratch/facts.pl
awk 'BEGIN { for (i = 0; i < 1500; i++) printf "e(n%d,f(n%d)).\n", i, (i * 7) % 1500 }' >"$facts"

# adds_up EXPRESSION: it is true of the statistics. In it, ns(ROW; ACTIVITY) and slices(ROW;
# ACTIVITY) are from the timeline, by regular expressions.
adds_up() {
    jq -e --slurpfile timeline "$json" '
        $timeline[0].traceEvents as $events
        | ($events | map(select(.name == "thread_name")
                         | {key: "\(.tid)", value: (.args.name | rtrimstr(" (by interval)"))})
                   | from_entries) as $rows
        | ($events | map(select(.ph == "X")
                         | .ts |= (. * 1000 | round) | .dur |= (. * 1000 | round))
                   | group_by(.tid)) as $threads
        | ($threads | map(group_by(.name)[])) as $groups
        | def slices($row; $name): [$groups[]
              | select(($rows["\(.[0].tid)"] | test("^(\($row))$"))
                       and (.[0].name | test("^(\($name))$"))) | .[]];
          def ns($row; $name): slices($row; $name) | map(.dur) | add // 0;
          def never_overlap: all($threads[]; . as $t
              | all(range(1; length); $t[. - 1].ts + $t[. - 1].dur <= $t[.].ts));
        never_overlap and ns("run"; ".*") == .sim_time_ns
        and ns("disk [0-9]"; "seek") == .disk.seek_ns
        and ns("disk [0-9]"; "rotation") == .disk.rotation_ns
        and ns("disk [0-9]"; "transfer") == .disk.transfer_ns
        and ('"$1"')' "$stats" >/dev/null || fail "the timeline does not add up: $1"
}

join() {
    run 0 join "$facts" -q 'e(A,f(B)), e(B,C)' --count --stats "$stats" "$@"
}

one_engine='ns("run"; "disk") == .time.disk_ns and ns("run"; "page memory") == .time.memory_ns
    and ns("run"; "engine") == .time.engine_ns and ns("engine 0"; "working") == .time.engine_ns
    and ns("run"; "control processor") == .time.control_processor_ns
    and ns("engine 0 jobs"; ".*") == ns("engine 0"; ".*")'
counts='(slices(".* jobs"; "sort") | length) == .control_processor.sort_jobs
    and (slices(".* jobs"; "merge") | length) == .control_processor.merge_jobs
    and (slices(".* jobs"; ".*join") | map(.args.pairs) | add) == .units.pair_generation.pairs
    and (slices(".* port"; "read") | length) == .memory.pages_read
    and (slices(".* port"; "write") | length) == .memory.pages_written'

join
jq 'del(.host)' "$stats" >"$scratch/plain.json"
join --timeline "$json"
jq 'del(.host)' "$stats" | cmp -s - "$scratch/plain.json" || fail '--timeline changed a statistic'
adds_up "$one_engine and $counts"
! grep -q displayTimeUnit "$json" || fail 'Perfetto 20 would show the times in another unit'
join --timeline "$json" --preset period --set ue.engines=1 --set ue.sort_stages=8
adds_up "$one_engine and $counts"

# With several engines, the report shares out the time with any job as all the jobs' time divides.
join --timeline "$json" --set ue.engines=3 --set disk.count=2 --set disk.model=ssd
adds_up "$counts"' and ns("engine 2 jobs"; ".*") > 0
    and (ns("run"; "jobs") * ns("engine [0-9]"; "working") / ns("engine [0-9]"; ".*")
         - .time.engine_ns | fabs) < 4'

# Pages of four words make more slices than a row keeps.
join --timeline "$json" --set memory.page_words=4
grep -q '(by interval)' "$json" || fail 'no row was summarised'
[ "$(grep -c '"ph":"X"' "$json")" -le 60000 ] || fail 'too many slices'
adds_up "$one_engine"

clare='ns("run"; "FS1") == .time.index_ns and ns("FS1"; "search") == .time.index_ns
    and ns("run"; "FS2") == .time.search_ns and ns("FS2"; "search") == .time.search_ns
    and ns("run"; "VMEbus") == .time.bus_ns and ns("host"; "computing") == .time.host_ns
    and ns("run"; "disk for the host") == .time.disk_ns
    and ns("run"; "waiting for clients") == .time.idle_ns
    and (slices("FS2"; "search") | length) == .units.fs2.searches'
for mode in software fs1 fs2 both; do
    run 0 select "$facts" -q 'e(A,f(n7))' --set clare.mode=$mode --stats "$stats" --timeline "$json"
    adds_up "$clare"
done
run 0 run examples/clients.kbs --stats "$stats" --timeline "$json"
adds_up "$clare and .time.idle_ns > 0"

# A column of the CSV, weighted by the intervals' lengths, is its statistic to six places.
join --timeline "$scratch/timeline.csv"
[ "$(wc -l <"$scratch/timeline.csv")" -le 401 ] || fail 'too many intervals'
for pair in run.disk=time.disk_ns run.page_memory=time.memory_ns run.engine=time.engine_ns \
    run.control_processor=time.control_processor_ns disk_0.transfer=disk.transfer_ns; do
    sum=$(awk -F, -v key="${pair%=*}" '
        NR == 1 { for (i = 1; i <= NF; i++) if ($i == key) column = i }
        NR > 1 { sum += ($2 - $1) * $column }
        END { printf "%.0f", sum }' "$scratch/timeline.csv")
    holds "(.${pair#*=} - $sum | fabs) <= .sim_time_ns / 1e6"
done
holds ".sim_time_ns == $(tail -n 1 "$scratch/timeline.csv" | cut -d, -f 2)"

join --timeline "$scratch/timeline.svg"
share=$(awk '$1 == "engine" { print $4 }' "$err")
grep -qF "[engine $share]" "$scratch/timeline.svg" || fail "the picture lacks the report's $share"

grandparents() {
    wanted_status=$1
    shift
    run "$wanted_status" join examples/family.pl -q 'parent(A,B), parent(B,C)' "$@"
}
grandparents 2 --timeline "$scratch/refused.png"
says 'must end in .json'
grandparents 2 --timeline "$scratch/refused.json" --engine trie
says '--timeline needs --engine ue or clare'
grandparents 2 --timeline "$json" --stats "$json"
says 'would overwrite'
grandparents 3 --timeline "$scratch/no/folder.svg"
says 'cannot write'

# Any engine can be traced and logged.
join --set ue.engines=2 --log "$scratch/all.log" --log-channels job,page
join --set ue.engines=2 --log "$scratch/one.log" --log-channels job,page --log-engine 1
grep -v ' engine 0 ' "$scratch/all.log" | diff - "$scratch/one.log" >&2 || fail 'not the log of engine 1'
start=$(awk '/engine 1 job 1 starts/ { print $1 }' "$scratch/one.log")
join --set ue.engines=2 --trace "$scratch/one.vcd" --trace-engine 1 --trace-scope registers \
    --trace-to "${start}ns"
first=$(sed -n 's/^#//p' "$scratch/one.vcd" | head -n 1)
holds "$start - $first | . > 0 and . < 2000"
grandparents 2 --trace "$scratch/refused.vcd" --trace-engine 2 --set ue.engines=2
says '--trace-engine 2: this machine has 2 engines, numbered from 0'
grandparents 2 --log "$scratch/refused.log" --log-engine 1 --engine clare
says '--log-engine 1: this machine has 1 engine'
grandparents 2 --log "$scratch/refused.log" --log-engine first
says "is not an engine's number"
[ -z "$(find "$scratch" -name 'refused*')" ] || fail 'a refused run left a file'
