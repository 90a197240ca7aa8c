# shellcheck shell=sh
# The benchmarks' inputs, after common.sh.
# shellcheck disable=SC2154 # common.sh sets $scratch

. scripts/generated-facts.sh

# each_join FUNCTION: calls it with each join's NAME, QUERY and FILE...
each_join() {
    hierarchy hierarchy 30000
    formulas formulas 150
    $1 hierarchy 'hyp(A,B), hyp(B,C)' "$scratch/hierarchy.pl"
    $1 formulas 'thm(i(A,B)), thm(A)' "$scratch/formulas.pl"
    [ -n "${CORPUS:-}" ] || return 0
    $1 wordnet 'hyp(A,B), hyp(B,C)' "$CORPUS/wordnet/wn_hyp.pl"
    $1 detachment 'thm(i(A,B)), thm(A)' "$CORPUS/metamath/pm_steps.pl"
    $1 principia 'pm(_,i(A,B)), pm(_,A)' "$CORPUS/metamath/pm_theorems.pl"
    $1 mutagenesis 'bond(D,A,_,_), atm(D,A,_,_,_)' "$CORPUS/mutagenesis/muta_facts.pl"
    $1 borders 'borders(A,B), country(B,_,_,_,_,_,_,_,_,_)' "$CORPUS"/chat80/*.pl
}
