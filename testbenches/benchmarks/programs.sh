# shellcheck shell=sh
# The part of bench.sh that runs rules and scripts, after workloads.sh.
# shellcheck disable=SC2154,SC2317 # common.sh sets the paths, and race calls the functions by name

closure_rules() {
    cat >"$scratch/above.pl" <<'END'
:- table above/2.
above(X, Y) :- hyp(X, Y).
above(X, Y) :- hyp(X, Z), above(Z, Y).
END
}

# closure_on ENGINE FILE [PROGRAM...]: counts the pairs, under that program if one is given.
closure_on() {
    engine=$1
    facts=$2
    shift 2
    "$@" "$KBSIM" solve "$facts" "$scratch/above.pl" -q 'above(X,Y)' --engine "$engine" --count \
        --no-check --stats "$stats"
}
by_trie() { closure_on trie "$1"; }
by_hash() { closure_on hash "$1"; }
by_sort() { closure_on sort "$1"; }

by_tabling() {
    swipl -q -f none -g 'aggregate_all(count, above(_,_), N), writeln(N)' -t halt "$1" "$scratch/above.pl"
}

# It is given the facts as CSV, and an index that covers its look-ups.
by_sqlite() {
    sqlite3 :memory: 'CREATE TABLE hyp(low INTEGER, high INTEGER)' ".import --csv $scratch/hyp.csv hyp" \
        'CREATE INDEX by_low ON hyp(low, high)' \
        'WITH RECURSIVE above(low, high) AS (SELECT * FROM hyp UNION
             SELECT above.low, hyp.high FROM above JOIN hyp ON above.high = hyp.low)
         SELECT count(*) FROM above'
}

# closure_rows NAME FILE
closure_rows() {
    sed -n 's/^hyp(\(.*\))\..*/\1/p' "$2" >"$scratch/hyp.csv"
    race 'by_tabling by_sqlite by_trie by_hash by_sort' "$2"
    for runner in by_sqlite by_trie by_hash by_sort; do
        cmp -s "$scratch/by_tabling" "$scratch/$runner" || fail "$runner counts $1 differently"
    done
    row "$1, SWI-Prolog" "$(seconds by_tabling)" "$(seconds 'by_trie|by_hash|by_sort')"
    row "$1, SQLite" "$(seconds by_sqlite)" "$(seconds 'by_trie|by_hash|by_sort')"
}

# cost_of_each FILE: the instructions and the bytes for each pair of the closure.
cost_of_each() {
    closure_on hash "$1" valgrind --tool=cachegrind --cache-sim=no \
        --cachegrind-out-file="$scratch/counts" >"$out" 2>"$err"
    instructions=$(sed -n 's/^summary: //p' "$scratch/counts")
    closure_on hash "$1" >"$out" 2>"$err"
    jq -r "\"\\($instructions / .answers) \\(.host.peak_memory_bytes / .answers)\"" "$stats"
}

# clients NAME COUNT: they all queue for one lock.
clients() {
    echo 'insert seat(1).' >"$scratch/$1.pl"
    seq "$2" | sed 's/.*/c& at 0 does begin. c& at 0 does delete seat(0). c& at 0 does commit./' \
        >>"$scratch/$1.pl"
}

part_programs() {
    closure_rules
    hierarchy once 30000
    hierarchy tenfold 300000
    table 'A closure on the fastest of trie, hash and sort' other_s kbsim_s 'at least' 2
    closure_rows hierarchy "$scratch/once.pl"
    [ -z "${CORPUS:-}" ] || closure_rows wordnet "$CORPUS/wordnet/wn_hyp.pl"

    table 'Each pair of a closure, for ten times the facts' tenfold once 'at most' 1.2
    cost_of_each "$scratch/once.pl" >"$scratch/small"
    cost_of_each "$scratch/tenfold.pl" >"$scratch/large"
    row instructions "$(cut -d ' ' -f 1 "$scratch/large")" "$(cut -d ' ' -f 1 "$scratch/small")"
    row bytes "$(cut -d ' ' -f 2 "$scratch/large")" "$(cut -d ' ' -f 2 "$scratch/small")"

    table 'Eight queens on the RTL, with default parameters' answers boards 'at least' 1
    run 0 solve testbenches/end_to_end/classics.pl -q 'queens(8,Board)' --count --stats "$stats"
    holds '.engine == "ue" and .checked == .answers'
    row "$(jq .cycles "$stats") cycles" "$(jq .answers "$stats")" 92

    table 'Ten times the clients' tenfold once 'at most' 12
    clients once 3200
    clients tenfold 32000
    race 'once tenfold' run --count
    row seconds "$(seconds tenfold)" "$(seconds once)"
}
