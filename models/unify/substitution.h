/* A substitution for the variables 0 to n - 1 of a term, as the list of their values. */
#ifndef KBSIM_MODELS_UNIFY_SUBSTITUTION_H
#define KBSIM_MODELS_UNIFY_SUBSTITUTION_H

#include "models/term/term.h"

/* Finds the substitution that makes `general` into `instance`, if there is one. The variables of
 * `general` are numbered by first appearance. The values point into `instance`. */
bool substitution_match(const struct cell *general, const struct cell *instance,
                        term_vector *values);

/* Replaces `values` with the terms of a forest. */
void substitution_read(const struct cell *forest, size_t cell_count, term_vector *values);

/* Replaces `result` with the forest's instance. Applied to the values of another substitution,
 * this is their composition, kept to the variables of the first. */
void substitution_apply(const term_vector *values, const struct cell *forest, size_t cell_count,
                        cell_vector *result);

#endif
