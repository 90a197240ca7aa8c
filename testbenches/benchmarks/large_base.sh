#!/bin/sh
# Time and memory for the generated knowledge base, from a tenth of its size to all of it. `load` is
# a run that asks only of the smallest predicate; `query` selects from every predicate, so that
# all the files and indexes are built.
# usage: testbenches/benchmarks/large_base.sh, from the repository's root
. testbenches/end_to_end/common.sh

base=$scratch/base.pl
queries=$scratch/queries.pl

measure() {
    run 0 select "$base" "$@" --count --stats "$stats"
    holds '.checked == .answers'
    jq -r '[.host.wall_s, .host.peak_memory_bytes / 1e6, .answers] | @tsv' "$stats"
}

printf '%9s %8s %8s %8s %9s %8s %8s\n' facts load_s load_MB queries query_s query_MB answers
for tenths in 1 3 10; do
    "$KBSIM" generate --set generate.predicates=$((300 * tenths)) \
        --set generate.rules=$((3000 * tenths)) --set generate.facts=$((300000 * tenths)) >"$base"
    sed -n 's|^:- dynamic \(.*\)/2\.|\1(e7,_).|p; s|^:- dynamic \(.*\)/3\.|\1(e7,_,_).|p
        s|^:- dynamic \(.*\)/4\.|\1(e7,_,_,_).|p' "$base" >"$queries"
    load=$(measure -q "$(tail -n 1 "$queries")")
    query=$(measure --queries "$queries")
    echo $((300000 * tenths)) "$load" $((300 * tenths)) "$query" |
        awk '{ printf "%9d %8.2f %8.0f %8d %9.2f %8.0f %8d\n", $1, $2, $3, $5, $6, $7, $8 }'
done
