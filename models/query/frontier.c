#include "models/query/frontier.h"

#include "models/term/term_set.h"

enum {
    NOTED_ARGUMENTS = 32,
    LIST_ATTRIBUTES = 2, /* Rest and Instance */
};

void frontier_free(struct frontier *frontier)
{
    for (size_t i = 0; i < frontier->relations.count; i++) {
        VECTOR_FREE(frontier->relations.items[i].tuples.clauses);
    }
    VECTOR_FREE(frontier->relations);
    number_map_free(&frontier->numbers);
    arena_free(&frontier->arena);
}

void frontier_add(struct frontier *frontier, struct symbols *symbols,
                  const struct predicate *stored, const struct cell *tuple)
{
    uint32_t arity = symbol_arity(symbols, stored->functor);
    uint32_t bound = 0;
    const struct cell *argument = tuple + 1;
    for (uint32_t i = 0; i < arity && i < NOTED_ARGUMENTS; i++, argument = term_next(argument)) {
        bound |= (uint32_t)!cell_is_variable(argument) << i;
    }
    uint32_t *number = number_map_at(&frontier->numbers, number_pair(stored->functor, bound));
    if (*number == NO_ITEM) {
        *number = (uint32_t)frontier->relations.count;
        symbol_t functor =
            symbol_numbered(symbols, "waiting", stored->functor, arity + LIST_ATTRIBUTES);
        VECTOR_PUSH(frontier->relations,
                    (struct waiting_relation){stored, bound, {functor, .is_derived = true}});
    }
    struct predicate *tuples = &frontier->relations.items[*number].tuples;
    struct cell *copy = arena_copy(&frontier->arena, tuple, tuple->size * sizeof *tuple);
    copy->symbol = tuples->functor;
    derived_fact_add(tuples, copy);
}

/* Asks p(A1,...,An), waiting(A1,...,An,Rest,Instance). A key is in the order of the variables'
 * numbers, so the bound arguments get the lowest. */
bool waiting_relation_join(const struct waiting_relation *relation, const struct symbols *symbols,
                           const struct joiner *joiner, struct answer_sink sink,
                           struct error *error)
{
    uint32_t arity = symbol_arity(symbols, relation->stored->functor);
    uint32_t width = arity + LIST_ATTRIBUTES;
    struct cell *waiting = allocate(2 * ((size_t)width + 1), sizeof *waiting);
    struct cell *stored = waiting + width + 1;
    uint32_t next_bound = 0;
    uint32_t next_free = (uint32_t)__builtin_popcount(relation->bound);
    for (uint32_t i = 0; i < width; i++) {
        bool is_bound = i < NOTED_ARGUMENTS && (relation->bound >> i & 1);
        uint32_t variable = is_bound ? next_bound++ : next_free++;
        waiting[i + 1] = stored[i + 1] = (struct cell){CELL_VARIABLE | variable, 1};
    }
    stored[0] = (struct cell){relation->stored->functor, arity + 1};
    waiting[0] = (struct cell){relation->tuples.functor, width + 1};

    struct goal goals[] = {{stored, relation->stored}, {waiting, &relation->tuples}};
    struct query query = {{goals, COUNT_OF(goals), COUNT_OF(goals)}, width};
    bool ok = joiner->join(joiner->context, &query, sink, error);
    joiner->forget(joiner->context, &relation->tuples);
    free(waiting);
    return ok;
}
