#include "models/software/step_costs.h"

#include <string.h>

static const struct step_costs fitted[] = {
#include "models/software/step_costs.inc"
};

const struct step_costs *step_costs_of(const char *engine)
{
    const struct step_costs *costs = fitted;
    while (strcmp(costs->engine, engine) != 0) {
        costs++;
    }
    return costs;
}

void steps_by_kind(const struct index_counts *counts, uint64_t steps[STEP_KINDS])
{
    steps[STEP_JOIN] = counts->joins;
    steps[STEP_ROW] = counts->rows;
    steps[STEP_TUPLE_CELL] = counts->tuple_cells;
    steps[STEP_INDEXED_ROW] = counts->indexed_rows;
    steps[STEP_INDEXED_CELL] = counts->indexed_cells;
    steps[STEP_NEW_CELL] = counts->trie_cells + counts->ordered_cells;
    steps[STEP_BUILD] = counts->build_steps;
    steps[STEP_PROBE] = counts->probes;
    steps[STEP_PROBE_CELL] = counts->probe_cells;
    steps[STEP_SORT_MOVE] = counts->sort_moves;
    steps[STEP_SEARCH] = counts->search_steps;
    steps[STEP_BACKTRACK] = counts->backtracks;
    steps[STEP_COMPILED_CELL] = counts->compiled_cells;
    steps[STEP_FAST_PAIR] = counts->fast_pairs;
    steps[STEP_FAST_UNIFY] = counts->fast_steps;
    steps[STEP_OTHER_PAIR] =
        (counts->key_pairs ? counts->key_pairs : counts->candidates) - counts->fast_pairs;
    steps[STEP_OTHER_UNIFY] = counts->unify_steps - counts->fast_steps;
    steps[STEP_RESULT] = counts->unified;
    steps[STEP_RESULT_CELL] = counts->result_cells - counts->copied_cells;
    steps[STEP_COPIED_CELL] = counts->copied_cells;
}

struct instructions instructions_for(const struct step_costs *costs,
                                     const struct index_counts *counts)
{
    uint64_t steps[STEP_KINDS];
    uint64_t tenths[2] = {0};
    steps_by_kind(counts, steps);
    for (enum step_kind kind = 0; kind < STEP_KINDS; kind++) {
        tenths[kind >= STEP_PROBE] += steps[kind] * costs->tenths[kind];
    }
    return (struct instructions){tenths[0] / 10, tenths[1] / 10};
}
