#!/bin/sh
# kbsim sweep --slurm at sites of several kinds, with stand-ins for Slurm's commands.
stand_in=$PWD/testbenches/slurm/stand_in.sh
on_nfs=$(realpath "${BUILD:-build}/stale_nfs/kbsim")
. testbenches/end_to_end/sweep_common.sh

mkdir bin
for command in sbatch squeue scancel scontrol; do
    ln -s "$stand_in" bin/$command
done
export PATH="$scratch/bin:$PATH" SITE="$scratch/site"

new_site() {
    rm -rf site sweep.csv sweep.csv.state
    mkdir site
    echo 'Configuration data' >site/config
}
start() {
    start_sweep join examples/family.pl -q "$grandparents" --vary ue.elements=1..5 --slurm
}
all_are_done() {
    ends_with 0
    read_csv sweep.csv
    holds 'map(.status + .answers) == [range(5) | "ok16"]'
}

echo 'Another cluster, also after kill -9, and filters in the environment'
export SQUEUE_PARTITION=other SCANCEL_PARTITION=other
new_site
echo far >site/cluster
echo PENDING >site/state
start
await grep -qs far sweep.csv.state/cluster
kill -KILL "$sweep"
ends_with 137
start
await grep -q "Waiting for this sweep's" "$told"
kill -TERM "$sweep"
ends_with 143
[ ! -e site/job ] || fail 'the array was not cancelled'
rm site/state
start
all_are_done

for state in REQUEUE_HOLD SPECIAL_EXIT A_STATE_TO_COME; do
    echo "Tasks in $state"
    new_site
    echo $state >site/state
    start
    await grep -q "in the state $state" "$told"
    rm site/state
    all_are_done
done

echo 'Limits on the tasks'
new_site
echo 2 >site/limit
start
all_are_done
says 'an array of 2 tasks'
new_site
echo 'SchedulerParameters     = bf_continue,max_array_tasks=4,sched_interval=1' >>site/config
start
all_are_done
says 'an array of 4 tasks'
new_site
echo 0 >site/limit
start
ends_with 3
says MaxSubmitJobLimit

# Stale until the folder is read, and until well after the queue has emptied.
KBSIM=$on_nfs
for reads in 2 10; do
    echo "NFS, stale for $reads reads of the folder"
    export STALE_READS=$reads
    new_site
    start
    all_are_done
done
