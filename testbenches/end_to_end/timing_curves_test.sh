#!/bin/sh
# No timing parameter has an artefact. A faster or larger part never costs more than 2%, or one turn
# of a disk. And no curve has a cliff: a step changes the time by little more than it changes the part.
# Each curve is tried on one seeded workload and machine, or with EVERY=1 on all.
. testbenches/end_to_end/timing_workloads.sh

# The machine, the parameter, and its values from the slowest or smallest.
curves='
ue ue.clock_ns 6400 3200 1600 800 400 200 100 50 25
ue ue.engines 1 2 3 4 5 6 7 8
ue ue.elements 1 2 3 4 6 8
ue ue.pair_slots 1 2 4 8 16
ue ue.sort_stages 7 8 9 10 11 12
ue ue.stack_words 64 128 256 512 1024
ue ue.string_words 16 32 64 128 256
ue memory.word_ns 6400 3200 1600 800 400 200 100 50
ue memory.latency_ns 8000 4000 2000 1000 500
ue memory.ports 4 8 16 32 64 128 256
ue memory.max_ports 1 2 3 4 8
ue memory.page_words 8 16 24 48 64 100 128 200 256 512 1000
ue memory.megabytes 1 2 4
ue cp.instruction_ns 4000 2000 1000 500 250 125 60
ue cp.issue_width 1 2 4
ue cp.goal_instructions 4000 2000 1000 500
ue cp.job_instructions 1600 800 400 200 100
ue cp.page_instructions 32 16 8 4 2
ue disk.count 1 2 3 4 8
any disk.rpm 1000 2000 3961 8000 16000
any disk.track_sectors 12 23 46 92 184
any disk.heads 1 2 4 8
any disk.seek_percent 400 200 100 50
any disk.start_degrees 359 180 90 45
any disk.ssd_latency_us 240 120 60 30
any disk.ssd_megabytes_per_s 1 2 4 8 16 32 64
clare clare.clock_ns 2000 1000 500 250 125 60
clare clare.bus_clocks 32 16 8 4 2 1
clare clare.instruction_ns 4000 2000 1000 500 250 125
clare clare.issue_width 1 2 4
clare clare.search_instructions 800 400 200 100
clare clare.symbol_instructions 160 80 40 20 10
clare fs1.kilobytes_per_s 500 1000 2000 4500 9000
software cp.instruction_ns 2000 1000 500 250
software disk.count 1 2 4'

# The exceptions, where a real machine would do the same. Prints a pattern for the cause that the
# slower run's report must then name.
excuse() {
    case $1 in
    # A platter does not wait. Once its reader is the slower, every few sectors cost a turn.
    cliff:ue.clock_ns | cliff:memory.word_ns) echo 'turns lost, because the port is slower' ;;
    cliff:clare.clock_ns | cliff:clare.bus_clocks) echo 'turns lost, because a filter' ;;
    # What the elements cannot hold goes to the control processor, which is far slower.
    cliff:ue.string_words) echo 'In software .* [1-9][0-9,]* pairs' ;;
    # More ports mean more banks, and a transfer has to meet them in turn.
    rise:memory.ports) echo 'a round of the banks is longer than a page' ;;
    # A larger page takes longer to fill and to empty.
    rise:memory.page_words) echo 'a job waits for its whole first page' ;;
    esac
}

# judge VALUE NS LAST_VALUE LAST_NS BEST_NS TURN_NS: prints rise, cliff or nothing.
judge() {
    awk -v value="$1" -v time="$2" -v last_value="$3" -v last="$4" -v best="$5" -v turn="$6" 'BEGIN {
        step = value > last_value ? value / last_value : last_value / value
        if (time > best * 1.02 && time > best + turn) print "rise"
        else if (last > time * step * 1.25 + turn) print "cliff" }'
}

# follows WORKLOAD DISK PARAMETER VALUE...
follows() {
    workload=$1 disk=$2 key=$3
    shift 3
    last_value=
    for value; do
        simulates "$workload" "disk.model=$disk" "$key=$value"
        turn_ns=0
        [ "$disk" != eagle ] || turn_ns=$((60000000000 / 3961))
        [ "$key" != disk.rpm ] || turn_ns=$((60000000000 / ${last_value:-$value}))
        if [ -n "$last_value" ]; then
            fault=$(judge "$value" "$time_ns" "$last_value" "$last_ns" "$best_ns" "$turn_ns")
                        cause=$(excuse "$fault:$key")
            report=$err
            [ "$fault" != cliff ] || report=$scratch/last_report
            if [ -n "$fault" ] && { [ -z "$cause" ] || ! grep -q "$cause" "$report"; }; then
                fail "a $fault on $workload with disk.model=$disk: $key=$last_value takes" \
                    "$last_ns ns, and $value takes $time_ns"
            fi
fi
        if [ -z "$last_value" ] || [ "$time_ns" -lt "$best_ns" ]; then best_ns=$time_ns; fi
        last_value=$value last_ns=$time_ns
        cp "$err" "$scratch/last_report"
    done
}

number=$((SEED % 2147483646 + 1))
echo "$curves" | while read -r machine key values; do
    case $machine in
    '') continue ;;
    ue) workloads='tree records formulas' ;;
    clare) workloads='lookup colour' ;;
    software) workloads=software ;;
    any) workloads='tree records lookup colour software' ;;
    esac
    case $key in
    disk.ssd_*) disks=ssd ;;
    disk.*) disks=eagle ;;
    *) disks='none eagle ssd' ;;
    esac
    trials=$(for workload in $workloads; do for disk in $disks; do echo "$workload $disk"; done; done)
    number=$((number * 48271 % 2147483647))
    [ -n "${EVERY:-}" ] ||
        trials=$(echo "$trials" | sed -n "$((number / 8 % $(echo "$trials" | wc -l) + 1))p")
    echo "$trials" | while read -r workload disk; do
        # shellcheck disable=SC2086 # a list
        follows "$workload" "$disk" "$key" $values
    done
done
