#!/bin/sh
# Table 1 on a second simulator. Icarus Verilog runs the same netlist with the standard's transport
# delay, on the pins that kbsim drove. Every arrival that kbsim reports must be the same there, and
# so must every change of every stop in the measured cycles.
# usage: table1_test.sh SOURCE...
. testbenches/end_to_end/common.sh
echo "SEED=$SEED"

here=$PWD/testbenches/icarus
iverilog -g2012 -Irtl/clare -s replay -o "$scratch/replay" "$@" "$here/propagation.sv" \
    "$here/replay.sv" 2>"$err" || fail 'Icarus does not compile the bench'
cd "$scratch"

# In the order of their numbers.
stops='["Double Buffer", "Sel1", "Sel2", "Sel3", "Sel4", "Sel5", "Sel6", "Reg1 in", "Reg1 out", "Reg3",
    "Query Memory", "Query Memory write", "DB Memory A", "DB Memory B", "DB Memory write", "HIT"]'

# From lines of time, stop and value, keeps the changes that fall in a measured cycle.
measured_changes() {
    awk 'NR == FNR { if ($2 == 1 && clock == 0) { edge[++edges] = $1; measured[edges] = $9 } clock = $2; next }
        { while (at < edges && edge[at + 1] <= $1 + 0) at++ }
        ($3 "") != last[$2] && measured[at] == 1 { print edge[at], $2, $1 - edge[at], $3 }
        { last[$2] = $3 "" }' stimulus - | sort -n -k 1,1 -k 2,2 -k 3,3
}

# simulate SETTING...
simulate() {
    printf '%s\n' "$@" >machine.ini
    run 0 reproduce table1 --config machine.ini --trace table1.vcd --stats "$stats"
    awk -f "$here/pins.awk" table1.vcd >stops
    measured_changes <stops >verilator
    jq -r --argjson stops "$stops" '.table1[] | objects | .cycles[]? | .edge_ns as $edge
        | .arrivals_ns | to_entries[] | .key as $name | "\($edge) \($stops | index($name)) \(.value)"' \
        "$stats" | sort >reported
    [ -s reported ] || fail 'kbsim reports no arrivals'
}

agrees_with_icarus() {
    vvp -n replay | measured_changes >icarus
    awk '{ arrival[$1 " " $2] = $3 } END { for (stop in arrival) print stop, arrival[stop] }' icarus |
        sort | comm -23 reported - >differing
    [ ! -s differing ] && cmp -s verilator icarus
}

compare() {
    simulate "$@"
    agrees_with_icarus || { diff verilator icarus | cat differing - >"$err"; fail "Icarus differs with: $*"; }
    echo "$(wc -l <reported) arrivals and $(wc -l <icarus) changes agree:" \
        "$(jq -r '[.table1[] | objects | .measured_ns // empty] | join(" ")' "$stats") ns"
}

delays=$("$KBSIM" config | sed -n 's/^; \(tue\.[a-z_]*\): .*/\1/p')

compare ''
compare tue.port_b_selector_ns=20 tue.port_a_register_ns=20
compare tue.buffer_ns=100 tue.query_memory_write_ns=20
# Equal delays bring many changes together in one instant, and a short clock is overrun.
# shellcheck disable=SC2046 # one setting a word
compare $(echo "$delays" | sed 's/$/=7/') clare.clock_ns=10
for bound in 3 3 10 60 60 400 400 100000; do
    draw=$((${draw:-0} + 1))
    # shellcheck disable=SC2046 # likewise
    compare $(echo "$delays" | awk -v seed="$SEED$draw" -v bound=$bound \
        'BEGIN { srand(seed) } { print $1 "=" int(rand() * bound) }')
done

# The comparison can fail: here Icarus has a comparator that is 1 ns slower than kbsim's.
simulate tue.comparator_ns=31
mv stimulus slower
simulate ''
mv slower stimulus
! agrees_with_icarus || fail 'a difference of 1 ns went unnoticed'
echo 'Icarus Verilog agrees.'
