#!/bin/sh
# kbsim sweep --slurm. with_slurm.sh gives it the cluster, whose arrays hold at most 4 tasks.
. testbenches/end_to_end/sweep_common.sh

grep -qsx ClusterName=kbsim "${SLURM_CONF:-}" ||
    fail 'this is not the test cluster; use make test-slurm'

queue_holds() {
    [ "$(squeue --noheader --array --format=%i | wc -l)" -eq "$1" ]
}
step() {
    await queue_holds 0
    echo "$1"
}

step 'The array gives what this computer does, with more points than tasks'
set -- sweep join examples/family.pl -q "$grandparents" --vary ue.elements=1,2,8 --engine ue,clare
run 0 "$@" -o local.csv
run 0 "$@" -o slurm.csv --slurm
says 'an array of 4 tasks'
says '[6/6] '
[ -s slurm.png ] || fail 'no plot'
[ "$(cat slurm.csv.state/slurm-*_[0-3].log | grep -c ' 16 answers')" -eq 6 ] ||
    fail 'the tasks did not run the points'
for place in local slurm; do
    read_csv $place.csv
    jq 'map(with_entries(select(.key | startswith("host.") | not)))' "$stats" >$place.json
done
cmp local.json slurm.json

step 'A local sweep goes on under Slurm, and a failed point costs no other'
set -- sweep solve examples/ancestor.pl -q 'append(A,B,[a,b,c])' -o failed.csv
run 0 "$@" --vary solve.max_rounds=50
run 3 "$@" --vary solve.max_rounds=50,1,60 --slurm --jobs 1
says 'an array of 2 tasks'
read_csv failed.csv
holds 'map(.status + .answers) == ["ok4", "failed", "ok4"]'

step 'Awkward names and queries arrive intact'
awkward_sweep --slurm

# Jobs wait in the closed partition for as long as the test likes.
start() {
    start_sweep join examples/family.pl -q "$grandparents" --vary ue.elements=1,2 -o held.csv \
        --slurm --slurm-option=--partition=closed
    await grep -q "$1" "$told"
}

step 'An interruption cancels the array'
start Submitted
kill -TERM "$sweep"
ends_with 143
says 'The job array is cancelled'

step 'Tasks that Slurm ends are failed points'
start Submitted
scancel --partition=closed
ends_with 3
says 'ended with no result'

step 'After kill -9 the sweep finds its array again'
start Submitted
kill -KILL "$sweep"
ends_with 137
start 'Waiting for'
queue_holds 2 || fail 'the points were submitted twice'
scontrol update PartitionName=closed State=UP
ends_with 0
read_csv held.csv
holds 'map(.answers) == ["16", "16"]'

step "sbatch's refusal is passed on"
refuses 3 'Invalid partition' sweep join examples/family.pl -q "$grandparents" --engine ue \
    -o refused.csv --slurm --slurm-option=--partition=absent
echo 'Sweeps work under Slurm.'
