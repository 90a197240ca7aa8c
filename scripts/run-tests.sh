#!/bin/sh
# Runs test programs, as many at once as there are cores. Prints a line for each, and all that a
# failed one said. Their logs stay in $BUILD/logs.
# usage: run-tests.sh PROGRAM...
set -eu

logs=${BUILD:-build}/logs
hang_s=1800 # only so that a hung test fails and does not wait for ever

if [ "${1:-}" = --one ]; then
    name=$(basename "$(dirname "$2")").$(basename "$2" .sh)
    started=$(date +%s)
    if timeout "$hang_s" "$2" </dev/null >"$logs/$name.log" 2>&1; then
        printf 'ok      %-40s %3d s\n' "$name" $(($(date +%s) - started))
    else
        mv "$logs/$name.log" "$logs/$name.failed"
        printf 'FAILED  %s\n' "$name"
    fi
    exit 0
fi

rm -rf "$logs"
mkdir -p "$logs"
echo "Running $# test programs with SEED=${SEED:-1}"
printf '%s\n' "$@" | xargs -n 1 -P "$(nproc)" "$0" --one

find "$logs" -name '*.failed' -exec tail -v -n 60 {} \;
passed=$(find "$logs" -name '*.log' | wc -l)
echo "$passed passed, $(($# - passed)) failed"
[ "$passed" -eq $# ]
