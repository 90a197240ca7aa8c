#include "models/query/answer.h"

struct answer_builder answer_builder_new(const struct plan *plan, struct answer_sink sink)
{
    struct answer_builder builder = {
        .plan = plan,
        .sink = sink,
        .places = allocate(plan->goals.count, sizeof *builder.places),
        .origins = allocate(plan->goals.count, sizeof *builder.origins),
    };
    for (uint32_t place = 0; place < plan->goals.count; place++) {
        builder.places[plan->goals.items[place].index] = place;
    }
    return builder;
}

void answer_builder_free(struct answer_builder *builder)
{
    free(builder->places);
    free(builder->origins);
    VECTOR_FREE(builder->columns);
    VECTOR_FREE(builder->cells);
}

static void append_clause(struct answer_builder *builder, const struct plan_goal *goal)
{
    cell_vector *cells = &builder->cells;
    size_t arity = goal->columns.count - goal->predicate->has_rules;
    const struct cell *body =
        goal->predicate->has_rules ? builder->columns.items[goal->columns.items[arity]] : NULL;
    bool is_rule = body && body->symbol != SYMBOL_NO_BODY;

    size_t start = cells->count;
    if (is_rule) {
        VECTOR_PUSH(*cells, (struct cell){.symbol = SYMBOL_NECK});
    }
    size_t head = cells->count;
    VECTOR_PUSH(*cells, (struct cell){.symbol = goal->predicate->functor});
    for (size_t i = 0; i < arity; i++) {
        const struct cell *argument = builder->columns.items[goal->columns.items[i]];
        cells_append(cells, argument, argument->size);
    }
    cells->items[head].size = (uint32_t)(cells->count - head);
    if (is_rule) {
        cells_append(cells, body, body->size);
        cells->items[start].size = (uint32_t)(cells->count - start);
    }
}

bool answer_builder_take(void *context, const struct cell *cells, size_t count,
                         const uint32_t *origins, struct error *error)
{
    struct answer_builder *builder = context;
    builder->columns.count = 0;
    for (size_t i = 0; i < count; i += cells[i].size) {
        VECTOR_PUSH(builder->columns, &cells[i]);
    }
    builder->cells.count = 0;
    for (size_t index = 0; index < builder->plan->goals.count; index++) {
        append_clause(builder, &builder->plan->goals.items[builder->places[index]]);
        builder->origins[index] = origins[builder->places[index]];
    }
    if (builder->cells.count > MAX_TERM_SYMBOLS) {
        return refuse_large_result(error);
    }
    cells_number_variables(builder->cells.items, builder->cells.count);
    struct answer answer = {builder->origins, builder->cells.items, builder->cells.count};
    return builder->sink.take(builder->sink.context, &answer, error);
}
