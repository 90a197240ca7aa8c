/* The unification join of a query's goals. With one goal it is a restriction. */
#ifndef KBSIM_MODELS_REFERENCE_JOIN_H
#define KBSIM_MODELS_REFERENCE_JOIN_H

#include "models/reference/index.h"

/* Keeps the indexes that it builds, so it must be told when a predicate changes. */
struct reference_join;

struct reference_join *reference_join_new(void);
void reference_join_free(struct reference_join *join);

/* NULL stands for all predicates. */
void reference_join_forget(struct reference_join *join, const struct predicate *predicate);

/* Clauses have come or gone, though not among the first `unchanged`. */
void reference_join_follow(struct reference_join *join, const struct predicate *predicate,
                           size_t unchanged);

/* It lasts until the predicate is forgotten. */
struct clause_index *reference_join_index(struct reference_join *join,
                                          const struct predicate *predicate);

void reference_join_begin(struct reference_join *join, const struct query *query);

/* The origins of the next answer, which last until the next call, or NULL if there is no other.
 * Each answer comes once, in no useful order. */
const uint32_t *reference_join_next(struct reference_join *join);

/* The unifications tried since the query began: the measure of how well the index serves it. */
uint64_t reference_join_attempts(const struct reference_join *join);

#endif
