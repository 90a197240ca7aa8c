#!/bin/sh
# Compares the reader and the writer with SWI-Prolog: terms that go through kbsim must come back,
# under the standard operators, as what SWI-Prolog reads from the input.
set -eu

KBSIM=${KBSIM:-build/kbsim}
SEED=${SEED:-1}
echo "SEED=$SEED"

here=$(dirname "$0")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

oracle() {
    swipl -q -f none --on-error=status -g main -t halt "$here/syntax_oracle.pl" -- "$@"
}

oracle generate "$SEED" "$scratch/random.pl"
for input in "$here/syntax_cases.pl" "$scratch/random.pl"; do
    if ! LC_ALL=C "$KBSIM" join "$input" -q 't(N,X)' >"$scratch/answers" 2>"$scratch/report"; then
        cat "$scratch/report" >&2
        exit 1
    fi
    oracle compare "$input" "$scratch/answers"
done
