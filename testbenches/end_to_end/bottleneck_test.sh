#!/bin/sh
# The bottleneck that is named is the part whose doubling saves most, or within a fifth of that.
. testbenches/end_to_end/timing_workloads.sh

# The settings that make each part twice as fast as in $stats.
doublings() {
    jq -r '.config | (.["memory.word_ns"] // 0) as $word |
        "disk \(if .["disk.model"] == "ssd"
            then "disk.ssd_latency_us=\(.["disk.ssd_latency_us"] / 2)"
                + " disk.ssd_megabytes_per_s=\(.["disk.ssd_megabytes_per_s"] * 2)"
            else "disk.seek_percent=50 disk.rpm=\(if .["disk.model"] == "eagle" then 7922 else 7200 end)" end)",
        "memory memory.latency_ns=\(.["memory.latency_ns"] / 2)"
            + " memory.word_ns=\((if $word > 0 then $word else .["ue.clock_ns"] end) / 2)",
        "engine ue.clock_ns=\(.["ue.clock_ns"] / 2)",
        "control_processor cp.issue_width=\(.["cp.issue_width"] * 2)"' "$stats"
}

while read -r workload machine; do
    # shellcheck disable=SC2086 # lists of settings, here and below
    simulates "$workload" $machine
    actual_ns=$time_ns
    named=$(jq -r .bottleneck "$stats")
    echo "$named" >>"$scratch/named"
    most_ns=0
    doublings >"$scratch/doublings"
    while read -r part doubling; do
        # shellcheck disable=SC2086
        simulates "$workload" $machine $doubling
        saved_ns=$((actual_ns - time_ns))
        [ "$part" != "$named" ] || named_ns=$saved_ns
        [ "$saved_ns" -le "$most_ns" ] || most_ns=$saved_ns best=$part
    done <"$scratch/doublings"
    echo "$workload, $machine: $named saves $named_ns ns, and $best $most_ns, of $actual_ns"
    [ $((named_ns * 5)) -ge $((most_ns * 4)) ] || fail 'the wrong part is named'
done <<END
tree disk.model=eagle
tree disk.model=none
tree disk.model=none ue.engines=8
tree disk.model=none ue.engines=4 cp.instruction_ns=2000
tree disk.model=none memory.word_ns=800
tree disk.model=none memory.latency_ns=40000
tree disk.model=eagle memory.word_ns=3200
tree disk.model=ssd disk.ssd_megabytes_per_s=2
records disk.model=micropolis disk.count=4
records disk.model=eagle ue.clock_ns=2000
records disk.model=eagle ue.clock_ns=200 memory.word_ns=800 disk.count=8
records disk.model=none ue.engines=8
records disk.model=none ue.engines=4 memory.max_ports=1 cp.instruction_ns=50
records disk.model=ssd memory.page_words=8
formulas disk.model=none memory.word_ns=50 cp.instruction_ns=100
formulas disk.model=none ue.string_words=16
formulas disk.model=ssd ue.engines=2 ue.clock_ns=20
END
[ "$(sort -u "$scratch/named" | wc -l)" -eq 4 ] || fail 'some part is never the bottleneck'
