# shellcheck shell=sh
# Times whole processes against each other and prints the benchmarks' table, after common.sh.
# shellcheck disable=SC2154 # common.sh sets the paths

race_s=${RACE_S:-20} # for each workload
most_rounds=15

# race 'FUNCTION...' ARGUMENT...: runs the functions in turn, for as many rounds as fit the time, so
# that a slow spell of the computer falls on all of them. What each printed is in $scratch/FUNCTION.
race() {
    runners=$1
    shift
    : >"$scratch/laps"
    deadline=$(($(date +%s) + race_s))
    for _ in $(seq $most_rounds); do
        for runner in $runners; do
            started_ns=$(date +%s%N)
            $runner "$@" >"$scratch/$runner" 2>"$err" || fail "$runner $*"
            echo "$runner $(($(date +%s%N) - started_ns))" >>"$scratch/laps"
        done
        [ "$(date +%s)" -lt $deadline ] || break
    done
}

# seconds PATTERN: the least time that any runner of that name took in the last race.
seconds() {
    grep -E "^($1) " "$scratch/laps" | sort -n -k 2 | awk 'NR == 1 { print $2 / 1e9 }'
}

# table TITLE NUMERATOR DENOMINATOR 'at most|at least' TARGET
table() {
    bound=$4
    target=$5
    printf '\n%s\n  %-24s %16s %16s %7s  %s %s\n' "$1" workload "$2" "$3" ratio "$bound" "$target"
}

# row WORKLOAD NUMERATOR DENOMINATOR
row() {
    awk -v name="$1" -v a="$2" -v b="$3" -v bound="$bound" -v target="$target" '
        function figure(x) { return sprintf(x >= 1000 ? "%.0f" : "%.3f", x) }
        BEGIN {
            is_met = bound == "at most" ? a / b <= target + 0 : a / b >= target + 0
            printf "  %-24s %16s %16s %7.2f  %s\n", name, figure(a), figure(b), a / b,
                is_met ? "met" : "MISSED"
        }'
}
