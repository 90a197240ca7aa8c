/* The value of an arithmetic expression, worked out with integers of any size. It names no errors:
 * a run that meets one ends before it is checked. */
#ifndef KBSIM_MODELS_REFERENCE_EXPRESSION_H
#define KBSIM_MODELS_REFERENCE_EXPRESSION_H

#include "models/term/term.h"

/* The symbol of the value, or SYMBOL_ABSENT if it has none. */
symbol_t expression_value(struct symbols *symbols, const struct cell *expression);

/* For a goal such as A =< B. False if either side has no value. */
bool comparison_holds(const struct symbols *symbols, const struct cell *comparison);

#endif
