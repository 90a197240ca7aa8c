# shellcheck shell=sh
# What CLARE's end-to-end tests share, after common.sh.
# shellcheck disable=SC2154 # common.sh sets the paths

# adds_up: the times and each filter's cycles make their wholes.
adds_up() {
    holds '(.time | add) == .sim_time_ns'
    # shellcheck disable=SC2016 # jq's variable
    holds '.cycles as $all | all(.units[]; .busy + .starved + .blocked == $all)'
}

# same_in_lockstep ARGUMENT...: passing over the clocks in which a filter waits changes no figure,
# and neither do the values with which its registers power up.
same_in_lockstep() {
    for lockstep in off on; do
        [ $lockstep = on ] && power_up=$SEED || power_up=0
        run 0 "$@" --set sim.lockstep=$lockstep --set "sim.power_up_seed=$power_up" --stats "$stats"
        jq 'del(.host, .config)' "$stats" | cat - "$out" >"$scratch/$lockstep"
    done
    diff "$scratch/off" "$scratch/on" >&2 || fail "lock-step differs: $*"
}

# same_in_all_modes ARGUMENT...: the modes print the same. The statistics are left in
# $scratch/MODE.json, and in $stats for `both`.
same_in_all_modes() {
    for mode in software auto fs2 fs1 both; do
        run 0 "$@" --set clare.mode=$mode --stats "$stats"
        adds_up
        holds '.checked == .answers'
        cp "$stats" "$scratch/$mode.json"
        [ $mode != software ] || cp "$out" "$scratch/software.out"
        cmp "$scratch/software.out" "$out" || fail "clare.mode=$mode prints other answers: $*"
    done
}
