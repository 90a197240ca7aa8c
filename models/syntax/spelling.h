/* How one symbol is written, so that it reads back as itself. */
#ifndef KBSIM_MODELS_SYNTAX_SPELLING_H
#define KBSIM_MODELS_SYNTAX_SPELLING_H

#include "models/support/text.h"
#include "models/term/symbols.h"

bool name_needs_quotes(const char *name, size_t length);

/* Appends the symbol's text, in quotes if it needs them. Returns whether it is a bare run of
 * symbol characters, which would fuse with another such token beside it. */
bool spell_symbol(const struct symbols *symbols, symbol_t symbol, text_buffer *text);

/* Appends name/arity, cut short if the name is long. */
void spell_indicator(const struct symbols *symbols, symbol_t symbol, text_buffer *text);

#endif
