/* Remembers forests by their 128-bit hashes alone, so its size does not depend on theirs. The
 * chance that two of a billion forests are taken for each other is below 10^-20. */
#ifndef KBSIM_MODELS_TERM_DIGEST_SET_H
#define KBSIM_MODELS_TERM_DIGEST_SET_H

#include "models/term/term.h"

/* Starts as {0}. */
struct digest_set {
    struct digest *slots; /* open addressing, at most three quarters full */
    size_t slot_count, count;
};

/* Returns whether the cells are new. Equal cells with different tags are different. */
bool digest_set_add(struct digest_set *set, uint32_t tag, const struct cell *cells, size_t count);

/* Leaves the set empty and ready for use. */
void digest_set_free(struct digest_set *set);

#endif
