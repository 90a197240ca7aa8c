/* The goal lists that wait to be joined with the clauses of their first goals' predicates.
 *
 * A list whose first goal is p(A1,...,An) is the tuple waiting(A1,...,An,Rest,Instance). Those with
 * the same predicate and the same arguments bound are one relation. Its join has those arguments
 * first in the key, because an engine's filter sees nothing past a variable.
 */
#ifndef KBSIM_MODELS_QUERY_FRONTIER_H
#define KBSIM_MODELS_QUERY_FRONTIER_H

#include "models/query/joiner.h"
#include "models/support/arena.h"
#include "models/support/chains.h"

struct waiting_relation {
    const struct predicate *stored;
    uint32_t bound; /* a bit for each of the first 32 arguments */
    struct predicate tuples;
};

/* Those of one round. Starts as {0}. */
struct frontier {
    VECTOR(struct waiting_relation) relations; /* in the order of their first tuples */
    struct number_map numbers;
    struct arena arena;
};

/* Leaves it empty and ready for use. */
void frontier_free(struct frontier *frontier);

/* Copies the tuple, whose variables are numbered by first appearance, and gives it its functor. */
void frontier_add(struct frontier *frontier, struct symbols *symbols,
                  const struct predicate *stored, const struct cell *tuple);

/* An answer is a clause, and the tuple that it was joined with. */
bool waiting_relation_join(const struct waiting_relation *relation, const struct symbols *symbols,
                           const struct joiner *joiner, struct answer_sink sink,
                           struct error *error);

#endif
