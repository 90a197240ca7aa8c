# shellcheck shell=sh
# Two kinds of relation, written to $scratch/NAME.pl. They are the same under any awk.
# shellcheck disable=SC2154 # the caller sets $scratch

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
