#!/bin/sh
# The server's modes and joins on real clauses.
. testbenches/end_to_end/oracle.sh
. testbenches/end_to_end/clare_common.sh

queries=$scratch/queries.pl

# selects QUERY FILE...: the modes agree, and auto takes at most 25% longer than the best.
selects() {
    query=$1
    shift
    same_in_all_modes select "$@" -q "$query"
    holds '.answers > 0'
    for mode in software fs1 fs2 both; do
        holds "$(jq .sim_time_ns "$scratch/auto.json") <= 1.25 * $(jq .sim_time_ns "$scratch/$mode.json")"
    done
}

selects 'hyp(X,100002137)' "$CORPUS/wordnet/wn_hyp.pl"
holds '(.units.fs1.passed - .answers) * 100 < .units.fs1.entries'
selects 'ant(A,N,B,N)' "$CORPUS/wordnet/wn_ant.pl"
selects 'thm(i(A,i(B,A)))' "$CORPUS/metamath/pm_steps.pl"
selects 'atm(D,A,c,22,C)' "$CORPUS/mutagenesis/muta_facts.pl"
selects 'atm(d1,A,E,T,C)' "$CORPUS/mutagenesis/muta_facts.pl"
selects 'borders(france,B)' "$CORPUS"/chat80/*.pl
selects 'case(N,X,X,_)' "$CORPUS/iso/unify_occurs_cases.pl"

# joins ANSWERS QUERY FILE...
joins() {
    echo "$2." >"$queries"
    answers=$1
    shift 2
    same_in_all_modes join "$@" --queries "$queries" --engine clare --set clare.join=host
    holds ".answers == $answers"
    run 0 join "$@" --queries "$queries" --engine clare
    agrees "$queries" "$@"
}

joins 88813 'hyp(A,B), hyp(B,C)' "$CORPUS/wordnet/wn_hyp.pl"
joins 10593 'pm(_,i(A,B)), pm(_,A)' "$CORPUS/metamath/pm_theorems.pl"
joins 6309 'bond(D,A,_,_), atm(D,A,_,_,_)' "$CORPUS/mutagenesis/muta_facts.pl"
joins 821 'borders(A,B), country(B,_,_,_,_,_,_,_,_,_)' "$CORPUS"/chat80/*.pl
joins 1 'ax_maj(e(M,R)), ax_min(M)' "$CORPUS/metamath/big_unifier.pl"
