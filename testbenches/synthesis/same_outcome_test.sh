#!/bin/sh
# kbsim on a netlist ($KBSIM) against kbsim on the RTL that it was made from ($RTL_KBSIM): the
# same answers, cycles and every other statistic, and SWI-Prolog agrees with the answers. The
# netlist powers up with random values.
. testbenches/end_to_end/oracle.sh
echo "SEED=$SEED"

netlist=$KBSIM
rtl=$(realpath "$RTL_KBSIM")
! cmp -s "$netlist" "$rtl" || fail 'the two programs are one'
program=$scratch/program.pl
queries=$scratch/queries.pl
round=0

# same EXPRESSION SETTING...: EXPRESSION shows that the hardware did what the round is for.
same() {
    expression=$1
    shift
    round=$((round + 1))
    oracle generate "$SEED$round" "$program" "$queries"
    printf '%s\n' "$@" disk.model=none >"$scratch/machine.ini"
    set -- join "$program" --queries "$queries" --config "$scratch/machine.ini" --stats "$stats"

    KBSIM=$rtl
    run 0 "$@" --engine "$engine"
    jq 'del(.host, .config)' "$stats" | cat - "$out" >"$scratch/from_rtl"
    KBSIM=$netlist
    run 0 "$@" --engine "$engine" --set "sim.power_up_seed=$SEED$round"
    jq 'del(.host, .config)' "$stats" | cat - "$out" | diff "$scratch/from_rtl" - >&2 ||
        fail "the netlist differs from the RTL: $(xargs <"$scratch/machine.ini")"
    agrees "$queries" "$program"
    holds ".answers > 0 and .cycles > 0 and ($expression)"
    echo "$engine: the same $(jq -r '"\(.answers) answers in \(.cycles) cycles"' "$stats")"
}

engine=ue
same '.units.unification.occurs_failures > 0' ue.order=level
same '.control_processor.merge_jobs > 0 and .units.unification.overflows > 0' \
    ue.order=family ue.topology=network ue.sort_stages=2 ue.stack_words=64 ue.string_words=10

engine=clare
same '.operations.DB_STORE.count > 0 and .operations.DB_FETCH.count > 0' \
    clare.mode=fs2 clare.join=selections
same '.units.fs1.passed > 0 and .units.fs2.clauses > 0' clare.mode=both clare.join=selections
