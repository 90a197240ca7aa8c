/* The goals fall into factors that share no variable, and the join is the product of the factors'
 * solutions. Those of the first are found as they are needed. Those of the others are found once
 * and kept, where plain backtracking would search for them again for every solution before.
 */
#include "models/reference/join.h"

#include "models/reference/search.h"

#define NO_GOAL SIZE_MAX

struct factor {
    VECTOR(size_t) goals;
    origin_vector solutions; /* an origin for each goal, one solution after another */
    size_t next;             /* where in `solutions` the next one starts */
};

struct reference_join {
    struct search search;
    VECTOR(struct factor) factors;
    uint32_t *origins;
    bool is_exhausted;
};

struct reference_join *reference_join_new(void)
{
    return allocate(1, sizeof(struct reference_join));
}

static void forget_query(struct reference_join *join)
{
    for (size_t i = 0; i < join->factors.count; i++) {
        VECTOR_FREE(join->factors.items[i].goals);
        VECTOR_FREE(join->factors.items[i].solutions);
    }
    VECTOR_FREE(join->factors);
    free(join->origins);
}

void reference_join_free(struct reference_join *join)
{
    forget_query(join);
    search_free(&join->search);
    free(join);
}

void reference_join_forget(struct reference_join *join, const struct predicate *predicate)
{
    search_forget(&join->search, predicate);
}

void reference_join_follow(struct reference_join *join, const struct predicate *predicate,
                           size_t unchanged)
{
    search_follow(&join->search, predicate, unchanged);
}

struct clause_index *reference_join_index(struct reference_join *join,
                                          const struct predicate *predicate)
{
    return search_index(&join->search, predicate);
}

/* ---- Factorising */

/* Follows the links between goals to the first goal of the factor, halving the path. */
static size_t first_linked_goal(size_t *links, size_t goal)
{
    while (links[goal] != goal) {
        links[goal] = links[links[goal]];
        goal = links[goal];
    }
    return goal;
}

static void link_goals(size_t *links, size_t a, size_t b)
{
    a = first_linked_goal(links, a);
    b = first_linked_goal(links, b);
    links[a > b ? a : b] = a > b ? b : a;
}

/* Links each goal to an earlier one of its factor, or to itself if it is the first. */
static size_t *link_by_shared_variables(const struct query *query)
{
    size_t *links = allocate(query->goals.count, sizeof *links);
    size_t *last_user = allocate(query->variable_count, sizeof *last_user);
    for (uint32_t variable = 0; variable < query->variable_count; variable++) {
        last_user[variable] = NO_GOAL;
    }
    for (size_t goal = 0; goal < query->goals.count; goal++) {
        links[goal] = goal;
        const struct cell *term = query->goals.items[goal].term;
        for (const struct cell *cell = term; cell < term_next(term); cell++) {
            if (cell_is_variable(cell)) {
                size_t *user = &last_user[cell_variable(cell)];
                link_goals(links, goal, *user == NO_GOAL ? goal : *user);
                *user = goal;
            }
        }
    }
    free(last_user);
    return links;
}

static void factorise(struct reference_join *join, const struct query *query)
{
    size_t *links = link_by_shared_variables(query);
    size_t *factor_of = allocate(query->goals.count, sizeof *factor_of);
    for (size_t goal = 0; goal < query->goals.count; goal++) {
        if (links[goal] == goal) {
            factor_of[goal] = join->factors.count;
            VECTOR_PUSH(join->factors, (struct factor){0});
        } else {
            factor_of[goal] = factor_of[links[goal]];
        }
        VECTOR_PUSH(join->factors.items[factor_of[goal]].goals, goal);
    }
    free(factor_of);
    free(links);
}

/* ---- The product */

static void search_factor(struct reference_join *join, const struct factor *factor)
{
    search_begin(&join->search, factor->goals.items, factor->goals.count);
}

static bool every_factor_has_solution(struct reference_join *join)
{
    for (size_t i = 0; i < join->factors.count; i++) {
        search_factor(join, &join->factors.items[i]);
        if (!search_next(&join->search, join->origins)) {
            return false;
        }
    }
    return true;
}

static void keep_solutions(struct reference_join *join, struct factor *factor)
{
    search_factor(join, factor);
    while (search_next(&join->search, join->origins)) {
        for (size_t i = 0; i < factor->goals.count; i++) {
            VECTOR_PUSH(factor->solutions, join->origins[factor->goals.items[i]]);
        }
    }
    factor->next = factor->solutions.count;
}

void reference_join_begin(struct reference_join *join, const struct query *query)
{
    forget_query(join);
    join->origins = allocate(query->goals.count, sizeof *join->origins);
    search_set_query(&join->search, query);
    factorise(join, query);

    /* With no empty factor, there are no more solutions to keep than there are answers. */
    join->is_exhausted = join->factors.count > 1 && !every_factor_has_solution(join);
    if (join->is_exhausted) {
        return;
    }
    for (size_t i = 1; i < join->factors.count; i++) {
        keep_solutions(join, &join->factors.items[i]);
    }
    search_factor(join, &join->factors.items[0]);
}

/* Moves a kept factor on, like a wheel of an odometer. Returns whether it came round. */
static bool advance_factor(struct factor *factor, uint32_t *origins)
{
    bool came_round = factor->next == factor->solutions.count;
    if (came_round) {
        factor->next = 0;
    }
    for (size_t i = 0; i < factor->goals.count; i++) {
        origins[factor->goals.items[i]] = factor->solutions.items[factor->next++];
    }
    return came_round;
}

const uint32_t *reference_join_next(struct reference_join *join)
{
    if (join->is_exhausted) {
        return NULL;
    }
    for (size_t i = 1; i < join->factors.count; i++) {
        if (!advance_factor(&join->factors.items[i], join->origins)) {
            return join->origins;
        }
    }
    join->is_exhausted = !search_next(&join->search, join->origins);
    return join->is_exhausted ? NULL : join->origins;
}

uint64_t reference_join_attempts(const struct reference_join *join)
{
    return join->search.attempts;
}
