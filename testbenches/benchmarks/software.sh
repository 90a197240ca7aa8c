# shellcheck shell=sh
# The software engines against SWI-Prolog, after stopwatch.sh and workloads.sh.
# shellcheck disable=SC2154,SC2317 # common.sh sets the paths; race calls the functions by name

# Reading the clock starts a process, which takes a third as long as a small join.
runs_in_lap=4
address_space_kb=1000000

lap() {
    runs=0
    while [ $((runs += 1)) -le $runs_in_lap ]; do
        "$@" || return
    done
}

trie() { lap "$KBSIM" join -q "$@" --engine trie --count --no-check; }
hashed() { lap "$KBSIM" join -q "$@" --engine hash --count --no-check; }
sorted() { lap "$KBSIM" join -q "$@" --engine sort --count --no-check; }
prolog() { lap swipl -q -f none testbenches/benchmarks/count_join.pl -- "$@"; }

run_seconds() {
    seconds "$1" | awk -v runs=$runs_in_lap '{ print $1 / runs }'
}

software_row() {
    name=$1
    shift
    race 'prolog trie hashed sorted' "$@"
    for runner in trie hashed sorted; do
        cmp -s "$scratch/prolog" "$scratch/$runner" || fail "SWI-Prolog counts $name differently"
    done
    fastest=$(grep -v prolog "$scratch/laps" | sort -n -k 2 | sed 's/ed .*\| .*//; q')
    row "$name ($fastest)" "$(run_seconds prolog)" "$(run_seconds 'trie|hashed|sorted')"
}

part_software() {
    table 'The fastest of trie, hash and sort against SWI-Prolog' prolog_s kbsim_s 'at least' 4
    each_join software_row
    table "The same, both under ulimit -v $address_space_kb" prolog_s kbsim_s 'at least' 4
    (
        # shellcheck disable=SC3045 # dash and bash have it
        ulimit -v $address_space_kb
        each_join software_row
    )
}
