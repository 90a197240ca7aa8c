#include "models/query/projection.h"

struct projector {
    const struct projection *projection;
    const struct query *query;
    const struct cell **values; /* by variable */
    cell_vector instance;
    uint64_t work;
};

/* An answer is an instance of the goals, so the two can be read side by side. */
static void read_values(struct projector *projector, const struct cell *instance)
{
    for (size_t i = 0; i < projector->query->goals.count; i++) {
        const struct cell *goal = projector->query->goals.items[i].term;
        for (const struct cell *cell = goal; cell < term_next(goal); cell++) {
            if (cell_is_variable(cell)) {
                projector->values[cell_variable(cell)] = instance;
            }
            instance = cell_is_variable(cell) ? term_next(instance) : instance + 1;
        }
    }
}

static bool project(void *context, const struct answer *answer, struct error *error)
{
    struct projector *projector = context;
    const struct projection *projection = projector->projection;
    cell_vector *instance = &projector->instance;
    read_values(projector, answer->cells);
    instance->count = 0;
    for (const struct cell *cell = projection->head; cell < term_next(projection->head); cell++) {
        const struct cell *value =
            cell_is_variable(cell) ? projector->values[cell_variable(cell)] : NULL;
        if (value) {
            cells_append(instance, value, value->size);
        } else { /* a variable that the query leaves free is kept apart from the answer's */
            uint32_t apart = cell_is_variable(cell) ? (uint32_t)answer->cell_count : 0;
            VECTOR_PUSH(*instance, (struct cell){.symbol = cell->symbol + apart});
        }
        if (instance->count > MAX_TERM_SYMBOLS) {
            return refuse_large_result(error);
        }
    }
    cells_measure(projection->symbols, instance->items, instance->count);
    projector->work += instance->count;
    return projection->take(projection->context, instance->items, error);
}

bool projection_join(const struct projection *projection, const struct query *query,
                     struct error *error)
{
    const struct joiner *joiner = &projection->joiner;
    struct projector projector = {
        projection, query, .values = allocate(query->variable_count, sizeof(const struct cell *))};
    bool ok = joiner->join(joiner->context, query,
                           (struct answer_sink){&projector, .take = project}, error) &&
              joiner->charge_symbols(joiner->context, projector.work, error);
    free(projector.values);
    VECTOR_FREE(projector.instance);
    return ok;
}
