/* A set of terms up to the renaming of variables. Its terms never move. */
#ifndef KBSIM_ALGEBRA_TERM_SET_H
#define KBSIM_ALGEBRA_TERM_SET_H

#include "term/arena.h"
#include "term/knowledge_base.h"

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

#endif
