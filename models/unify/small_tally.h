/* The size of two tuples under a small unifier, worked out without reading them.
 *
 * Each occurrence of a bound variable gains the same number of cells. So it is enough to know how
 * often each variable occurs in each subterm, and that is counted once for a tuple.
 */
#ifndef KBSIM_MODELS_UNIFY_SMALL_TALLY_H
#define KBSIM_MODELS_UNIFY_SMALL_TALLY_H

#include "models/unify/small_unifier.h"

/* The occurrences of a key's variables. */
struct small_tally {
    const struct small_cell *key;
    const uint8_t *in_subterm; /* by cell of the key, and then by variable */
    uint32_t variables;
    /* Each pair is for the terms after the key, and for those with the key's arguments. */
    uint32_t cells[2];
    uint32_t in_tuple[][2]; /* by variable */
};

/* The tuple is `cell_count` cells: a key, which `key` was compiled from, and then other terms. */
const struct small_tally *small_tally(const struct cell *tuple, uint32_t cell_count,
                                      const struct small_cell *key, struct arena *arena);

/* The cells in both tuples' instances, with a key's arguments where `with_key` says so. It is exact
 * if it is below MAX_TERM_SYMBOLS. */
uint64_t small_result_cells(const struct small_unifier *unifier,
                            const struct small_tally *const tallies[2], const bool with_key[2]);

#endif
