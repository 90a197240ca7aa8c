#include "models/syntax/prolog/lexer.h"

#include "models/syntax/characters.h"
#include "models/syntax/numbers.h"
#include "models/syntax/quoted.h"

/* Returns what follows the comment, or NULL if it has no end. As in SWI-Prolog, they nest. */
static const char *skip_block_comment(const char *at)
{
    size_t depth = 1;
    for (at += 2; *at; at++) {
        if (at[0] == '/' && at[1] == '*') {
            depth++;
        } else if (at[0] == '*' && at[1] == '/' && --depth == 0) {
            return at + 2;
        }
    }
    return NULL;
}

/* Stops at a comment that has no end. */
static void skip_layout(struct lexer *lexer)
{
    for (;;) {
        const char *next = lexer->at;
        if (next[0] == '%') {
            next = strchrnul(next, '\n');
        } else if (next[0] == '/' && next[1] == '*') {
            next = skip_block_comment(next);
        } else if (character_class(source_decode(lexer->source, &next)) != CHARACTER_LAYOUT) {
            return;
        }
        if (!next) {
            return;
        }
        lexer->at = next;
    }
}

static enum token_kind scan_word(struct lexer *lexer, enum token_kind kind)
{
    while (class_is_alphanumeric(lexer_class_at(lexer, lexer->at))) {
        lexer_take_character(lexer);
    }
    return kind;
}

static bool at_full_stop(const struct lexer *lexer)
{
    const char *at = lexer->at;
    return at[0] == '.' &&
           (!at[1] || at[1] == '%' || lexer_class_at(lexer, at + 1) == CHARACTER_LAYOUT);
}

static enum token_kind scan_symbols(struct lexer *lexer, bool expect_operand)
{
    const char *start = lexer->at;
    if (at_full_stop(lexer)) {
        lexer->at++;
        return TOKEN_FULL_STOP;
    }
    if (start[0] == '/' && start[1] == '*') {
        lexer->at += strlen(start);
        lexer->unterminated = true;
        return lexer_reject(lexer, start, "this comment has no closing */ (comments nest)");
    }
    if (expect_operand && start[0] == '-' && digit_value(start[1]) < 10) {
        return scan_number(lexer);
    }
    while (class_is_symbolic(lexer_class_at(lexer, lexer->at))) {
        lexer_take_character(lexer);
    }
    return TOKEN_NAME;
}

static enum token_kind scan_token(struct lexer *lexer, bool expect_operand)
{
    const char *start = lexer->at;
    if (!*start) {
        return TOKEN_END_OF_TEXT;
    }
    switch (lexer_class_at(lexer, start)) {
    case CHARACTER_LOWER:
        return scan_word(lexer, TOKEN_NAME);
    case CHARACTER_UPPER:
        return scan_word(lexer, TOKEN_VARIABLE);
    case CHARACTER_DIGIT:
        return scan_number(lexer);
    case CHARACTER_CONNECTOR:
    case CHARACTER_SYMBOL:
        return scan_symbols(lexer, expect_operand);
    case CHARACTER_QUOTE:
        return scan_quoted(lexer);
    case CHARACTER_MARK:
    case CHARACTER_SOLO:
        lexer_take_character(lexer);
        return TOKEN_NAME;
    case CHARACTER_PUNCTUATION:
        lexer_take_character(lexer);
        return TOKEN_PUNCTUATION;
    default:
        lexer_take_character(lexer);
        return lexer_reject(lexer, start, "illegal character, perhaps an invisible one");
    }
}

struct token lexer_next(struct lexer *lexer, bool expect_operand)
{
    VECTOR_RESERVE(lexer->texts, 1); /* so that even an empty text has an address */
    lexer->problem = NULL;
    skip_layout(lexer);
    struct token token = {.at = lexer->at, .text.start = (uint32_t)lexer->texts.count};
    token.kind = scan_token(lexer, expect_operand);
    token.text.length = (uint32_t)lexer->texts.count - token.text.start;
    token.end = lexer->at;
    return token;
}

bool lexer_accept(struct lexer *lexer, char character)
{
    skip_layout(lexer);
    if (*lexer->at != character) {
        return false;
    }
    lexer->at++;
    return true;
}
