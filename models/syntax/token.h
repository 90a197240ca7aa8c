/* Tokens, and the state of a lexer, as the Prolog and TPTP readers share them. */
#ifndef KBSIM_MODELS_SYNTAX_TOKEN_H
#define KBSIM_MODELS_SYNTAX_TOKEN_H

#include "models/syntax/characters.h"
#include "models/syntax/source.h"

enum token_kind {
    TOKEN_NAME,
    TOKEN_QUOTED_NAME,
    TOKEN_VARIABLE,
    TOKEN_INTEGER,
    TOKEN_FLOAT,
    TOKEN_STRING,
    TOKEN_CODES, /* in back quotes */
    TOKEN_PUNCTUATION,
    TOKEN_FULL_STOP,
    TOKEN_END_OF_TEXT,
    TOKEN_INVALID, /* the lexer's `problem` says why */
};

/* A stretch of the lexer's `texts`. */
struct span {
    uint32_t start;
    uint32_t length;
};

struct token {
    enum token_kind kind;
    const char *at; /* it runs from here to `end` in the source */
    const char *end;
    struct span text; /* UTF-8 with escapes resolved; a number in its canonical form */
};

/* Starts with `source` and `at` set, and the rest zero. */
struct lexer {
    struct source *source;
    const char *at;
    text_buffer texts; /* of every token since the owner last emptied it */
    bool unterminated; /* a quote or a comment ran to the end of the text */

    /* Why the last token was invalid, and where. */
    const char *problem;
    const char *problem_at;
};

static inline const char *lexer_text(const struct lexer *lexer, struct span span)
{
    return lexer->texts.items + span.start;
}

/* Records the token's first problem. */
static inline enum token_kind lexer_reject(struct lexer *lexer, const char *at, const char *problem)
{
    if (!lexer->problem) {
        lexer->problem = problem;
        lexer->problem_at = at;
    }
    return TOKEN_INVALID;
}

static inline enum character_class lexer_class_at(const struct lexer *lexer, const char *at)
{
    return character_class(source_decode(lexer->source, &at));
}

static inline void lexer_take_character(struct lexer *lexer)
{
    if ((unsigned char)*lexer->at < FIRST_HIGH_BYTE) {
        VECTOR_PUSH(lexer->texts, *lexer->at++);
    } else {
        text_append_character(&lexer->texts, source_decode(lexer->source, &lexer->at));
    }
}

#endif
