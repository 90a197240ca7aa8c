#include "models/syntax/tptp/lexer.h"

#include "models/syntax/characters.h"
#include "models/syntax/numbers.h"

/* Stops at a comment that has no end. The E prover starts its comments with `#`, which after a
 * bracket is an index in TPTP's modal logics. */
static void skip_layout(struct lexer *lexer)
{
    for (;;) {
        const char *at = lexer->at;
        bool is_after_bracket = at > lexer->source->text.items && at[-1] == '(';
        const char *closing = at[0] == '/' && at[1] == '*' ? strstr(at + 2, "*/") : NULL;
        if (at[0] == '%' || (at[0] == '#' && !is_after_bracket)) {
            lexer->at = strchrnul(at, '\n');
        } else if (closing) {
            lexer->at = closing + 2;
        } else if (lexer_class_at(lexer, at) == CHARACTER_LAYOUT) {
            source_decode(lexer->source, &lexer->at);
        } else {
            return;
        }
    }
}

static enum token_kind scan_word(struct lexer *lexer, enum token_kind kind)
{
    while (*lexer->at == '$' && kind == TOKEN_NAME) {
        lexer_take_character(lexer);
    }
    while (class_is_alphanumeric(lexer_class_at(lexer, lexer->at))) {
        lexer_take_character(lexer);
    }
    return kind;
}

static enum token_kind scan_in_quotes(struct lexer *lexer)
{
    const char *opening = lexer->at++;
    while (*lexer->at != *opening) {
        if (!*lexer->at || *lexer->at == '\n') {
            return lexer_reject(lexer, opening, "this quote is not closed on its line");
        }
        if (*lexer->at == '\\') {
            if (lexer->at[1] != '\\' && lexer->at[1] != *opening) {
                return lexer_reject(lexer, lexer->at, "a backslash is written \\\\");
            }
            lexer->at++;
        }
        source_decode_quoted(lexer->source, &lexer->at, &lexer->texts);
    }
    lexer->at++;
    return *opening == '"' ? TOKEN_STRING : TOKEN_QUOTED_NAME;
}

static enum token_kind scan_token(struct lexer *lexer)
{
    const char *at = lexer->at;
    enum character_class class = lexer_class_at(lexer, at);
    if (!*at) {
        return TOKEN_END_OF_TEXT;
    }
    if (class == CHARACTER_LOWER || class == CHARACTER_UPPER || *at == '$') {
        return scan_word(lexer, class == CHARACTER_UPPER ? TOKEN_VARIABLE : TOKEN_NAME);
    }
    if (digit_value(at[*at == '-' || *at == '+']) < 10) {
        lexer->at += *at == '+';
        return scan_number(lexer);
    }
    if (*at == '\'' || *at == '"') {
        return scan_in_quotes(lexer);
    }
    if (*at == '`' && lexer_class_at(lexer, at + 1) == CHARACTER_UPPER) {
        lexer->at++;
        return scan_word(lexer, TOKEN_QUOTED_NAME);
    }
    if (at[0] == '/' && at[1] == '*') {
        return lexer_reject(lexer, at, "this comment has no closing */");
    }
    if (at[0] == '!' && at[1] == '=') {
        lexer_take_character(lexer);
    }
    lexer_take_character(lexer);
    return TOKEN_PUNCTUATION;
}

void tptp_advance(struct tptp_tokens *tokens)
{
    struct lexer *lexer = &tokens->lexer;
    skip_layout(lexer);
    lexer->texts.count = 0;
    struct token token = {.at = lexer->at};
    token.kind = scan_token(lexer);
    token.end = lexer->at;
    token.text.length = (uint32_t)lexer->texts.count;
    text_terminate(&lexer->texts);
    tokens->previous = tokens->current;
    tokens->current = token;
}

bool tptp_is(const struct tptp_tokens *tokens, const char *text)
{
    enum token_kind kind = tokens->current.kind;
    return (kind == TOKEN_NAME || kind == TOKEN_PUNCTUATION) &&
           strcmp(tokens->lexer.texts.items, text) == 0;
}

bool tptp_accept(struct tptp_tokens *tokens, const char *text)
{
    bool found = tptp_is(tokens, text);
    if (found) {
        tptp_advance(tokens);
    }
    return found;
}

bool tptp_at_language(const struct tptp_tokens *tokens)
{
    static const char *const languages[] = {"cnf", "fof", "tff", "tcf", "thf", "tpi"};
    for (size_t i = 0; i < COUNT_OF(languages); i++) {
        if (tptp_is(tokens, languages[i])) {
            return true;
        }
    }
    return false;
}
