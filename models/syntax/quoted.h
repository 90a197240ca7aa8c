/* The lexer's reading of quoted text and escape sequences. */
#ifndef KBSIM_MODELS_SYNTAX_QUOTED_H
#define KBSIM_MODELS_SYNTAX_QUOTED_H

#include "models/syntax/token.h"

/* Reads from an opening quote of any of the three kinds to its closing one, even past a fault. */
enum token_kind scan_quoted(struct lexer *lexer);

/* Reads from a backslash. Returns the character meant, or -1 after rejecting the token. */
int32_t scan_escape(struct lexer *lexer);

/* The letter that stands for a control character after a backslash in ISO Prolog, or 0. */
char escape_letter(int32_t character);

#endif
