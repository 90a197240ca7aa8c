#!/bin/sh
# The smaller benchmark joins, the big unifier and the ISO pairs, against SWI-Prolog.
. testbenches/corpus/benchmark.sh

for order in level family; do
    benchmark $order 88813 'hyp(A,B), hyp(B,C)' "$CORPUS/wordnet/wn_hyp.pl"
    holds '.candidates == 88813'
    takes 4881034 915426200
    benchmark $order 10593 'pm(_,i(A,B)), pm(_,A)' "$CORPUS/metamath/pm_theorems.pl"
    if [ $order = level ]; then takes 746197 94979000; else takes 746430 95002200; fi
    benchmark $order 6309 'bond(D,A,_,_), atm(D,A,_,_,_)' "$CORPUS/mutagenesis/muta_facts.pl"
    takes 313815 217770000

    # 665 of these join facts. The others join the head of the one rule, whose body is carried.
    benchmark $order 821 'borders(A,B), country(B,_,_,_,_,_,_,_,_,_)' "$CORPUS"/chat80/*.pl
    takes 24419 31188500
    says 'contai.pl:26'
    [ "$(grep -c '^borders' "$out")" -eq 665 ] || fail 'the facts of borders do not give 665'
done

big=$CORPUS/metamath/big_unifier.pl
echo 'ax_maj(e(M,R)), ax_min(M). ax_maj(e(M,R)), ax_min(M), theorem1(R).' >"$queries"
run 0 join "$big" --queries "$queries" --stats "$stats"
agrees "$queries" "$big"
holds '.answers == 2'

# case(N,X,X,_) selects the pairs that unify, which the file marks `yes`.
iso=$CORPUS/iso/unify_occurs_cases.pl
run 0 join "$iso" -q 'case(N,X,X,_)' --stats "$stats"
holds '.software_fallbacks == 0'
[ "$(grep -c ',yes)\.$' "$out")" -eq "$(grep -c '^case.* yes)' "$iso")" ] || fail 'a pair is lost'
! grep ',no)\.$' "$out" || fail 'a pair unified that must not'
