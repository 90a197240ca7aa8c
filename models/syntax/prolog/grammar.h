/* Grammar rules as clauses, with two more arguments for the list before and after each phrase. */
#ifndef KBSIM_MODELS_SYNTAX_PROLOG_GRAMMAR_H
#define KBSIM_MODELS_SYNTAX_PROLOG_GRAMMAR_H

#include "models/term/term.h"

/* The rule is Head --> Body, with that many variables. Fills `clause`, which is empty, and numbers
 * its variables by first appearance. Returns what is wrong, or NULL. */
const char *translate_grammar_rule(struct symbols *symbols, const struct cell *rule,
                                   uint32_t variable_count, cell_vector *clause);

#endif
