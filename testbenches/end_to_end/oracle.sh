# shellcheck shell=sh
# SWI-Prolog as the judge of joins.
. testbenches/end_to_end/common.sh

oracle() {
    swipl -q -f none --on-error=status -g main -t halt testbenches/end_to_end/join_oracle.pl -- "$@"
}

# agrees QUERIES FILE...: the last run, made with --queries, gave SWI-Prolog's answers.
agrees() {
    asked=$1
    shift
    oracle compare "$asked" "$out" "$@" || fail "SWI-Prolog disagrees on $asked"
}

# solves_alike QUERIES FILE...: the same for solve.
solves_alike() {
    asked=$1
    shift
    oracle solved "$asked" "$out" "$@" || fail "SWI-Prolog solves $asked differently"
}
