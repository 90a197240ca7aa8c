/* A backtracking search that always takes next the goal with the fewest candidates under the
 * bindings so far, so that the order in which the goals are written does not matter.
 */
#include "reference/join.h"

#include "reference/index.h"
#include "reference/matcher.h"

/* One goal's turn in the search. */
struct choice {
    struct unifier_mark mark; /* before the goal was matched */
    size_t first;             /* where its untried clauses start in `candidates` */
};

struct reference_join {
    VECTOR(struct clause_index *) indexes; /* by functor; NULL until needed */
    struct matcher matcher;
    VECTOR(size_t) order; /* the goals: one for each choice, then those not yet chosen */
    VECTOR(struct choice) choices;
    origin_vector candidates;
    origin_vector origins;
    uint64_t attempts;
};

struct reference_join *reference_join_new(void)
{
    return allocate(1, sizeof(struct reference_join));
}

void reference_join_free(struct reference_join *join)
{
    for (size_t i = 0; i < join->indexes.count; i++) {
        clause_index_free(join->indexes.items[i]);
    }
    VECTOR_FREE(join->indexes);
    matcher_free(&join->matcher);
    VECTOR_FREE(join->order);
    VECTOR_FREE(join->choices);
    VECTOR_FREE(join->candidates);
    VECTOR_FREE(join->origins);
    free(join);
}

static size_t search(struct reference_join *join, size_t goal, origin_vector *candidates)
{
    const struct predicate *predicate = join->matcher.query->goals.items[goal].predicate;
    while (join->indexes.count <= predicate->functor) {
        VECTOR_PUSH(join->indexes, NULL);
    }
    struct clause_index **index = &join->indexes.items[predicate->functor];
    if (!*index) {
        *index = clause_index_new(predicate);
    }
    return clause_index_search(*index, &join->matcher.unifier, join->matcher.goals.items[goal],
                               candidates);
}

/* The place in `order` of the best goal to take next. One that does not branch is good enough. */
static size_t narrowest_goal(struct reference_join *join)
{
    size_t best = join->choices.count;
    if (best + 1 == join->order.count) {
        return best;
    }
    size_t fewest = SIZE_MAX;
    for (size_t i = best; i < join->order.count && fewest > 1; i++) {
        size_t count = search(join, join->order.items[i], NULL);
        if (count < fewest) {
            fewest = count;
            best = i;
        }
    }
    return best;
}

static void choose_goal(struct reference_join *join)
{
    size_t *best = &join->order.items[narrowest_goal(join)];
    size_t goal = *best;
    *best = join->order.items[join->choices.count];
    join->order.items[join->choices.count] = goal;
    struct choice choice = {unifier_mark(&join->matcher.unifier), join->candidates.count};
    VECTOR_PUSH(join->choices, choice);
    search(join, goal, &join->candidates);
}

void reference_join_begin(struct reference_join *join, const struct query *query)
{
    matcher_begin(&join->matcher, query);
    join->order.count = 0;
    join->choices.count = 0;
    join->candidates.count = 0;
    join->origins.count = 0;
    join->attempts = 0;
    for (size_t goal = 0; goal < query->goals.count; goal++) {
        VECTOR_PUSH(join->order, goal);
        VECTOR_PUSH(join->origins, 0);
    }
    choose_goal(join);
}

const uint32_t *reference_join_next(struct reference_join *join)
{
    while (join->choices.count > 0) {
        struct choice choice = VECTOR_LAST(join->choices);
        if (join->candidates.count == choice.first) {
            join->choices.count--;
            continue;
        }
        size_t goal = join->order.items[join->choices.count - 1];
        join->origins.items[goal] = VECTOR_POP(join->candidates);
        join->attempts++;
        unifier_undo(&join->matcher.unifier, choice.mark);
        if (!matcher_match(&join->matcher, goal, join->origins.items[goal])) {
            continue;
        }
        if (join->choices.count == join->order.count) {
            return join->origins.items;
        }
        choose_goal(join);
    }
    return NULL;
}

uint64_t reference_join_attempts(const struct reference_join *join)
{
    return join->attempts;
}
