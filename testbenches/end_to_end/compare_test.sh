#!/bin/sh
# kbsim compare.
. testbenches/end_to_end/software.sh

shows() {
    grep -qE -- "$1" "$out" || fail "the table lacks: $1"
}

given 'l(f(X,a)). l(f(g(a),b)). l(h(c)). r(f(b,b)). r(f(g(_),_)).'
run 0 compare "$program" -q 'l(T), r(T)' --stats "$stats"
shows '^ue +2 +3 +66.7% +[0-9,]+ cycles +[0-9.]+ ms +[0-9.]+ +-$'
shows '^clare +2 +[0-9]+ +[0-9]{2}[.]'
shows '^On clare, it selected .* in mode .*; its host joined'
shows 'Speed-up is over [a-z-]+, the fastest software'
holds '.engines | all(.sim_time_ns > 0 and .unifications >= .answers)
    and (del(.ue, .clare) | map(.speed_up) | max) == 1
    and (.ue.speed_up * .ue.sim_time_ns / (.hash.speed_up * .hash.sim_time_ns) - 1 | fabs < 1e-4)'
shows '^nested +2 +6 +33.3% +[0-9]+ steps +[0-9.]+ ms +[0-9.]+ +[0-9.]+ [mun]?s$'
shows '^sort +2 +3 +66.7% '
shows '^trie +2 +2 +100.0% '
for engine in ue $software_engines; do
    holds ".engines[\"$engine\"] | .answers == 2 and .checked == 2"
done
holds '.host.engine_s | length == 8'
jq 'del(.host)' "$stats" >"$scratch/first"
run 0 compare "$program" -q 'l(T), r(T)' --stats "$stats"
jq 'del(.host)' "$stats" | cmp - "$scratch/first" || fail 'the statistics vary'

asking 'l(f(_,b))' 'r(_)'
run 0 compare "$program" --queries "$queries" --engine clare,hash --no-check --stats "$stats"
holds '.engines | keys == ["clare", "hash"] and all(.answers == 3 and .checked == 0)'
shows 'not checked'

seq -f 'p(%.0f).' 10000 >"$program"
run 0 compare "$program" -q 'p(A), p(A)' --engine nested,hash
shows '^nested +no result: .*50 million \(index.max_candidates\)'
shows '^hash +10,000 +10,000 '

refuses 2 'needs a Prolog file' compare -q 'p(A)'
refuses 2 'needs either --query' compare "$program"
refuses 2 "no engine 'tree'" compare "$program" -q 'p(A)' --engine hash,tree
refuses 2 'unknown predicate' compare "$program" -q 'q(A)'
refuses 2 'no waveform' compare "$program" -q 'p(A)' --trace "$scratch/trace.vcd"
refuses 2 'no option --count' compare "$program" -q 'p(A)' --count
