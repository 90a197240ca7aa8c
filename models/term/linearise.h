/* The two character-string representations of terms (Morita et al., section 3.1). */
#ifndef KBSIM_MODELS_TERM_LINEARISE_H
#define KBSIM_MODELS_TERM_LINEARISE_H

#include "models/term/term.h"

enum term_order {
    ORDER_LEVEL,  /* breadth first: the paper's outer-most method */
    ORDER_FAMILY, /* depth first: its left-most method */
};

extern const char *const order_names[]; /* ends with NULL */

typedef VECTOR(uint32_t) symbol_string;

/* Appends the `symbol` fields of the terms' cells in the given order. The terms count as the
 * arguments of one unwritten root, so level order starts with all of their first cells. */
void linearise(const struct cell *const *terms, size_t term_count, enum term_order order,
               symbol_string *string);

/* The number of symbols before the first variable: all of them if there is none. */
size_t prefix_length(const uint32_t *string, size_t length);

#endif
