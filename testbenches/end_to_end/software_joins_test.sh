#!/bin/sh
# The software engines against SWI-Prolog, on random input and on input that is hard on an index.
. testbenches/end_to_end/software.sh
echo "SEED=$SEED"

# on_engine ENGINE EXPRESSION [OPTION...]: EXPRESSION shows that it did its own method's work.
on_engine() {
    engine=$1
    expression=$2
    shift 2
    run 0 join "$program" --queries "$queries" --engine "$engine" --stats "$stats" "$@"
    agrees "$queries" "$program"
    holds ".checked == .answers and .sim_time_ns > 0 and .cycles == 0 and (.software | $expression)"
    jq 'del(.host)' "$stats" | cat - "$out" >"$scratch/first"
    run 0 join "$program" --queries "$queries" --engine "$engine" --stats "$stats" "$@"
    jq 'del(.host)' "$stats" | cat - "$out" | cmp - "$scratch/first" || fail "$engine varies"
    # Answers that are only counted are not built, which must change no statistic.
    jq 'del(.host, .checked, .joined_and_checked)' "$stats" >"$scratch/built"
    run 0 join "$program" --queries "$queries" --engine "$engine" --stats "$stats" "$@" \
        --count --no-check
    prints "$(jq .answers "$scratch/built")"
    jq 'del(.host, .checked, .joined_and_checked)' "$stats" | cmp - "$scratch/built" ||
        fail "$engine counts differently"
}

oracle generate "$SEED" "$program" "$queries"
on_engine nested '.build_steps + .search_steps == 0'
on_engine sort '.search_steps > 0' --set index.order=family
on_engine trie '.backtracks > 0'
on_engine lattice '.derived > 0'
on_engine lattice '.extraction_steps > 0' --set lattice.processors=4
on_engine lattice-up '.derived > 0'
on_engine prefix-net '.search_steps > 0'
on_engine outline '.search_steps > 0'
on_engine hash '.code_rejections > 0' --set index.hash_nodes=1

# Both prefix methods pass exactly Morita's pairs.
for order in level family; do
    pairs=$(oracle candidates $order "$program")
    for engine in sort prefix-net; do
        run 0 join "$program" -q 'r(X,Y,_), s(X,Y,_)' --engine $engine --set index.order=$order \
            --stats "$stats"
        holds ".candidates == $pairs"
    done
done

# Nothing below a failure is tried: the three instances of f(X,X) never meet f(a,b).
given 'l(f(X,X)). l(f(a,a)). l(f(b,b)). l(f(g(Y),g(Y))). r(f(a,b)).'
run 0 join "$program" -q 'l(T), r(T)' --engine lattice --stats "$stats"
holds '.candidates == 1 and .answers == 0'

# Only the lowest of a chain is compared.
given 'l(_). l(f(_,_)). l(f(a,_)). l(f(a,b)). r(f(_,b)).'
run 0 join "$program" -q 'l(T), r(T)' --engine lattice-up --stats "$stats"
holds '.answers == 4 and .software.derived == 3'

# Hashing and outlines are blind below their depth.
seq -f 'p([a,b,c,%.0f]).' 100 >"$program"
for expectation in 'sort == 100' 'hash > 2000' 'outline == 10000'; do
    run 0 join "$program" -q 'p(T), p(T)' --engine "${expectation%% *}" --count --stats "$stats"
    holds ".candidates ${expectation#* }"
done

# An insert adds to the trie and does not rebuild it.
given 'p(f(a,b)). p(f(a,c)).'
statements 'join p(f(a,_)).' 'insert p(f(a,d)).' 'delete p(f(a,b)).' 'select p(f(a,_)).'
run 0 run "$script" --engine trie --stats "$stats"
holds '.software.trie_cells == 5 and .answers == 4'

# variables X N prints X1,...,XN. doublings X N prints f(X0,X0),f(X1,X1),... to match them.
variables() {
    seq -s , -f "$1%.0f" "$2"
}
doublings() {
    seq "$2" | awk -v x="$1" '{ printf "%sf(%s%d,%s%d)", (NR > 1 ? "," : ""), x, NR - 1, x, NR - 1 }'
}
list=$(seq -s , 100000)
given "long([$list]). long([1,2|_]). open([$(variables X 100000)])." \
    "shifted([X0,$(variables X 50000)], [$(variables X 50000),_]). same(X,X)." \
    "huge(g($(variables X 60)), g($(doublings X 60)))." \
    "clash(g($(variables X 60),$(variables Y 60),X60,X0,Y0)," \
    "      g($(doublings X 60),$(doublings Y 60),Y60,a,b))."
asking 'long(L), long(L)' 'long(L), open(L)' 'shifted(A,B), same(A,B)' 'clash(A,B), same(A,B)'
for engine in $software_engines; do
    run 0 join "$program" --queries "$queries" --engine "$engine" --count --no-check
    prints 7
done
# Keys on both sides of the small unifier's 32 variables, and a pair on which it gives up.
given "p(g($(variables X 31),Y,f(Y))). p(g($(variables X 32),f(Y))). p(g($(variables X 31),Y,Y))." \
    "p(g($(variables X 32),f(X32))). p(g($(variables X 30),Y,Z,f(Z)))." \
    "d(g($(variables X 7),$(variables Y 7),X7), g($(doublings X 7),$(doublings Y 7),Y7))." \
    "same(X,X)."
asking 'p(T), p(T)' 'd(A,B), same(A,B)'
on_engine nested '.unified > 5'

# Counting refuses the same answers as building: 22 doublings pass the limit, and 19 do not.
given "over(g($(variables X 22)), g($(doublings X 22))). same(X,X)." \
    "under(g($(variables X 19)), g($(doublings X 19)))."
for engine in hash trie lattice; do
    refuses 3 'limit of 16777216 symbols' join "$program" -q 'over(A,B), same(A,B)' \
        --engine $engine --count --no-check
done
run 0 join "$program" -q 'under(A,B), same(A,B)' --engine hash --count --no-check
prints 1

given "huge(g($(variables X 60)), g($(doublings X 60))). same(X,X)."
for engine in $software_engines; do
    refuses 3 'limit of 16777216 symbols' join "$program" -q 'huge(A,B), same(A,B)' --engine "$engine"
    run 0 solve examples/ancestor.pl -q 'append(Front,Back,[a,b])' --engine "$engine"
    prints_in_any_order 'append([],[a,b],[a,b]).' 'append([a],[b],[a,b]).' 'append([a,b],[],[a,b]).'
done

# The regions for huge pages must not use up a small address space. ASan cannot start in one.
[ -n "${ASAN_OPTIONS:-}" ] || (
    # shellcheck disable=SC3045 # dash and bash have it
    ulimit -v 60000
    run 0 join examples/family.pl -q 'parent(A,B)' --engine hash --count --no-check
)

family="examples/family.pl --engine hash"
# shellcheck disable=SC2086 # several words
{
    refuses 2 'has no waveform' join $family -q 'parent(A,B)' --trace "$scratch/trace.vcd"
    refuses 2 'has no microcode' join $family -q 'parent(A,B)' --microcode examples/first_argument.mc
}

# A signal stops a join that would take minutes and find nothing.
seq -f 'p(%.0f,a).' 100000 >"$program"
status=0
timeout --preserve-status -k 20 1 "$KBSIM" join "$program" -q 'p(A,_), p(_,A)' --engine nested \
    2>"$err" || status=$?
[ "$status" -eq 143 ] || fail "a terminated join gave status $status"
refuses 3 'index.max_candidates' join "$program" -q 'p(A,_), p(_,A)' --engine nested \
    --set index.max_candidates=1
