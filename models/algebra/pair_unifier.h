/* Unification in software, for what the hardware cannot hold. It shares nothing with the reference
 * that judges it.
 *
 * The method is Huet's: merge classes of nodes, then look for a cycle, which is the occurs check.
 * That is nearly linear even when the unifier, written out, is exponential.
 */
#ifndef KBSIM_ALGEBRA_PAIR_UNIFIER_H
#define KBSIM_ALGEBRA_PAIR_UNIFIER_H

#include "support/error.h"
#include "term/term.h"

struct pair_unifier;

struct pair_unifier *pair_unifier_new(void);
void pair_unifier_free(struct pair_unifier *unifier);

/* Starts on two forests, whose variables are apart. They must outlive the calls below. */
void pair_unifier_begin(struct pair_unifier *unifier, const cell_vector *left,
                        const cell_vector *right);

/* Unifies left[i] with right[i] for all i at once. Adds the symbols visited to `work`. */
bool pair_unifier_unify(struct pair_unifier *unifier, const struct cell *const *left,
                        const struct cell *const *right, size_t count, uint64_t *work);

/* Appends the instance of a term of the left (0) or right (1) forest. Its variables are distinct
 * numbers, but not dense ones. Refuses at once to take `result` past MAX_TERM_SYMBOLS. */
bool pair_unifier_apply(struct pair_unifier *unifier, int side, const struct cell *term,
                        cell_vector *result, struct error *error);

/* Sets STATUS_LIMIT and returns false. */
bool refuse_large_result(struct error *error);

#endif
