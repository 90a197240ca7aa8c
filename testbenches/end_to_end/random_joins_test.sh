#!/bin/sh
# Seeded random joins against SWI-Prolog, on machines large and small.
. testbenches/end_to_end/oracle.sh
echo "SEED=$SEED"

program=$scratch/program.pl
queries=$scratch/queries.pl
round=0

# on_machine EXPRESSION SETTING...: EXPRESSION shows that the machine was stretched as intended.
on_machine() {
    expression=$1
    shift
    round=$((round + 1))
    oracle generate "$SEED$round" "$program" "$queries"
    printf '%s\n' "$@" >"$scratch/machine.ini"
    run 0 join "$program" --queries "$queries" --config "$scratch/machine.ini" --stats "$stats"
    agrees "$queries" "$program"
    holds ".checked == .answers and .sim_time_ns == (.time | add) and ($expression)"
    # shellcheck disable=SC2016 # jq's variable
    holds '.cycles as $all | all(.units[]; .busy + .starved + .blocked == $all)'
}

on_machine '.software_fallbacks == 0 and .units.unification.occurs_failures > 0' ue.order=level
on_machine '.units.unification.extra_laps > 0' ue.order=family ue.elements=1
on_machine '.control_processor | .merge_jobs > 0 and .extra_passes > 0' \
    ue.sort_stages=2 ue.stack_words=64 memory.page_words=5 ue.elements=3
on_machine '.units.second_sort.busy > 0 and .control_processor.extra_passes > 0' \
    ue.sorters=2 ue.stack_words=64 ue.engines=2
on_machine '.units.unification.overflows > 0' ue.string_words=10 memory.word_ns=330
on_machine '.engines.engine_2.jobs > 0 and .software_fallbacks > 0' \
    ue.engines=3 ue.topology=network ue.sort_stages=3 ue.string_words=12 disk.count=2

for order in level family; do
    for settings in ue.sort_stages=12 ue.sort_stages=1 ue.stack_words=16 ue.string_words=4; do
        run 0 join "$program" -q 'r(X,Y,_), s(X,Y,_)' --set ue.order=$order --set $settings \
            --stats "$stats"
        holds ".candidates == $(oracle candidates $order "$program")"
    done
done
