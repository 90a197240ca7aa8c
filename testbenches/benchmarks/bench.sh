#!/bin/sh
# The figures of docs/speed.md, each as a ratio of two things measured in this run. A missed
# target is printed and is no failure; contenders that disagree on the answer are one.
# usage: bench.sh [engine|simulator|clare|software|scaling|programs|baseline]..., from the repository's root
# shellcheck disable=SC2317 # race and each_join call the functions by name
. testbenches/end_to_end/common.sh
. testbenches/benchmarks/stopwatch.sh
. testbenches/benchmarks/workloads.sh
. testbenches/benchmarks/programs.sh
. testbenches/benchmarks/baseline.sh
. testbenches/benchmarks/software.sh

[ -z "${CORPUS:-}" ] || [ -d "$CORPUS" ] || fail "CORPUS=$CORPUS is not a folder"
programs=$BUILD/benchmarks
export STIMULUS="$scratch/stimulus"

# ---- The engine against its streams

# A hyp/2 fact is three symbols. The sorter passes them once, and two-way merging of its runs
# takes some through `depth` passes and the others through one fewer.
sorting_limit() {
    jq '(.units.preprocess.tuples / 2) as $facts
        | ($facts / pow(2; .config["ue.sort_stages"]) | ceil) as $runs
        | ($runs | log2 | ceil) as $depth
        | 2 * $facts * 3 * (1 + $depth - (pow(2; $depth) - $runs) / $runs)' "$stats"
}

engine_row() {
    name=$1
    shift
    case $1 in
    hyp*)
        run 0 join -q "$@" --set disk.model=none --count --stats "$stats"
        limit=$(sorting_limit)
        ;;
    thm*)
        limit=$("$KBSIM" join -q "$@" --set disk.model=none --stats "$stats" 2>"$err" |
            tr -cs '[:alnum:]' '\n' | grep -c .)
        holds '.checked == .answers'
        ;;
    *) return 0 ;;
    esac
    row "$name" "$(jq .cycles "$stats")" "$limit"
    rm "$stats"
}

part_engine() {
    table 'Engine cycles against a symbol a clock, sorted or given out' cycles symbols 'at most' 1.5
    each_join engine_row
}

# ---- The simulator against other ways to run the same RTL

simulate() {
    program=$1
    shift
    "$program" join -q "$@" --count --stats - | jq -sc '.[1] | del(.host)'
}
kbsim() { simulate "$KBSIM" "$@"; }
clocked() { simulate "$programs/clocked" "$@"; }
bare() { "$programs/bare_loop" <"$STIMULUS"; }

race_simulators() {
    name=$1
    shift
    simulate "$programs/recorder" "$@" 2>"$err" >"$stats"
    holds '.checked == .answers and .cycles > 0'
    race 'kbsim bare clocked' "$@"
    for runner in kbsim clocked; do
        cmp -s "$stats" "$scratch/$runner" || fail "$runner gives other statistics on $name"
    done
    for runner in bare clocked; do
        echo "$name $(seconds $runner) $(seconds kbsim)" >>"$scratch/$runner.rows"
    done
}

rows_of() {
    while read -r name other own; do
        row "$name" "$other" "$own"
    done <"$scratch/$1.rows"
}

part_simulator() {
    each_join race_simulators
    table 'Speed, check on, against a bare Verilator loop' bare_s kbsim_s 'at least' 0.7
    rows_of bare
    table 'Speed against SystemC clocking every model on every cycle' clocked_s kbsim_s 'at least' 2
    rows_of clocked
}

# ---- CLARE against the machine that it simulates

scan() {
    "$KBSIM" select "$scratch/scan.pl" -q "$1" --set clare.mode=fs2 --count --stats "$stats"
}

part_clare() {
    table 'An FS2 scan of 500,000 clauses against real time' simulated_s kbsim_s 'at least' 1
    hierarchy scan 500000
    for query in 'hyp(100000007,X)' 'hyp(X,X)'; do
        race scan "$query"
        holds '.units.fs2.clauses == 500000 and .units.fs2.verdicts_checked == 500000'
        row "$query" "$(jq '.sim_time_ns / 1e9' "$stats")" "$(seconds scan)"
    done
}

# ---- Ten times the input

once() { "$KBSIM" "$@" "$scratch/once.pl" --stats "$scratch/once.json"; }
tenfold() { "$KBSIM" "$@" "$scratch/tenfold.pl" --stats "$scratch/tenfold.json"; }

# scaling_rows NAME ARGUMENT...
scaling_rows() {
    name=$1
    shift
    race 'once tenfold' "$@"
    row "$name, seconds" "$(seconds tenfold)" "$(seconds once)"
    memory_row "$name, MB"
}

memory_row() {
    row "$1" "$(jq '.host.peak_memory_bytes / 1e6' "$scratch/tenfold.json")" \
        "$(jq '.host.peak_memory_bytes / 1e6' "$scratch/once.json")"
}

part_scaling() {
    table 'Ten times the facts, with the answers checked and printed' tenfold once 'at most' 12
    hierarchy once 20000
    hierarchy tenfold 200000
    scaling_rows ue join -q 'hyp(A,B), hyp(B,C)'
    scaling_rows clare select -q 'hyp(A,B)' --set clare.mode=fs2
    for engine in trie hash sort; do
        scaling_rows $engine join -q 'hyp(A,B), hyp(B,C)' --engine $engine
    done

    table 'Memory for a hundred times the answers, all checked' million ten_thousand 'at most' 1.5
    hierarchy once 100
    hierarchy tenfold 1000
    for engine in ue clare trie; do
        once join -q 'hyp(A,B), hyp(C,D)' --engine $engine >/dev/null 2>"$err"
        tenfold join -q 'hyp(A,B), hyp(C,D)' --engine $engine >/dev/null 2>"$err"
        memory_row "$engine, MB"
    done
}

[ $# -gt 0 ] || set -- engine simulator clare software scaling programs ${BASELINE_KBSIM:+baseline}
for part; do
    command -v "part_$part" >/dev/null ||
        fail "there is no part '$part'; there are engine, simulator, clare, software, scaling, programs and baseline"
done
# A virtual machine can give several generations of processor one name.
processor() { sed -n "s/^$1[[:space:]]*: //p" /proc/cpuinfo | head -n 1; }
echo "$(processor 'model name'), family $(processor 'cpu family'), model $(processor model), $(nproc) cores"
for part; do
    "part_$part"
done
