/* Carries out a query's plan with one software method.
 *
 * A predicate is laid out as a table for each choice of join attributes that a query makes. The
 * table and its index then last, and follow inserts and deletes, until the predicate is forgotten.
 */
#ifndef KBSIM_MODELS_SOFTWARE_EXECUTOR_H
#define KBSIM_MODELS_SOFTWARE_EXECUTOR_H

#include "models/query/joiner.h"
#include "models/software/method.h"

struct kept_table {
    const struct predicate *predicate;
    struct table *table;
};

/* One restriction or join, for whoever keeps the time. */
struct step_record {
    const struct predicate *inputs[2]; /* NULL for a table that the query made */
    struct index_counts counts;        /* at its end */
};

/* Starts with the context's method, parameters and symbols set, and the rest zero. It must not
 * move. */
struct executor {
    struct index_context context;
    VECTOR(struct kept_table) kept;
    VECTOR(struct step_record) steps; /* of the last query */
    term_vector attributes;           /* scratch */
    cell_vector tuple;
};

void executor_free(struct executor *executor);

bool executor_join(struct executor *executor, const struct query *query, struct answer_sink sink,
                   struct error *error);

/* NULL stands for all. */
void executor_forget(struct executor *executor, const struct predicate *predicate);
void executor_update(struct executor *executor, const struct change *change);

/* Once, at the end: adds the size of the indexes that are kept to the counts. */
void executor_count_storage(struct executor *executor);

#endif
