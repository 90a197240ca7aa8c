#include "clare/full_unification.h"

struct full_unification full_unification_new(void)
{
    return (struct full_unification){.unifier = pair_unifier_new()};
}

void full_unification_free(struct full_unification *host)
{
    pair_unifier_free(host->unifier);
    VECTOR_FREE(host->goal);
    VECTOR_FREE(host->instance);
    VECTOR_FREE(host->clause);
}

void full_unification_begin(struct full_unification *host, const struct cell *goal,
                            struct answer_sink sink)
{
    host->goal.count = 0;
    cells_append(&host->goal, goal, goal->size);
    host->sink = sink;
    host->symbols += goal->size;
}

bool full_unification_try(struct full_unification *host, uint32_t number, struct error *error)
{
    const struct cell *goal = host->goal.items;
    const struct cell *head = clause_head(host->clause.items);
    host->candidates++;
    host->symbols += host->clause.count;
    pair_unifier_begin(host->unifier, &host->goal, &host->clause);
    if (!pair_unifier_unify(host->unifier, &goal, &head, 1, &host->symbols)) {
        host->false_drops++;
        return true;
    }
    host->instance.count = 0;
    if (!pair_unifier_apply(host->unifier, 1, host->clause.items, &host->instance, error)) {
        return false;
    }
    host->symbols += host->instance.count;
    cells_number_variables(host->instance.items, host->instance.count);
    struct answer answer = {&number, host->instance.items, host->instance.count};
    return host->sink.take(host->sink.context, &answer, error);
}
