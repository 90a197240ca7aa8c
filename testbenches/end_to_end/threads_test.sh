#!/bin/sh
# Engines on threads give the results of one thread, and of lock step.
. testbenches/end_to_end/common.sh
. scripts/generated-facts.sh

formulas formulas 50
hierarchy hierarchy 1500

outcome() {
    rm -f "$scratch/log"
    run 0 "$@" --stats "$stats" --timeline "$scratch/timeline.json"
    holds '.engines.engine_1.jobs > 0'
    jq 'del(.host, .config)' "$stats" | cat - "$out" "$scratch/timeline.json"
    [ ! -f "$scratch/log" ] || cat "$scratch/log"
}

same() {
    outcome "$@" --set sim.threads=1 >"$scratch/one"
    for setting in sim.threads=2 sim.threads=5; do
        outcome "$@" --set $setting >"$scratch/several"
        cmp "$scratch/one" "$scratch/several" >&2 || fail "$setting differs: $*"
    done
    run 0 "$@" --stats "$stats" --set sim.threads=2 --set sim.lockstep=on
    jq 'del(.host, .config)' "$stats" | cat - "$out" >"$scratch/in_step"
    head -c "$(wc -c <"$scratch/in_step")" "$scratch/one" | cmp - "$scratch/in_step" >&2 ||
        fail "lock step differs: $*"
}

set -- join "$scratch/formulas.pl" -q 'thm(i(A,B)), thm(A)' --set ue.engines=4
same "$@"
same "$@" --set memory.max_ports=3 --set memory.page_words=16
same "$@" --set ue.topology=network --set ue.string_words=20 --set ue.sorters=2
same "$@" --log "$scratch/log" --log-to 19ms
set -- join "$scratch/hierarchy.pl" -q 'hyp(A,B), hyp(B,C)' --set ue.sort_stages=6
same "$@" --set ue.engines=3
same "$@" --set ue.engines=8 --set memory.word_ns=400 --set disk.model=none

# ---- A failure on one thread is reported as on any other
hang() {
    run 1 join "$scratch/hierarchy.pl" -q 'hyp(A,B), hyp(B,C)' --set ue.engines=4 \
        --set ue.sort_stages=6 --set sim.watchdog_cycles=3 --set "sim.threads=$1"
    says 'the engine has hung'
    cat "$err"
}
[ "$(hang 1)" = "$(hang 3)" ] || fail 'a hang is reported differently on threads'
