/* Prolog text as tokens. */
#ifndef KBSIM_MODELS_SYNTAX_PROLOG_LEXER_H
#define KBSIM_MODELS_SYNTAX_PROLOG_LEXER_H

#include "models/syntax/token.h"

/* Where an operand is expected, a minus sign just before a digit is part of the number. */
struct token lexer_next(struct lexer *lexer, bool expect_operand);

/* Steps over layout and comments, and then over `character` if that is next. */
bool lexer_accept(struct lexer *lexer, char character);

#endif
