#!/bin/sh
# The server's search modes, joins and resolution on CLARE, and the generated knowledge base.
. testbenches/end_to_end/oracle.sh
. testbenches/end_to_end/clare_common.sh
echo "SEED=$SEED"

program=$scratch/program.pl
queries=$scratch/queries.pl

# Random joins against SWI-Prolog, by each method in each mode.
oracle generate "$SEED" "$program" "$queries"
for method in selections host; do
    same_in_all_modes join "$program" --queries "$queries" --engine clare --set clare.join=$method
    agrees "$queries" "$program"
    holds "(.host_processor.join_tables > 0) == (\"$method\" == \"host\") and .answers > 0"
done
run 0 join "$program" --queries "$queries" --engine clare
agrees "$queries" "$program"

# The two machines give the same answers to a search and to a script.
same_on_both_machines() {
    run 0 "$@" --engine ue
    LC_ALL=C sort "$out" >"$scratch/ue"
    run 0 "$@" --engine clare
    LC_ALL=C sort "$out" | diff "$scratch/ue" - >&2 || fail "the machines differ: $*"
}
same_on_both_machines solve examples/ancestor.pl -q 'append(Front,Back,[a,b])'
same_on_both_machines run examples/algebra.kbs

# 4,000 records of 16 words are 500 sectors, and their entries of 3 words are 94.
awk 'BEGIN { for (i = 0; i < 4000; i++) print "w(" i ",c" i % 2 ",f(a,b,c,d,e,f,g,h,i,j,k,l))." }
    END { print "key(5). key(3000)." }' /dev/null >"$program"
same_in_all_modes select "$program" -q 'w(1234,C,F)' --set fs1.codeword_bits=64
prints 'w(1234,c0,f(a,b,c,d,e,f,g,h,i,j,k,l)).'
holds '.units.fs1 | .entries == 4000 and .bytes == 48000 and .passed < 100'
holds '.units.fs2.clauses == .units.fs1.passed and .candidates == 1'
holds '.disk.sectors > 94 and .disk.sectors <= 94 + .units.fs1.passed and .disk.turns_lost == 0'
stats=$scratch/fs1.json holds '.candidates == .units.fs1.passed and .units.fs2.searches == 0'
stats=$scratch/fs2.json holds '.disk.sectors == 500 and .units.fs1.searches == 0'
stats=$scratch/software.json holds '.disk.sectors == 500 and .cycles == 0 and .candidates == 4000'
stats=$scratch/auto.json holds '.selections.fs1 + .selections.both == 1'

# Two partial answers are worth two selections; 4,000 are not.
run 0 join "$program" -q 'w(K,C,F), key(K)' --engine clare --count --stats "$stats"
holds '.answers == 2 and (.selections | add) == 3 and .host_processor.join_tables == 0'
run 0 join "$program" -q 'w(K,C,_), w(K,C,_)' --engine clare --count --stats "$stats"
holds '.answers == 4000 and (.selections | add) == 2 and .host_processor.join_tables == 1'

# FS1 fills, and at 100 kB/s it falls behind the disk; neither loses a clause.
same_in_all_modes select "$program" -q 'w(K,c1,F)'
holds '.answers == 2000 and .units.fs1.full_stops == 1'
head -n 100 "$program" >"$scratch/few.pl"
set -- select "$scratch/few.pl" -q 'w(K,c1,F)' --set clare.mode=both
same_in_lockstep "$@"
same_in_lockstep "$@" --set disk.model=none
same_in_lockstep "$@" --set fs1.kilobytes_per_s=100
holds '.answers == 50 and .units.fs1.overruns > 0 and .units.fs1.entries == 100'

# The generator keeps to its sizes and its seed.
set -- generate --set generate.predicates=30 --set generate.rules=300 --set generate.facts=3000
run 0 "$@"
cp "$out" "$program"
[ "$(grep -c '^:- dynamic' "$out") $(grep -c ') :- ' "$out") $(grep -vc ':-' "$out")" = \
    '30 300 3000' ] || fail 'the generated base has other sizes'
run 0 "$@"
cmp "$program" "$out" || fail 'one seed gave two texts'
run 0 "$@" --set generate.seed=2
! cmp -s "$program" "$out" || fail 'two seeds gave one text'
same_on_both_machines solve "$program" -q 'p24(X,Y)'
refuses 2 'generate takes no operand' generate base.pl
if "$KBSIM" generate >/dev/full 2>"$err"; then fail 'a failed write went unnoticed'; fi
says 'standard output'
