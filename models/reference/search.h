/* Finds every way to match some of a query's goals with clauses, by backtracking. */
#ifndef KBSIM_MODELS_REFERENCE_SEARCH_H
#define KBSIM_MODELS_REFERENCE_SEARCH_H

#include "models/reference/index.h"
#include "models/reference/matcher.h"

/* One goal's turn. */
struct choice {
    struct unifier_mark mark; /* before the goal was matched */
    size_t first;             /* where its untried clauses start in `candidates` */
};

/* Starts as {0}. */
struct search {
    VECTOR(struct clause_index *) indexes; /* by functor; NULL until needed, and then kept */
    struct matcher matcher;
    VECTOR(size_t) order; /* the goals: one for each choice, then those not yet chosen */
    VECTOR(struct choice) choices;
    origin_vector candidates;
    uint64_t attempts; /* unifications tried for this query */
};

void search_free(struct search *search);

/* Drops the predicate's index; with NULL, all of them. */
void search_forget(struct search *search, const struct predicate *predicate);

/* As clause_index_follow(), if the predicate has an index. */
void search_follow(struct search *search, const struct predicate *predicate, size_t unchanged);

/* The predicate's index, built if need be. */
struct clause_index *search_index(struct search *search, const struct predicate *predicate);

void search_set_query(struct search *search, const struct query *query);

/* Starts on one or more of the query's goals, given by number. */
void search_begin(struct search *search, const size_t *goals, size_t count);

/* Finds the next solution, and sets `origins[goal]` for those goals. Pass the same `origins` each
 * time: only what has changed is written. */
bool search_next(struct search *search, uint32_t *origins);

#endif
