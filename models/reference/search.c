/* The next goal is always the one with the fewest candidates under the bindings so far, so the
 * order in which the goals are written does not matter.
 */
#include "models/reference/search.h"

void search_forget(struct search *search, const struct predicate *predicate)
{
    size_t end = predicate ? (size_t)predicate->functor + 1 : SIZE_MAX;
    for (size_t i = predicate ? predicate->functor : 0; i < end && i < search->indexes.count; i++) {
        clause_index_free(search->indexes.items[i]);
        search->indexes.items[i] = NULL;
    }
}

void search_follow(struct search *search, const struct predicate *predicate, size_t unchanged)
{
    if (predicate->functor < search->indexes.count && search->indexes.items[predicate->functor]) {
        clause_index_follow(search->indexes.items[predicate->functor], unchanged);
    }
}

void search_free(struct search *search)
{
    search_forget(search, NULL);
    VECTOR_FREE(search->indexes);
    matcher_free(&search->matcher);
    VECTOR_FREE(search->order);
    VECTOR_FREE(search->choices);
    VECTOR_FREE(search->candidates);
}

void search_set_query(struct search *search, const struct query *query)
{
    matcher_begin(&search->matcher, query);
    search->attempts = 0;
}

struct clause_index *search_index(struct search *search, const struct predicate *predicate)
{
    while (search->indexes.count <= predicate->functor) {
        VECTOR_PUSH(search->indexes, NULL);
    }
    struct clause_index **index = &search->indexes.items[predicate->functor];
    if (!*index) {
        *index = clause_index_new(predicate);
    }
    return *index;
}

static size_t look_up(struct search *search, size_t goal, origin_vector *candidates)
{
    const struct predicate *predicate = search->matcher.query->goals.items[goal].predicate;
    return clause_index_search(search_index(search, predicate), &search->matcher.unifier,
                               search->matcher.goals.items[goal], candidates);
}

/* The place in `order` of the best goal to take next. One that does not branch is good enough. */
static size_t narrowest_goal(struct search *search)
{
    size_t best = search->choices.count;
    if (best + 1 == search->order.count) {
        return best;
    }
    size_t fewest = SIZE_MAX;
    for (size_t i = best; i < search->order.count && fewest > 1; i++) {
        size_t count = look_up(search, search->order.items[i], NULL);
        if (count < fewest) {
            fewest = count;
            best = i;
        }
    }
    return best;
}

static void choose_goal(struct search *search)
{
    size_t *best = &search->order.items[narrowest_goal(search)];
    size_t goal = *best;
    *best = search->order.items[search->choices.count];
    search->order.items[search->choices.count] = goal;
    struct choice choice = {unifier_mark(&search->matcher.unifier), search->candidates.count};
    VECTOR_PUSH(search->choices, choice);
    look_up(search, goal, &search->candidates);
}

void search_begin(struct search *search, const size_t *goals, size_t count)
{
    unifier_undo(&search->matcher.unifier, search->matcher.unmatched);
    search->order.count = 0;
    search->choices.count = 0;
    search->candidates.count = 0;
    for (size_t i = 0; i < count; i++) {
        VECTOR_PUSH(search->order, goals[i]);
    }
    choose_goal(search);
}

bool search_next(struct search *search, uint32_t *origins)
{
    while (search->choices.count > 0) {
        struct choice choice = VECTOR_LAST(search->choices);
        if (search->candidates.count == choice.first) {
            search->choices.count--;
            continue;
        }
        size_t goal = search->order.items[search->choices.count - 1];
        origins[goal] = VECTOR_POP(search->candidates);
        search->attempts++;
        unifier_undo(&search->matcher.unifier, choice.mark);
        if (!matcher_match(&search->matcher, goal, origins[goal])) {
            continue;
        }
        if (search->choices.count == search->order.count) {
            return true;
        }
        choose_goal(search);
    }
    return false;
}
