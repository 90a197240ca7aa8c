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

/* Most terms are too short to be worth a call of memcpy(). Gathers the symbols' bits in `seen`. */
static struct cell *copy_term(struct cell *to, const struct cell *term, uint32_t *seen)
{
    for (const struct cell *end = term_next(term); term < end; term++) {
        *seen |= term->symbol;
        *to++ = *term;
    }
    return to;
}

static struct cell *write_clause_of(const struct plan_goal *goal, const struct cell *const *columns,
                                    struct cell *to, uint32_t *seen)
{
    size_t arity = goal->columns.count - goal->predicate->has_rules;
    const struct cell *body =
        goal->predicate->has_rules ? columns[goal->columns.items[arity]] : NULL;
    bool is_rule = body && body->symbol != SYMBOL_NO_BODY;

    struct cell *start = to;
    struct cell *head = start + is_rule;
    to = head + 1;
    for (size_t i = 0; i < arity; i++) {
        to = copy_term(to, columns[goal->columns.items[i]], seen);
    }
    *head = (struct cell){goal->predicate->functor, (uint32_t)(to - head)};
    if (is_rule) {
        to = copy_term(to, body, seen);
        *start = (struct cell){SYMBOL_NECK, (uint32_t)(to - start)};
    }
    return to;
}

bool answer_builder_take(void *context, const struct cell *cells, size_t count,
                         const uint32_t *origins, struct error *error)
{
    struct answer_builder *builder = context;
    const struct plan *plan = builder->plan;
    VECTOR_RESERVE(builder->columns, count);
    const struct cell **column = builder->columns.items;
    for (size_t i = 0; i < count; i += cells[i].size) {
        *column++ = &cells[i];
    }
    /* No column is used twice, and each goal adds at most a functor and a neck. */
    VECTOR_RESERVE(builder->cells, count + 2 * plan->goals.count);
    struct cell *to = builder->cells.items;
    uint32_t seen = 0;
    for (size_t index = 0; index < plan->goals.count; index++) {
        uint32_t place = builder->places[index];
        to = write_clause_of(&plan->goals.items[place], builder->columns.items, to, &seen);
        builder->origins[index] = origins[place];
    }
    builder->cells.count = (size_t)(to - builder->cells.items);
    if (builder->cells.count > MAX_TERM_SYMBOLS) {
        return refuse_large_result(error);
    }
    if (seen & CELL_VARIABLE) {
        cells_number_variables(builder->cells.items, builder->cells.count);
    }
    struct answer answer = {builder->origins, builder->cells.items, builder->cells.count};
    return builder->sink.take(builder->sink.context, &answer, error);
}
