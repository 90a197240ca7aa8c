/* A set of terms up to the renaming of variables. Its terms never move. */
#ifndef KBSIM_MODELS_TERM_TERM_SET_H
#define KBSIM_MODELS_TERM_TERM_SET_H

#include "models/support/arena.h"
#include "models/term/knowledge_base.h"

/* Starts as {0}. */
struct term_set {
    struct arena arena;
    const struct cell **slots; /* open addressing, at most half full */
    size_t slot_count, count;
    uint64_t symbols; /* in all its terms */
};

/* Renumbers the term's variables. If it is new, fills in `added` with the set's own copy. */
bool term_set_add(struct term_set *set, struct cell *term, struct clause *added);
void term_set_free(struct term_set *set);

/* Facts that were worked out. Starts as {0}. */
struct derived_relation {
    struct predicate predicate;
    struct term_set terms;
};

/* Adds the fact unless it is there. It fits a projection's `take`, and never fails. */
bool derived_relation_add(void *relation, struct cell *fact, struct error *error);
void derived_relation_free(struct derived_relation *relation);

#endif
