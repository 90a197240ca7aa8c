/* One unification join of two relations, as the control processor carries it out: on the engines,
 * and in software for whatever the engine cannot hold. */
#ifndef KBSIM_MODELS_UE_JOIN_TASK_H
#define KBSIM_MODELS_UE_JOIN_TASK_H

#include "models/ue/kept_runs.h"
#include "models/ue/machine.h"

/* Receives a result tuple and the clauses behind it. */
struct tuple_sink {
    void *context;
    bool (*take)(void *context, const struct cell *cells, size_t count, const uint32_t *origins,
                 struct error *error);
};

struct join_counts {
    uint64_t possible;   /* all pairs of tuples */
    uint64_t candidates; /* those whose prefixes are compatible */
    uint64_t unified;
};

struct control_counts {
    struct join_counts joins, restrictions;
    uint64_t sort_jobs, merge_jobs, join_jobs, extra_passes;
    uint64_t sorts_saved, run_pages_skipped, stored_pages_skipped, index_instructions;
    uint64_t fallback_tuples, fallback_pairs;
    uint64_t instructions;
};

/* What lasts from one join to the next. */
struct join_context {
    const struct ue_settings *parameters;
    struct ue_machine machine;
    struct control_counts counts;
    kept_runs runs;
    uint64_t queries;
};

struct join_task {
    struct join_context *context;
    const struct join_step *step;
    const struct relation *inputs[2];
    bool is_stored[2]; /* so it outlasts the join */
    struct join_counts *counts;

    /* Results stay in `kept` for a later join or, if that is NULL, go to `sink`. */
    struct relation *kept;
    struct tuple_sink sink;

    /* For a replay, which names variables: what the step is a part of. */
    const struct query *query;
    const struct plan *plan;

    /* Left over by the engine. */
    id_vector rejected[2];   /* ids of tuples in pages */
    id_vector overflowed[2]; /* the left and right ids of pairs */

    id_vector origins; /* scratch */
};

/* Lets the control processor's time pass. */
bool charge_instructions(struct join_context *context, uint64_t instructions, struct error *error);

/* The same for so many symbols of work on a page index. */
bool charge_index_work(struct join_context *context, uint64_t symbols, struct error *error);

/* The clauses behind a pair: the left tuple's, then the right's. Valid until the next call. */
const uint32_t *pair_origins(struct join_task *task, const uint32_t ids[2]);

#endif
