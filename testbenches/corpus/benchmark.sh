# shellcheck shell=sh
# One benchmark join of the corpus.
. testbenches/end_to_end/oracle.sh
. testbenches/end_to_end/figures.sh

queries=$scratch/queries.pl
machine=$scratch/machine.ini

# on_machine SETTING...: for the benchmarks that follow.
on_machine() {
    printf '%s\n' "$@" >"$machine"
}
on_machine ue.engines=1

# benchmark ORDER ANSWERS QUERY FILE...
benchmark() {
    echo "$3." >"$queries"
    setting=ue.order=$1
    answers=$2
    shift 3
    run 0 join "$@" --queries "$queries" --set "$setting" --config "$machine" --stats "$stats"
    cat "$queries" "$err"
    holds ".answers == $answers and .checked == $answers"
    holds '.software_fallbacks * 100 < .candidates'
    agrees "$queries" "$@"
}

# takes CYCLES NS: the last benchmark did, as it must with every toolchain.
takes() {
    holds ".cycles == $1 and .sim_time_ns == $2"
}

# states_benchmark NAME STATISTICS: the manual has this row for a join on the default machine.
states_benchmark() {
    states docs/unification-engine.md '.[0] | ["'"$1"'", (.answers, .candidates, .cycles | grouped),
        (.sim_time_ns | ms), .bottleneck,
        (.units | to_entries | max_by(.value.busy).key | sub("_"; " "))] | row' "$2"
}
