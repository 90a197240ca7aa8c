# shellcheck shell=sh
# One benchmark join of the corpus.
. testbenches/end_to_end/oracle.sh

queries=$scratch/queries.pl

# benchmark ORDER ANSWERS QUERY FILE...
benchmark() {
    echo "$3." >"$queries"
    setting=ue.order=$1
    answers=$2
    shift 3
    run 0 join "$@" --queries "$queries" --set "$setting" --stats "$stats"
    cat "$queries" "$err"
    holds ".answers == $answers and .checked == $answers"
    holds '.software_fallbacks * 100 < .candidates'
    agrees "$queries" "$@"
}
