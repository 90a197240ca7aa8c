/* Any engine, as resolution and the algebra see it. */
#ifndef KBSIM_ALGEBRA_JOINER_H
#define KBSIM_ALGEBRA_JOINER_H

#include "algebra/answer.h"

typedef bool joiner_query(void *context, const struct query *query, struct answer_sink sink,
                          struct error *error);

struct joiner {
    void *context;
    joiner_query *join, *select;
    /* The predicate has changed or is going away; NULL stands for all. */
    void (*forget)(void *context, const struct predicate *predicate);
    /* Software has handled this many symbols between two joins. */
    bool (*charge)(void *context, uint64_t symbols, struct error *error);
};

#endif
