#!/bin/sh
# What the hardware cannot hold is still answered, and is counted and charged.
. testbenches/end_to_end/oracle.sh

p=$scratch/p.pl
queries=$scratch/queries.pl

# list COUNT PREFIX: PREFIX1,PREFIX2,...
list() {
    seq -s , -f "$2%.0f" "$1"
}

{
    echo "big(long, [$(list 100000 '')])."
    echo "big(longest_held, [$(list 254 a)])."
    echo "big(one_too_long, w([$(list 254 a)]))."
    echo "big(most_variables, f($(list 64 V)))."
    echo "big(too_many_variables, f($(list 65 V)))."
    echo "big(unencodable_variables, [$(list 129 V)])."
    echo "big(largest_arity, f($(list 127 a)))."
    echo "big(unencodable_arity, f($(list 128 a)))."
    echo 'big(anything, _).'
    echo "row(k, $(list 63 c))."
    echo "broad(k, $(list 64 c))."
    echo "broad(j, $(list 64 c))."
    echo 'key(k). key(long). key(_).'
} >"$p"

# falls_back QUERY TUPLES PAIRS
falls_back() {
    echo "$1." >"$queries"
    run 0 join "$p" --queries "$queries" --stats "$stats"
    agrees "$queries" "$p"
    holds ".control_processor | .fallback_tuples == $2 and .fallback_pairs == $3"
    holds ".software_fallbacks == $2 + $3"
}

falls_back 'big(K,_), key(K)' 5 6
holds '.candidates == 10 and .time.control_processor_ns > 200000 * 20 * 500'
falls_back "row(K,$(list 63 _V)), key(K)" 0 0
falls_back "broad(K,$(list 64 _V)), key(K)" 2 3

cat >"$queries" <<END
big(A,T), big(B,T).
big(A,[H|_]), big(B,f(H)), key(A).
big(A,T), big(anything,T), big(B,T).
row(K,$(list 63 V)), row(K,$(list 63 W)), key(K).
big(K,f($(list 128 V))).
END
run 0 join "$p" --queries "$queries"
agrees "$queries" "$p"

# doubling COUNT LAST: a pair whose unifier doubles COUNT times, with LAST against `a` at the end.
doubling() {
    echo "left(f($(list "$1" X), a))."
    echo "right(f($(seq "$1" | awk '{ printf "g(Y%d,Y%d),", $1 - 1, $1 - 1 }') $2), f($(list "$1" Y), _))."
}
echo 'left(X), right(X,X).' >"$queries"

doubling 12 a >"$p"
run 0 join "$p" --queries "$queries" --stats "$stats"
agrees "$queries" "$p"
holds '.answers == 1 and .units.unification.overflows > 0 and .software_fallbacks > 0'

doubling 60 a >"$p"
refuses 3 '16777216 symbols' join "$p" -q 'left(X), right(X,X)'

# However large the unifier grows on the way, a pair that fails is just not an answer.
{
    echo "left(f($(list 60 X), $(list 60 X), a))."
    echo "right(f($(seq 60 | awk '{ printf "g(Y%d,Y%d),", $1 - 1, $1 - 1 }') $(list 60 Y), b))."
} >"$p"
run 0 join "$p" -q 'left(X), right(X)' --count --stats "$stats"
prints 0
holds '.units.unification.overflows == 1'

awk 'BEGIN { n = 2000000; printf "deep("; for (i = 0; i < n; i++) printf "s(";
             printf "z"; for (i = 0; i <= n; i++) printf ")"; print "." }' >"$p"
run 0 join "$p" -q 'deep(s(_))'
cmp "$p" "$out" || fail 'the deep term came back changed'
