/* Holds the answers to one goal, and gives them back in the order of their clauses. */
#ifndef KBSIM_MODELS_QUERY_CLAUSE_ORDER_H
#define KBSIM_MODELS_QUERY_CLAUSE_ORDER_H

#include "models/query/answer.h"

struct held_answer {
    uint32_t origin;
    size_t start; /* in `cells` */
};

/* Starts as {0}. */
struct clause_order {
    cell_vector cells;
    VECTOR(struct held_answer) answers;
};

/* An answer_sink's `take`, with the order as its context. */
bool clause_order_take(void *context, const struct answer *answer, struct error *error);

/* Returns the comparisons made. */
uint64_t clause_order_sort(struct clause_order *order);

bool clause_order_deliver(const struct clause_order *order, struct answer_sink sink,
                          struct error *error);
void clause_order_free(struct clause_order *order);

#endif
