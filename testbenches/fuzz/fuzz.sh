#!/bin/sh
# Runs one fuzzer for $FUZZ_SECONDS, starting from the project's own examples and from what earlier
# runs found. An input that fails is left in $BUILD/findings.
# usage: fuzz.sh reader|assembler|script|config
set -eu

case $1 in
reader) examples='examples/*.pl examples/*.p testbenches/end_to_end/*.pl' ;;
assembler) examples='firmware/*.mc examples/*.mc' ;;
script) examples='examples/*.kbs' ;;
config) examples='examples/*.ini' ;;
esac
inputs=$BUILD/inputs/$1
log=$BUILD/$1.log
mkdir -p "$inputs" "$BUILD/findings"
# shellcheck disable=SC2086 # the patterns are for the shell
cp $examples "$inputs"

if "$BUILD/fuzz_$1" -seed="${SEED:-1}" -max_total_time="$FUZZ_SECONDS" -max_len=2048 -timeout=20 \
    -close_fd_mask=2 -dict=testbenches/fuzz/words.dict -artifact_prefix="$BUILD/findings/$1-" \
    "$inputs" >"$log" 2>&1; then
    echo "ok      $1 with SEED=${SEED:-1}: $(tail -n 1 "$log")"
else
    tail -n 60 "$log"
    echo "FAILED  $1 with SEED=${SEED:-1}; run $BUILD/fuzz_$1 on the input named above"
    exit 1
fi
