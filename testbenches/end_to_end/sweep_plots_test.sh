#!/bin/sh
# Each kind of plot draws the figures that are in the CSV, under labels with their units.
. testbenches/end_to_end/sweep_common.sh

plot() {
    wanted=$1
    shift
    rm -f plot.svg
    run "$wanted" sweep join examples/family.pl -q "$grandparents" --plot plot.svg "$@"
}
labels() {
    for label; do
        grep -qF -- ">$label<" plot.svg || fail "the plot lacks the label: $label"
    done
}
# draws BLOCK EXPRESSION: that block of the script has the numbers that jq makes of the CSV.
draws() {
    read_csv sweep.csv
    drawn=$(sed -n "/^.$1 << END/,/^END/{/END/d;p}" sweep.csv.state/plot.gp | xargs | tr ' ' ,)
    holds "map({sim_time_ns: (.sim_time_ns | tonumber)}) | [[$drawn], [$2]] | transpose |
        length > 0 and all(.[0] - .[1] | fabs < 1e-6)"
}
clocks='--vary=ue.clock_ns=400,200,100'
disks='--vary=disk.model=none,eagle'

plot 0 $clocks $disks --plot-kind speedup
labels 'ue.clock_ns (ns)' 'speed-up in sim_time (×, over ue.clock_ns=400)' 'disk.model=eagle'
draws series0 '400, 1, 200, .[0].sim_time_ns / .[2].sim_time_ns, 100, .[0].sim_time_ns / .[4].sim_time_ns'
draws series1 '400, 1, 200, .[1].sim_time_ns / .[3].sim_time_ns, 100, .[1].sim_time_ns / .[5].sim_time_ns'

plot 0 $clocks $disks --plot-statistic units.sort.busy
labels 'units.sort.busy (cycles)'
! grep -q 'logscale y' sweep.csv.state/plot.gp || fail 'the axis is logarithmic unasked'
plot 0 $clocks $disks --plot-log
labels 'sim_time (ms)' 1 2 5 10
grep -q 'logscale y' sweep.csv.state/plot.gp || fail 'the axis is not logarithmic'

# Each bar reaches its point's simulated time, on either machine.
plot 0 $disks --engine ue,clare,hash --plot-kind breakdown
labels 'sim_time (ms)' 'disk.model, engine' 'eagle, clare' disk engine control_processor host
sed -i 's/^\([0-9]*\) 0 .* /\1 /' sweep.csv.state/plot.gp
draws times 'to_entries[] | .key, .value.sim_time_ns / 1e6'

plot 0 --engine ue,hash --plot-statistic cycles --plot-log
says 'warning: the plot leaves out 1 point'
plot 2 --engine hash,trie --plot-statistic cycles --plot-kind speedup
says 'a speed-up needs cycles above 0'
