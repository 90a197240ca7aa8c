/* Unifies two small keys, with the occurs check: the fast path of bindings.h.
 *
 * Each variable of the pair is one bit of a word, and a key is compiled so that every subterm
 * carries the set of its variables. The occurs check then reads no term, and there is nothing to
 * undo. The work is bounded: a pair that needs more is left to the general unifier.
 */
#ifndef KBSIM_MODELS_UNIFY_SMALL_UNIFIER_H
#define KBSIM_MODELS_UNIFY_SMALL_UNIFIER_H

#include "models/support/arena.h"
#include "models/unify/bindings.h"

enum {
    SMALL_KEY_VARIABLES = 32, /* half a word */
    SMALL_KEY_CELLS = 256,
};

struct small_cell {
    struct cell cell;   /* a variable's number is its bit */
    uint64_t variables; /* in the term that starts here */
};

struct small_unifier {
    uint64_t bound;
    const struct small_cell *values[2 * SMALL_KEY_VARIABLES]; /* of those bound */
    uint64_t steps; /* symbols compared, and variables that the occurs check followed */
};

enum small_outcome {
    SMALL_FAILS,
    SMALL_UNIFIES,
    SMALL_GIVES_UP,
};

/* For `side` 0 or 1 of a pair. The key must be within both limits. */
const struct small_cell *small_compile(const struct cell *key, int side, struct arena *arena);

/* The keys must have one functor. The unifier need not be initialised. */
enum small_outcome small_unify(struct small_unifier *unifier,
                               const struct small_cell *const keys[2]);

/* Makes the same bindings for the terms that `keys` were compiled from. */
void small_export(const struct small_unifier *unifier, const struct small_cell *const keys[2],
                  const struct framed_term terms[2], struct bindings *bindings);

#endif
