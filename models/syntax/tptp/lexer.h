/* TPTP text as tokens. It is not Prolog's: `~` and `!=` stand alone, comments do not nest, and a
 * quote knows only two escapes. */
#ifndef KBSIM_MODELS_SYNTAX_TPTP_LEXER_H
#define KBSIM_MODELS_SYNTAX_TPTP_LEXER_H

#include "models/syntax/token.h"

/* Starts with the lexer's `source` and `at` set, and the rest zero. Free the lexer's `texts`. */
struct tptp_tokens {
    struct lexer lexer;
    struct token previous, current; /* any sign, also `!=` and `.`, is TOKEN_PUNCTUATION */
};

void tptp_advance(struct tptp_tokens *tokens);

/* Whether the current token is this sign, or this word without quotes. */
bool tptp_is(const struct tptp_tokens *tokens, const char *text);

/* The same, and if so steps over it. */
bool tptp_accept(struct tptp_tokens *tokens, const char *text);

static inline bool tptp_at_word(const struct tptp_tokens *tokens)
{
    return tokens->current.kind == TOKEN_NAME || tokens->current.kind == TOKEN_QUOTED_NAME;
}

/* Whether the current token is `cnf`, `fof` or the keyword of another of TPTP's languages. */
bool tptp_at_language(const struct tptp_tokens *tokens);

#endif
