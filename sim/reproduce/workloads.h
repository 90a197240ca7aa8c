/* Generated relations for the reproductions. They are the same on every run. */
#ifndef KBSIM_SIM_REPRODUCE_WORKLOADS_H
#define KBSIM_SIM_REPRODUCE_WORKLOADS_H

#include "models/support/text.h"

/* The next seeded number from 0 to bound - 1. */
uint32_t workload_draw(uint64_t *state, uint32_t bound);

/* Each of these appends facts of the predicate `name`. */

/* name(Child, Parent): a tree in which each parent is a random earlier node. */
void workload_tree(text_buffer *program, const char *name, uint32_t tuples);

/* name(Term): binary trees `depth` deep over two constants, with a variable for each subterm at
 * `variable_percent`. Their variables are all distinct. */
struct tree_shape {
    uint32_t depth, variable_percent, seed;
};
void workload_terms(text_buffer *program, const char *name, uint32_t tuples,
                    struct tree_shape shape);

/* name(Formula): implications and negations over a few shared variables, as in a proof. */
void workload_formulas(text_buffer *program, const char *name, uint32_t tuples);

#endif
