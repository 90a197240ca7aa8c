/* A short cut through the reader for the sentences that large files are made of: facts in
 * functional notation, of ASCII names, variables, numbers and proper lists.
 *
 * No operator can change how these read, since each name is a functor or a whole argument.
 */
#ifndef KBSIM_MODELS_SYNTAX_PROLOG_PLAIN_FACT_H
#define KBSIM_MODELS_SYNTAX_PROLOG_PLAIN_FACT_H

#include "models/syntax/builder.h"
#include "models/syntax/prolog/lexer.h"

/* Reads a sentence into the builder, which has just begun, and returns where it starts. For any
 * other text, valid or not, returns NULL and leaves the lexer where it was. The symbols that it has
 * made by then are those that the general reader would make first, in the same order. */
const char *plain_fact_read(struct lexer *lexer, struct builder *builder);

#endif
