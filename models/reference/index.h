/* Finds the clauses of a predicate whose heads may unify with a goal. It may offer some that do
 * not, and never leaves out one that does. */
#ifndef KBSIM_MODELS_REFERENCE_INDEX_H
#define KBSIM_MODELS_REFERENCE_INDEX_H

#include "models/reference/unifier.h"
#include "models/term/knowledge_base.h"

typedef VECTOR(uint32_t) origin_vector;

struct clause_index;

struct clause_index *clause_index_new(const struct predicate *predicate);
void clause_index_free(struct clause_index *index);

/* After the predicate has lost or regained clauses, though none of its first `unchanged`. Their
 * terms must last as long as the index. A clause added at the end needs no call. */
void clause_index_follow(struct clause_index *index, size_t unchanged);

/* Counts the candidates for a goal under the unifier's bindings. Unless `candidates` is NULL,
 * appends their places in the predicate, in no useful order. */
size_t clause_index_search(struct clause_index *index, struct unifier *unifier, node_t goal,
                           origin_vector *candidates);

#endif
