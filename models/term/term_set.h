/* A set of terms up to the renaming of variables. Its terms never move. */
#ifndef KBSIM_MODELS_TERM_TERM_SET_H
#define KBSIM_MODELS_TERM_TERM_SET_H

#include "models/support/arena.h"
#include "models/term/knowledge_base.h"

/* Starts as {0}. */
struct term_set {
    struct arena arena;
    term_vector terms;       /* the set's own copies, in the order added */
    struct term_slot *slots; /* open addressing, at most three quarters full */
    size_t slot_count;
    uint64_t symbols; /* in all its terms */
};

/* Renumbers the term's variables, and gives its place in `terms`. Returns whether it is new. */
bool term_set_add(struct term_set *set, struct cell *term, uint32_t *place);

/* Has the processor fetch what adding the term will read. It helps only if the term is ground. */
void term_set_prefetch(const struct term_set *set, const struct cell *term);

void term_set_free(struct term_set *set);

/* Appends the fact itself, whose variables are numbered by first appearance. */
void derived_fact_add(struct predicate *predicate, const struct cell *fact);

/* Facts that were worked out. Starts as {0}. */
struct derived_relation {
    struct predicate predicate;
    struct term_set terms;
};

/* Adds the fact unless it is there. It fits a projection's `take`, and never fails. */
bool derived_relation_add(void *relation, struct cell *fact, struct error *error);
void derived_relation_free(struct derived_relation *relation);

#endif
