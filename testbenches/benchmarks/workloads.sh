# shellcheck shell=sh
# The benchmarks' inputs, after common.sh. The generated ones are the same under any awk.
# shellcheck disable=SC2154 # common.sh sets $scratch

draw='function draw(n) { seed = seed * 48271 % 2147483647; return seed % n } BEGIN { seed = 1 }'

# hierarchy NAME FACTS: a forest of numbers, as WordNet's hypernyms are.
hierarchy() {
    seq "$2" | awk "$draw"'{ printf "hyp(%d,%d).\n", 1e8 + $1, 1e8 + 1 + draw($1) }' >"$scratch/$1.pl"
}

# formulas NAME FACTS: implications over a few variables, as the steps of a proof are.
formulas() {
    seq "$2" | awk "$draw"'
        function formula(depth) {
            if (depth == 0 || (depth < 3 && draw(10) < 3)) return "V" draw(6)
            if (depth < 4 && draw(10) < 2) return "n(" formula(depth - 1) ")"
            return "i(" formula(depth - 1) "," formula(depth - 1) ")"
        }
        { print "thm(" formula(4) ")." }' >"$scratch/$1.pl"
}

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
