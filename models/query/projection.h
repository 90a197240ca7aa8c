/* A join whose answers are wanted only as instances of one term. */
#ifndef KBSIM_MODELS_QUERY_PROJECTION_H
#define KBSIM_MODELS_QUERY_PROJECTION_H

#include "models/query/joiner.h"

struct projection {
    const struct symbols *symbols;
    struct joiner joiner;
    const struct cell *head; /* shares the query's variables, and may have more of them */
    void *context;
    /* Gets each instance, duplicates too, and may change its cells. */
    bool (*take)(void *context, struct cell *instance, struct error *error);
};

/* The query's variable count covers the head too. The host is charged for the instances. */
bool projection_join(const struct projection *projection, const struct query *query,
                     struct error *error);

#endif
