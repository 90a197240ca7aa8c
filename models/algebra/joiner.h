/* Any engine, as resolution and the algebra see it. */
#ifndef KBSIM_ALGEBRA_JOINER_H
#define KBSIM_ALGEBRA_JOINER_H

#include "algebra/answer.h"

typedef bool joiner_query(void *context, const struct query *query, struct answer_sink sink,
                          struct error *error);

/* An insert or a delete that has just been made to a predicate. */
struct change {
    const struct predicate *predicate;
    /* NULL if its last clause is new. Otherwise a flag for each clause that it had before: the
     * others have moved up, and kept their order. */
    const bool *was_deleted;
    size_t old_count;
};

struct joiner {
    void *context;
    joiner_query *join, *select;
    /* The predicate has changed or is going away; NULL stands for all. */
    void (*forget)(void *context, const struct predicate *predicate);
    bool (*update)(void *context, const struct change *change, struct error *error);
    /* Software has handled this many symbols between two joins. */
    bool (*charge)(void *context, uint64_t symbols, struct error *error);
};

#endif
