# shellcheck shell=sh
# What the end-to-end tests share. They run from the repository's root and stop at the first failure.
set -eu

KBSIM=$(realpath "${KBSIM:-build/kbsim}")
BUILD=${BUILD:-build}
SEED=${SEED:-1}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Where `run` leaves standard output and standard error, and a place for --stats.
out=$scratch/out
err=$scratch/err
stats=$scratch/stats.json

fail() {
    echo "FAILED: $*" >&2
    [ ! -s "$err" ] || cut -c 1-300 "$err" | head -n 40 >&2
    exit 1
}

# run STATUS ARGUMENT...: runs kbsim, which must exit with STATUS.
run() {
    wanted=$1
    shift
    status=0
    "$KBSIM" "$@" >"$out" 2>"$err" || status=$?
    [ "$status" -eq "$wanted" ] || fail "kbsim $*: exit status $status, not $wanted"
}

# says TEXT: standard error holds it.
says() {
    grep -qF -- "$1" "$err" || fail "standard error lacks: $1"
}

# prints LINE...: standard output is exactly these lines.
prints() {
    { [ $# -eq 0 ] || printf '%s\n' "$@"; } | diff - "$out" >&2 || fail 'wrong output'
}

# prints_in_any_order LINE...
prints_in_any_order() {
    LC_ALL=C sort "$out" >"$scratch/sorted"
    printf '%s\n' "$@" | LC_ALL=C sort | diff - "$scratch/sorted" >&2 || fail 'wrong answers'
}

# holds EXPRESSION: a jq expression is true of $stats.
holds() {
    jq -e "$1" "$stats" >/dev/null || fail "the statistics do not have: $1"
}

# refuses STATUS TEXT ARGUMENT...: kbsim exits with STATUS, says TEXT and prints no answer.
refuses() {
    refusal=$1
    cause=$2
    shift 2
    run "$refusal" "$@"
    says "$cause"
    [ ! -s "$out" ] || fail "kbsim $*: printed something before it refused"
}
