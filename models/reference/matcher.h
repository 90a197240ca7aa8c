/* A query whose goals are being matched with clauses, and the answer that they make. */
#ifndef KBSIM_MODELS_REFERENCE_MATCHER_H
#define KBSIM_MODELS_REFERENCE_MATCHER_H

#include "models/reference/unifier.h"
#include "models/term/knowledge_base.h"

/* Starts as {0}. */
struct matcher {
    const struct query *query;
    struct unifier unifier;
    struct unifier_mark unmatched; /* the unifier when it holds only the goals */
    VECTOR(node_t) goals;
    VECTOR(node_t) clauses; /* for each goal, the clause that it was last matched with */
};

void matcher_free(struct matcher *matcher);

/* The query must last until the next call. */
void matcher_begin(struct matcher *matcher, const struct query *query);

/* Unifies a goal with the head of a fresh copy of one of its predicate's clauses. Whatever the
 * result, undoing the unifier takes it back. */
bool matcher_match(struct matcher *matcher, size_t goal, uint32_t origin);

/* Forgets earlier matches, and matches each goal with the clause given for it. */
bool matcher_match_all(struct matcher *matcher, const uint32_t *origins);

/* Once every goal is matched, replaces `answer` with the instances of the clauses. Fails if they
 * hold more than MAX_TERM_SYMBOLS symbols. */
bool matcher_answer(struct matcher *matcher, cell_vector *answer);

#endif
