#include "models/reference/matcher.h"

void matcher_free(struct matcher *matcher)
{
    unifier_free(&matcher->unifier);
    VECTOR_FREE(matcher->goals);
    VECTOR_FREE(matcher->clauses);
}

void matcher_begin(struct matcher *matcher, const struct query *query)
{
    struct unifier *unifier = &matcher->unifier;
    unifier_undo(unifier, (struct unifier_mark){0});
    matcher->query = query;
    matcher->goals.count = 0;
    matcher->clauses.count = 0;
    node_t variables = unifier_add_variables(unifier, query->variable_count);
    for (size_t i = 0; i < query->goals.count; i++) {
        node_t goal = unifier_add_term(unifier, query->goals.items[i].term, variables);
        VECTOR_PUSH(matcher->goals, goal);
        VECTOR_PUSH(matcher->clauses, goal);
    }
    matcher->unmatched = unifier_mark(unifier);
}

bool matcher_match(struct matcher *matcher, size_t goal, uint32_t origin)
{
    struct unifier *unifier = &matcher->unifier;
    const struct predicate *predicate = matcher->query->goals.items[goal].predicate;
    const struct clause *clause = &predicate->clauses.items[origin];
    node_t variables = unifier_add_variables(unifier, clause->variable_count);
    node_t copy = unifier_add_term(unifier, clause->term, variables);
    matcher->clauses.items[goal] = copy;
    node_t head = copy + (node_t)(clause_head(clause->term) - clause->term);
    return unifier_unify(unifier, matcher->goals.items[goal], head);
}

bool matcher_match_all(struct matcher *matcher, const uint32_t *origins)
{
    unifier_undo(&matcher->unifier, matcher->unmatched);
    for (size_t goal = 0; goal < matcher->goals.count; goal++) {
        if (!matcher_match(matcher, goal, origins[goal])) {
            return false;
        }
    }
    return true;
}

bool matcher_answer(struct matcher *matcher, cell_vector *answer)
{
    return unifier_instantiate(&matcher->unifier, matcher->clauses.items, matcher->clauses.count,
                               answer);
}
