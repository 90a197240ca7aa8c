#!/bin/sh
# Runs a command beside a one-node Slurm of its own. The cluster has its own network, so its ports
# can neither clash nor be reached, and its own process numbers, so nothing outlives the command.
# usage: with_slurm.sh COMMAND...
set -eu
PATH=$PATH:/usr/sbin:/sbin

if [ "$1" != --inside ]; then
    as_user=
    [ "$(id -u)" -eq 0 ] || as_user='--user --map-current-user --keep-caps'
    cluster=$(mktemp -d)
    trap 'rm -rf "$cluster"' EXIT
    trap 'exit 1' HUP INT TERM
    # shellcheck disable=SC2086 # split on purpose
    unshare $as_user --net --uts --pid --mount-proc --kill-child "$0" --inside "$cluster" "$@"
    exit
fi
cluster=$2
shift 2

hostname localhost
ip link set lo up
# Slurm resolves no name unless there is an address besides lo's. This link leads nowhere.
ip link add near type veth peer name far
ip address add 198.51.100.1/32 dev near
ip link set near up

# Any setting of the user's own for Slurm could send a command to another cluster.
for name in $(env | sed -n 's/^\(S\(LURM\|BATCH\|QUEUE\|CANCEL\|CONTROL\|INFO\)_[A-Z_]*\)=.*/\1/p'); do
    unset "$name"
done
export SLURM_CONF="$cluster/slurm.conf"
mkdir "$cluster/state" "$cluster/spool"
cat >"$SLURM_CONF" <<END
ClusterName=kbsim
SlurmctldHost=localhost(127.0.0.1)
SlurmctldPort=16817
SlurmdPort=16818
SlurmUser=$(id -un)
SlurmdUser=$(id -un)
AuthInfo=socket=$cluster/munge.socket
StateSaveLocation=$cluster/state
SlurmdSpoolDir=$cluster/spool
SlurmctldPidFile=$cluster/slurmctld.pid
SlurmdPidFile=$cluster/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
MaxArraySize=4
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2
PartitionName=main Nodes=localhost Default=YES
PartitionName=closed Nodes=localhost State=DOWN
END

give_up() {
    tail -n 20 "$cluster"/*.log >&2
    exit 1
}

await() {
    for _ in $(seq 300); do
        ! "$@" >/dev/null 2>&1 || return 0
        sleep 0.2
    done
    echo "The test's Slurm did not start: $*" >&2
    give_up
}

node_is_idle() {
    [ "$(sinfo --noheader --partition=main --format=%t)" = idle ]
}

mungekey --create --keyfile="$cluster/munge.key"
chmod 711 "$cluster" # munged wants its socket within everyone's reach
munged --foreground --key-file="$cluster/munge.key" --socket="$cluster/munge.socket" \
    --pid-file="$cluster/munged.pid" --seed-file="$cluster/munged.seed" >"$cluster/munged.log" 2>&1 &
await munge --no-input --socket="$cluster/munge.socket"
slurmctld -D >"$cluster/slurmctld.log" 2>&1 &
slurmd -D -N localhost >"$cluster/slurmd.log" 2>&1 &
await node_is_idle

"$@" || give_up
