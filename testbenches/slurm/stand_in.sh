#!/bin/sh
# Stands in for the Slurm command that it is named as, for sites that one node cannot imitate. The
# site is the folder $SITE, whose files say how it behaves:
#
#   cluster    the jobs go to this cluster, which squeue and scancel must name
#   config     what scontrol shows
#   limit      MaxSubmitJobs
#   state      a job stays in this state, until the file goes; then it runs
#
# A job runs when squeue next finds it free to, and is gone by the time squeue answers.
set -eu

option() {
    name=$1
    shift
    printf '%s\n' "$@" | sed -n "s/^--$name=//p"
}

cluster=$(cat "$SITE/cluster" 2>/dev/null || true)
sees_job() {
    [ -e "$SITE/job" ] && [ "$(option clusters "$@")" = "$cluster" ]
}

case ${0##*/} in
scontrol) cat "$SITE/config" ;;
sbatch)
    last=$(option array "$@" | sed 's/^0-//; s/%.*//')
    if [ "$last" -ge "$(cat "$SITE/limit" 2>/dev/null || echo 1000)" ]; then
        echo 'sbatch: error: AssocMaxSubmitJobLimit' >&2
        exit 1
    fi
    for script; do :; done
    printf '%s\n' "$last" "$script" >"$SITE/job"
    echo "77${cluster:+;$cluster}"
    ;;
scancel)
    ! sees_job "$@" || [ -n "${SCANCEL_PARTITION:-}" ] || rm "$SITE/job"
    ;;
squeue)
    [ -z "$(option clusters "$@")" ] || echo "CLUSTER: $(option clusters "$@")"
    sees_job "$@" && [ -z "${SQUEUE_PARTITION:-}" ] || exit 0
    if [ -e "$SITE/state" ]; then
        [ "$(option states "$@")" != all ] || cat "$SITE/state"
        exit 0
    fi
    for task in $(seq 0 "$(head -n 1 "$SITE/job")"); do
        env -u STALE_READS SLURM_ARRAY_JOB_ID=77 SLURM_ARRAY_TASK_ID="$task" sh "$(tail -n 1 "$SITE/job")"
    done
    rm "$SITE/job"
    echo COMPLETED
    ;;
esac
