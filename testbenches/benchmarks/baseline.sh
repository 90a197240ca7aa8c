# shellcheck shell=sh
# This kbsim against an older one, $BASELINE_KBSIM, after stopwatch.sh and workloads.sh.
# shellcheck disable=SC2154,SC2317 # common.sh sets the paths; race calls the functions by name

older() { "$BASELINE_KBSIM" "$@" --count --stats "$scratch/older.json"; }
newer() { "$KBSIM" "$@" --count --stats "$scratch/newer.json"; }
unthreaded() { "$KBSIM" "$@" --count --stats "$scratch/unthreaded.json" --set sim.threads=1; }

# rate RUNNER WORK: so much of a jq expression in a second. The two may simulate different amounts.
rate() {
    jq --argjson seconds "$(seconds "$1")" "($2) / \$seconds" "$scratch/$1.json"
}
all_cycles='[.engines[].cycles] | add'

# race_baseline 'FUNCTION...' ARGUMENT...
race_baseline() {
    race "$@"
    cmp -s "$scratch/older" "$scratch/newer" || fail "the two count differently: $*"
}

# baseline_row NAME QUERY FILE..., if NAME is in $wanted
baseline_row() {
    name=$1
    shift
    case " $wanted " in *" $name "*) ;; *) return 0 ;; esac
    race_baseline "$contenders" join --set "ue.engines=$engines" -q "$@"
    row "$name" "$(rate newer "$all_cycles")" "$(rate older "$all_cycles")"
    [ "$engines" -eq 1 ] ||
        echo "$name $(seconds unthreaded) $(seconds newer)" >>"$scratch/threads.rows"
}

part_baseline() {
    [ -n "${BASELINE_KBSIM:-}" ] || fail 'the part baseline needs BASELINE=COMMIT'
    contenders='older newer' engines=1 wanted='formulas detachment principia'
    table 'Cycles a second in joins that keep the elements busy' kbsim baseline 'at least' 3
    each_join baseline_row
    wanted='hierarchy wordnet'
    table 'The same in joins that keep the sorter busy' kbsim baseline 'at least' 2
    each_join baseline_row

    contenders='older newer unthreaded' engines=4 wanted='formulas detachment'
    table 'The same with four engines' kbsim baseline 'at least' 5
    each_join baseline_row
    table 'Four engines on all cores against one' one_thread_s kbsim_s 'at least' 1.6
    rows_of threads

    table 'An FS2 scan of 500,000 clauses, simulated seconds a second' kbsim baseline 'at least' 2
    hierarchy scan 500000
    for query in 'hyp(100000007,X)' 'hyp(X,X)'; do
        race_baseline 'older newer' select "$scratch/scan.pl" -q "$query" --set clare.mode=fs2
        row "$query" "$(rate newer '.sim_time_ns / 1e9')" "$(rate older '.sim_time_ns / 1e9')"
    done
}
