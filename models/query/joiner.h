/* Any engine, as resolution and the algebra see it. */
#ifndef KBSIM_MODELS_QUERY_JOINER_H
#define KBSIM_MODELS_QUERY_JOINER_H

#include "models/query/answer.h"

typedef bool joiner_query(void *context, const struct query *query, struct answer_sink sink,
                          struct error *error);

/* What has just been done to a predicate. */
struct change {
    enum {
        CHANGE_INSERT,    /* its last clause is new */
        CHANGE_DELETE,    /* the others have moved up, and kept their order */
        CHANGE_ROLL_BACK, /* it is again as it was before a transaction */
    } kind;
    const struct predicate *predicate;
    size_t old_count, unchanged; /* the clauses that it had, and those at its start that stayed */
    const bool *was_deleted;     /* of a delete: a flag for each clause that it had */
};

struct joiner {
    void *context;
    joiner_query *join, *select;
    /* The predicate has changed or is going away; NULL stands for all. */
    void (*forget)(void *context, const struct predicate *predicate);
    bool (*update)(void *context, const struct change *change, struct error *error);
    /* Software has handled this many symbols between two joins. */
    bool (*charge_symbols)(void *context, uint64_t symbols, struct error *error);
};

#endif
