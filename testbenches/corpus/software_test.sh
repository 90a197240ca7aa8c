#!/bin/sh
# The benchmark joins on the software engines, every answer checked against the reference.
. testbenches/end_to_end/software.sh

# benchmark ANSWERS QUERY FILE...
benchmark() {
    answers=$1
    query=$2
    shift 2
    for engine in $software_engines; do
        [ "$engine $answers" != 'nested 88813' ] || continue # 8,000 million pairs
        run 0 join "$@" -q "$query" --engine "$engine" --count --stats "$stats"
        holds ".answers == $answers and .checked == $answers"
    done
}

benchmark 88813 'hyp(A,B), hyp(B,C)' "$CORPUS/wordnet/wn_hyp.pl"
benchmark 594968 'thm(i(A,B)), thm(A)' "$CORPUS/metamath/pm_steps.pl"
benchmark 10593 'pm(_,i(A,B)), pm(_,A)' "$CORPUS/metamath/pm_theorems.pl"
benchmark 6309 'bond(D,A,_,_), atm(D,A,_,_,_)' "$CORPUS/mutagenesis/muta_facts.pl"
benchmark 821 'borders(A,B), country(B,_,_,_,_,_,_,_,_,_)' "$CORPUS"/chat80/*.pl
benchmark 1 'ax_maj(e(M,R)), ax_min(M), theorem1(R)' "$CORPUS/metamath/big_unifier.pl"

iso=$CORPUS/iso/unify_occurs_cases.pl
benchmark "$(grep -c '^case.* yes)' "$iso")" 'case(N,X,X,_)' "$iso"

# agree_on COMMAND QUERY FILE: every engine prints the answers of the first, and all are checked.
agree_on() {
    rm -f "$scratch/first"
    for engine in $software_engines; do
        run 0 "$1" "$3" -q "$2" --engine "$engine" --stats "$stats"
        holds '.answers > 0 and .checked == .answers'
        [ -f "$scratch/first" ] || sort "$out" >"$scratch/first"
        sort "$out" | cmp - "$scratch/first" || fail "$engine differs on $1 $2"
    done
}

agree_on select 'hyp(_,100001740)' "$CORPUS/wordnet/wn_hyp.pl"
agree_on select 'thm(i(A,A))' "$CORPUS/metamath/pm_steps.pl"
agree_on solve 'pm(_,i(A,B)), pm(_,A)' "$CORPUS/metamath/pm_theorems.pl"
agree_on solve 'bond(D,A,_,_), atm(D,A,_,_,_)' "$CORPUS/mutagenesis/muta_facts.pl"
