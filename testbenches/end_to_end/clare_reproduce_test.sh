#!/bin/sh
# kbsim reproduce, on CLARE's table and claims.
# shellcheck source=testbenches/end_to_end/common.sh
. testbenches/end_to_end/common.sh

shows() {
    grep -qF -- "$1" "$out" || fail "the output lacks: $1"
}

run 0 reproduce table1 --stats "$stats" --trace "$scratch/table1.vcd"
holds '[.table1[].measured_ns] == [105, 95, 115, 105, 170, 170, 235]'
holds '[.table1[].paper_ns] == [.table1[].measured_ns]'
holds '[.table1[].microcycles] == [1, 1, 1, 1, 2, 2, 3]'
holds '[.table1.QUERY_CROSS_BOUND_FETCH.cycles[].settled_ns] == [95, 65, 75]'
shows 'QUERY_STORE rests on a 35 ns Query Memory write'
shows 'Sel6 20 -> Query Memory 55 -> Sel3 75'

# The waveform has MATCH's HIT rising 105 ns after its edge.
rise=$(jq '.table1.MATCH.cycles[0].edge_ns + 105' "$stats")
awk -v time="#$rise" '$1 == "$var" && $5 == "comparison" && !code { code = $4 }
    /^#/ { now = $1 }
    now == time && $2 == code && $1 ~ /1$/ { found = 1 }
    END { exit !found }' "$scratch/table1.vcd" || fail "HIT does not rise at $rise ns"

# The two parts that the paper's sums leave out.
shows 'rest on 0 ns for the choice before port B (tue.port_b_selector_ns)'
shows "rest on 0 ns for port A's register (tue.port_a_register_ns)"
shows 'leaves out the pipeline register'
run 0 reproduce table1 --set tue.port_b_selector_ns=20 --stats "$stats"
holds '[.table1[].measured_ns] == [105, 95, 115, 115, 170, 200, 235]'
run 0 reproduce table1 --set tue.port_a_register_ns=20 --stats "$stats"
holds '[.table1[].measured_ns] == [105, 95, 115, 105, 190, 170, 275]'

# With a slow buffer the database's route is the longest.
run 0 reproduce table1 --set tue.buffer_ns=100 --stats "$stats"
holds '[.table1[].measured_ns] == [150, 160, 195, 175, 195, 240, 260]'
shows 'does NOT fit'

run 0 reproduce levels fs2-rate --stats "$stats"
holds '.levels.flat.levels | .[1].false_drops > 0 and .[2].false_drops == 0'
holds '[.levels[].levels | map(.false_drops) |
    .[0] > .[1] and .[1] > .[2] and .[1] >= .[3] and
    .[2] >= .[4] and .[3] >= .[4] and .[4] >= 0] | all'
holds '."fs2-rate" | .shortest.busy_cycles == 7 * .shortest.clauses'
holds '."fs2-rate" | [.facts, .rules, .cross_bound] | map(.eagle.turns_lost) == [0, 0, 0]'
holds '."fs2-rate" | .chains.bytes_per_s < 1555000 and .chains.eagle.overruns > 0'
holds '.findings."fs2-rate" | .finding == "contradicted" and (.reason | contains("3.24 MB/s"))'
holds '."fs2-rate" | [.facts, .rules, .cross_bound] | map(.paper_peak.turns_lost) == [0, 0, 0]'
holds '."fs2-rate".shortest | .comparisons == .clauses and
    (.estimated_8_bit_bytes_per_s / .bytes_per_s - 7 / 10 | fabs) < 0.001'

# FS1 takes a byte a clock, and says so when it is asked for more.
run 0 reproduce fs1-rate --stats "$stats"
holds '."fs1-rate".rows | map(.bytes_per_s / 1e5 | round) == [45, 80, 90]'
fast_fs1() {
    run 0 select examples/couples.pl -q 'married_couple(S,S)' --set clare.mode=fs1 \
        --set fs1.kilobytes_per_s=9000 "$@"
}
fast_fs1
says 'needs a clare.clock_ns of 111 or less'
fast_fs1 --set clare.clock_ns=111
! grep -q Warning "$err" || fail 'a clock that is fast enough was warned of'

run 0 reproduce false-drops modes --stats "$stats"
holds '."false-drops".shared_variables | .fs1 == .clauses and .fs2 == 20 and .answers == 20'
holds '."false-drops" | .argument_13.fs1 == 2000 and .argument_12.fs1 < 400'
holds '."false-drops".non_unique_encoding | .[0].measured < 0.01 and
    all(.[]; .measured > .formula / 2 and .measured < .formula * 2)'
holds '."false-drops".fs1_bytes_per_s | . > 4490000 and . <= 4500000'
holds 'all(.modes[].time_ns; .auto <= 1.25 * ([.software, .fs1, .fs2, .both] | min))'
holds '[.modes[].chosen] | unique == ["both", "fs1", "fs2", "software"]'
