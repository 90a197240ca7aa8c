/* The part that each Unicode character plays in Prolog text, whatever the locale. */
#ifndef KBSIM_MODELS_SYNTAX_CHARACTERS_H
#define KBSIM_MODELS_SYNTAX_CHARACTERS_H

#include <stdbool.h>
#include <stdint.h>

enum character_class {
    CHARACTER_LOWER,     /* starts an atom: a small letter, or one of a script without case */
    CHARACTER_UPPER,     /* starts a variable: a capital or the underscore */
    CHARACTER_DIGIT,     /* 0 to 9 */
    CHARACTER_MARK,      /* continues a name, or is solo: an accent, or a digit of another script */
    CHARACTER_CONNECTOR, /* continues a name, and is a symbol too: kin of the underscore */
    CHARACTER_SYMBOL,    /* joins others of its class, as in =.. */
    CHARACTER_SOLO,      /* an atom by itself */
    CHARACTER_PUNCTUATION, /* ( ) [ ] { } , | */
    CHARACTER_QUOTE,
    CHARACTER_LAYOUT,
    CHARACTER_OTHER, /* legal only in quotes and comments */
};

enum character_class character_class(int32_t character);

static inline bool class_is_alphanumeric(enum character_class class)
{
    return class <= CHARACTER_CONNECTOR;
}

static inline bool class_is_symbolic(enum character_class class)
{
    return class == CHARACTER_SYMBOL || class == CHARACTER_CONNECTOR;
}

/* Whether it can be seen when printed. The space counts. */
bool character_is_visible(int32_t character);

/* For a character of a name: whether a reader with older Unicode tables also takes it for one. */
bool character_is_portable(int32_t character);

/* 0 to 35 for 0 to 9 and a to z in either case; otherwise more than any base. */
unsigned digit_value(char digit);

#endif
