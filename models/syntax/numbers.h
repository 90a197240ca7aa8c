/* The lexer's reading of numbers. Each value gets one text, so equal numbers are one symbol. */
#ifndef KBSIM_MODELS_SYNTAX_NUMBERS_H
#define KBSIM_MODELS_SYNTAX_NUMBERS_H

#include "models/syntax/token.h"

/* Reads from a digit, or from a minus sign just before one. */
enum token_kind scan_number(struct lexer *lexer);

/* Appends the text that a float's symbol has. */
void spell_float(double value, text_buffer *text);

static inline bool is_decimal(char character)
{
    return character >= '0' && character <= '9';
}

static inline const char *skip_decimals(const char *at)
{
    while (is_decimal(*at)) {
        at++;
    }
    return at;
}

#endif
