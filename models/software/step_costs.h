/* What each kind of step costs on a 68020. `make fit-costs` counts the instructions of this
 * folder's own code on that processor, and fits the costs to them. */
#ifndef KBSIM_MODELS_SOFTWARE_STEP_COSTS_H
#define KBSIM_MODELS_SOFTWARE_STEP_COSTS_H

#include "models/software/method.h"

/* Those before STEP_PROBE prepare a relation, so they can be done while it is being read. */
enum step_kind {
    STEP_JOIN,
    STEP_ROW,
    STEP_TUPLE_CELL,
    STEP_INDEXED_ROW,
    STEP_INDEXED_CELL,
    STEP_NEW_CELL,
    STEP_BUILD,
    STEP_PROBE,
    STEP_PROBE_CELL,
    STEP_SORT_MOVE,
    STEP_SEARCH,
    STEP_BACKTRACK,
    STEP_COMPILED_CELL,
    STEP_FAST_PAIR,
    STEP_FAST_UNIFY,
    STEP_OTHER_PAIR,
    STEP_OTHER_UNIFY,
    STEP_RESULT,
    STEP_RESULT_CELL,
    STEP_COPIED_CELL,
    STEP_KINDS,
};

struct step_costs {
    const char *engine;
    uint32_t tenths[STEP_KINDS]; /* of an instruction */
};

/* The engine must be a software one. */
const struct step_costs *step_costs_of(const char *engine);

void steps_by_kind(const struct index_counts *counts, uint64_t steps[STEP_KINDS]);

struct instructions {
    uint64_t preparing, joining;
};

struct instructions instructions_for(const struct step_costs *costs,
                                     const struct index_counts *counts);

#endif
