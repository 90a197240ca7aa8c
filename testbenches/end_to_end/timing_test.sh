#!/bin/sh
# Simulated time: repeatable, the same in lock step, and in line with the parameters.
. testbenches/end_to_end/common.sh
echo "SEED=$SEED"

p=$scratch/p.pl
seq 600 | awk '{ printf "e(%d,f(%d,X,X)).\n", $1, $1 * 7 % 600 }' >"$p"

timed() {
    run 0 join "$p" -q 'e(A,f(B,_,_)), e(B,C)' --stats "$stats" "$@"
}

# Prints all that the last run gave, but for the host's figures and the settings.
outcome() {
    jq 'del(.host, .config)' "$stats"
    cat "$out"
}

for machine in disk.model=eagle memory.word_ns=730 memory.page_words=7 ue.topology=network \
    ue.sort_stages=3 memory.max_ports=2 disk.model=ssd ue.pair_slots=3; do
    timed --set $machine --set memory.ports=5
    outcome >"$scratch/fast"
    timed --set $machine --set memory.ports=5 --set sim.lockstep=on
    outcome | diff "$scratch/fast" - || fail "lock step differs with $machine"
    timed --set $machine --set memory.ports=5 --set "sim.power_up_seed=$SEED${#machine}"
    outcome | diff "$scratch/fast" - || fail "random initial values matter with $machine"
done
timed --set "$machine" --set memory.ports=5 --no-check --count
holds ".sim_time_ns == $(sed -n 's/.*"sim_time_ns": \([0-9]*\).*/\1/p' "$scratch/fast")"

# 600 tuples of 6 words are 29 sectors. They end half a turn after the request, and their own time.
timed
holds '.disk.sectors == 29 and .disk.seeks == 0'
holds '.disk.rotation_ns + .disk.transfer_ns - 60e9 / 3961 * (0.5 + 29 / 46) | fabs < 2'
for words in 4 64 100; do
    timed --set memory.page_words=$words
    holds '.disk.turns_lost == 0 and .disk.rotation_ns < 60e9 / 3961 * 0.51'
done
timed --set memory.word_ns=4000
holds '.disk.turns_lost > 0 and (.disk.rotation_ns * 3961 / 60e9 < .disk.turns_lost + 1)'
timed --set disk.model=micropolis
holds '.disk.transfer_ns - 60e9 / 3600 * 29 / 17 | fabs < 2'

timed --set disk.model=none --set cp.instruction_ns=0
holds '.time.disk_ns == 0 and .time.engine_ns <= .cycles * 100 and .time.memory_ns < .time.engine_ns'
cycles=$(jq .cycles "$stats")
time_ns=$(jq .sim_time_ns "$stats")
timed --set disk.model=none --set cp.instruction_ns=0 --set ue.clock_ns=50
holds ".cycles == $cycles and .sim_time_ns * 2 == $time_ns"

timed --set disk.model=none --config examples/mu-x.ini
holds '.time.memory_ns > .time.engine_ns'
says 'Bottleneck    page memory'
