#include "models/query/clause_order.h"

#include "models/support/merge_sort.h"

bool clause_order_take(void *context, const struct answer *answer, struct error *error)
{
    (void)error;
    struct clause_order *order = context;
    VECTOR_PUSH(order->answers, (struct held_answer){answer->origins[0], order->cells.count});
    cells_append(&order->cells, answer->cells, answer->cell_count);
    return true;
}

static int compare_origins(const void *first, const void *second, void *comparisons)
{
    const struct held_answer *a = first;
    const struct held_answer *b = second;
    ++*(uint64_t *)comparisons;
    return a->origin < b->origin ? -1 : a->origin > b->origin;
}

uint64_t clause_order_sort(struct clause_order *order)
{
    uint64_t comparisons = 0;
    merge_sort(order->answers.items, order->answers.count, sizeof(struct held_answer),
               compare_origins, &comparisons);
    return comparisons;
}

bool clause_order_deliver(const struct clause_order *order, struct answer_sink sink,
                          struct error *error)
{
    bool ok = true;
    for (size_t i = 0; ok && i < order->answers.count; i++) {
        const struct held_answer *held = &order->answers.items[i];
        const struct cell *clause = &order->cells.items[held->start];
        ok = sink.take(sink.context, &(struct answer){&held->origin, clause, clause->size}, error);
    }
    return ok;
}

void clause_order_free(struct clause_order *order)
{
    VECTOR_FREE(order->cells);
    VECTOR_FREE(order->answers);
}
