/* Runs a search on an engine, one round of joins after another. */
#ifndef KBSIM_MODELS_QUERY_ROUNDS_H
#define KBSIM_MODELS_QUERY_ROUNDS_H

#include "models/query/goal_search.h"

/* Starts with the first three fields set, and then the search is opened. */
struct rounds {
    const struct joiner *joiner;
    uint64_t *count;       /* of the rounds made */
    uint64_t most_dropped; /* the limit of `dropped` */

    struct goal_search search;
    struct procedure *joined; /* whose clauses the join in progress has */
    uint64_t work_at_review;  /* when dormant tables were last looked for */

    struct error held; /* the search's failure, until the join in progress ends */
    uint64_t dropped;  /* symbols in that join's results since */
};

/* Until the search, which has its rules, ends or fails. */
bool rounds_run(struct rounds *rounds, struct error *error);

/* For the symbols that the host has handled since it was last charged. */
bool rounds_charge_host(struct rounds *rounds, struct error *error);

#endif
