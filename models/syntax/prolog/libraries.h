/* The operators that SWI-Prolog's common libraries export. Their predicates are not loaded. */
#ifndef KBSIM_MODELS_SYNTAX_PROLOG_LIBRARIES_H
#define KBSIM_MODELS_SYNTAX_PROLOG_LIBRARIES_H

#include "models/term/operators.h"

/* `library` is what stands in library(...), such as clpfd or clp/clpfd. Appends none if it is not
 * known. */
void library_operators(const char *library, operator_list *list);

/* The first library that has this operator, or NULL. */
const char *library_of_operator(const char *name, size_t length);

#endif
