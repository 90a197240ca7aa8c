#!/bin/sh
# Choosing and reading a machine: presets, units, near matches, warnings, and what the report names.
. testbenches/end_to_end/common.sh

family() {
    run 0 join examples/family.pl -q 'parent(A,B), parent(B,C)' --count --stats "$stats" "$@"
}

# ---- Presets
family --preset period
holds '.config | .["ue.clock_ns"] == 200 and .["memory.word_ns"] == 800'
printf '[ue]\nclock_ns = 150\nelements = 3\n' >"$scratch/own.ini"
family --set ue.elements=2 --config "$scratch/own.ini" --preset today
holds '.config | .["ue.clock_ns"] == 150 and .["ue.elements"] == 2 and .["disk.model"] == "ssd"'
says 'estimates'
run 0 config --preset today
grep -q 'Source of this value, from --preset today: estimate' "$out" || fail 'no source is given'
cp "$out" "$scratch/today.ini"
family --config "$scratch/today.ini"
awk '$1 == "ue" { print "ue." tolower($2), $3 }' rtl/sizes/ecp5 | while read -r key size; do
    holds ".config[\"$key\"] == $size"
done
for mode in software fs1 fs2 both; do
    run 0 select examples/couples.pl -q 'married_couple(S,S)' --preset today --set clare.mode=$mode
    ! grep -q Warning "$err" || fail "today's CLARE misses its clock"
done
family
says 'see --preset period'
refuses 2 'Did you mean period?' config --preset perod

# ---- Units and near matches
family --set ue.clock_ns=4ns --set memory.word_ns=1.1us --set 'memory.megabytes=1 GB' \
    --set disk.eagle_track_seek_us=2ms --set disk.rpm=5400rpm
holds '.config | [.["ue.clock_ns", "memory.word_ns", "memory.megabytes", "disk.eagle_track_seek_us",
    "disk.rpm"]] == [4, 1100, 1024, 2000, 5400]'
refuses 2 'whole number of ns' config --set ue.clock_ns=2.5ns
refuses 2 "cannot be '4MB'" config --set ue.clock_ns=4MB
refuses 2 'Did you mean ue.elements?' config --set ue.element=4
refuses 2 'Did you mean ue.engines?' config --set engines=4
refuses 2 'Did you mean eagle?' config --set disk.model=egle
refuses 2 'Did you mean --stats?' join --stat s.json
refuses 2 'Did you mean select?' selct
refuses 2 'Did you mean hash?' join examples/family.pl -q 'parent(A,B)' --engine hsah

# ---- Settings that can have no effect
family --set clare.mode=fs2
says 'clare.mode has no effect on the ue engine'
family --engine hash --set index.trie=flat --set disk.model=ssd --set disk.rpm=5400
says 'index.trie has no effect on the hash engine'
says 'disk.rpm has no effect with this disk.model'
family --set ue.elements=2 --set disk.rpm=5400 --config "$scratch/today.ini" --set disk.model=eagle
! grep -q 'warning' "$err" || fail 'a setting that has an effect was warned of'

# ---- Ports
family --set disk.model=none --set ue.engines=8
holds '.memory.ports_built == 24 and .memory.port_wait_ns == 0'
says '24 ports'
family --set disk.model=none --set memory.max_ports=1
holds '.memory.ports_built == 1 and .memory.port_wait_ns > 0'

# ---- Figures that agree
family
holds '(.cycles - .memory_wait_cycles) * 100 == .time.engine_ns'
says "$(jq .memory_wait_cycles "$stats") of them waiting for the page memory"

# ---- The disk's first access waits half a turn, whenever it comes
for engine in ue clare hash; do
    for instruction_ns in 0 1; do
        family --engine $engine --set cp.instruction_ns=$instruction_ns \
            --set clare.instruction_ns=$instruction_ns --set clare.join=host
        holds '.sim_time_ns > 60e9 / 3961 / 2'
        [ $engine = clare ] || holds '.sim_time_ns < 60e9 / 3961 * 0.6'
    done
done

# ---- Every engine writes a change back, and need not read the relation again
seq -f 'p(%.0f).' 3000 >"$scratch/p.pl"
printf '%s\n' "load '$scratch/p.pl'." 'insert p(a).' 'select p(a).' 'insert p(b).' 'delete p(2990).' \
    'select p(b).' 'select p(2990).' >"$scratch/change.kbs"
for engine in ue clare nested sort trie lattice lattice-up prefix-net outline hash; do
    run 0 run "$scratch/change.kbs" --engine $engine --count --stats "$stats"
    holds '.answers == 2 and .disk.sectors_written >= 3'
    [ $engine = clare ] || holds '.disk.sectors_written <= 6 and .disk.sectors < 47 + 8'
done

# ---- Software takes the same simulated time, whether or not it builds the answers here
printf 'p(f(X,g(X,Y),Y)). p(f(h(Z,Z),W,k(Z))). p(f(a,_,b)). p(_).\n' >"$scratch/p.pl"
for engine in nested sort trie lattice lattice-up prefix-net outline hash; do
    run 0 join "$scratch/p.pl" -q 'p(T), p(T)' --engine $engine --stats "$stats"
    time_ns=$(jq .sim_time_ns "$stats")
    run 0 join "$scratch/p.pl" -q 'p(T), p(T)' --engine $engine --stats "$stats" --count --no-check
    holds ".sim_time_ns == $time_ns and .sim_time_ns == (.time | add) and .time.control_processor_ns > 0"
done

# ---- Smaller sizes need less memory
family
bits=$(jq .memory_bits "$stats")
for smaller in elements=4 sort_stages=9 stack_words=512 string_words=64 pair_slots=4; do
    family --set ue.$smaller
    holds ".memory_bits < $bits"
done
family --set ue.engines=3
holds ".memory_bits == 3 * $bits"
