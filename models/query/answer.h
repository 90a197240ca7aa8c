/* Turns the tuples of a plan's last result back into clauses, in the order of the query's goals. */
#ifndef KBSIM_MODELS_QUERY_ANSWER_H
#define KBSIM_MODELS_QUERY_ANSWER_H

#include "models/query/plan.h"

/* Receives an engine's answers. Returning false stops the engine. */
struct answer_sink {
    void *context;
    bool (*take)(void *context, const struct answer *answer, struct error *error);
    uint64_t *count; /* if not NULL, an engine may add to this in place of building an answer */
};

struct answer_builder {
    const struct plan *plan;
    struct answer_sink sink;
    uint32_t *places;  /* by goal of the query: its place in the plan */
    uint32_t *origins; /* by goal of the query */
    VECTOR(const struct cell *) columns;
    cell_vector cells;
};

struct answer_builder answer_builder_new(const struct plan *plan, struct answer_sink sink);
void answer_builder_free(struct answer_builder *builder);

/* Takes one tuple, with its clauses' indexes in the order of the plan. The context is the builder.
 */
bool answer_builder_take(void *context, const struct cell *cells, size_t count,
                         const uint32_t *origins, struct error *error);

#endif
