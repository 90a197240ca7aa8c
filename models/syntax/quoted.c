#include "models/syntax/quoted.h"

#include <utf8proc.h>

#include "models/syntax/characters.h"

enum {
    LAST_CHARACTER = 0x10FFFF
};

/* The letters for the characters from '\a' to '\r'. */
static const char control_letters[] = "abtnvfr";

char escape_letter(int32_t character)
{
    if (character < '\a' || character > '\r') {
        return 0;
    }
    return control_letters[character - '\a'];
}

static int32_t reject_escape(struct lexer *lexer, const char *backslash, const char *problem)
{
    lexer_reject(lexer, backslash, problem);
    return -1;
}

/* Reads exactly `width` digits or, if that is 0, any number and an optional closing backslash. */
static int32_t scan_code(struct lexer *lexer, const char *backslash, unsigned base, size_t width)
{
    uint32_t code = 0;
    size_t digits = 0;
    for (; digit_value(*lexer->at) < base && (width == 0 || digits < width); digits++) {
        unsigned digit = digit_value(*lexer->at++);
        code = code > LAST_CHARACTER ? code : code * base + digit;
    }
    if (digits == 0 || digits < width) {
        return reject_escape(lexer, backslash,
                             "too few digits in this escape sequence; a backslash is written \\\\");
    }
    if (width == 0 && *lexer->at == '\\') {
        lexer->at++;
    }
    if (!utf8proc_codepoint_valid((int32_t)code)) {
        return reject_escape(lexer, backslash, "this escape sequence is not a Unicode character");
    }
    return (int32_t)code;
}

int32_t scan_escape(struct lexer *lexer)
{
    const char *backslash = lexer->at++;
    char letter = *lexer->at;
    if (digit_value(letter) < 8) {
        return scan_code(lexer, backslash, 8, 0);
    }
    if (!letter) {
        return reject_escape(lexer, backslash, "the text ends in an escape sequence");
    }
    lexer->at++;
    const char *control = strchr(control_letters, letter);
    if (control) {
        return '\a' + (int32_t)(control - control_letters);
    }
    switch (letter) {
    case 'e':
        return '\x1B';
    case 's':
        return ' ';
    case 'x':
        return scan_code(lexer, backslash, 16, 0);
    case 'u':
        return scan_code(lexer, backslash, 16, 4);
    case 'U':
        return scan_code(lexer, backslash, 16, 8);
    case '\\':
    case '\'':
    case '"':
    case '`':
        return letter;
    default:
        return reject_escape(lexer, backslash,
                             "unknown escape sequence; a backslash is written \\\\");
    }
}

/* \c hides all the layout after it; a backslash that ends a line hides the next one's indent. */
static bool skip_continuation(struct lexer *lexer)
{
    const char *at = lexer->at;
    if (at[0] != '\\' || (at[1] != 'c' && at[1] != '\n')) {
        return false;
    }
    lexer->at += 2 + strspn(at + 2, at[1] == 'c' ? " \t\v\f\n" : " \t\v\f");
    return true;
}

enum token_kind scan_quoted(struct lexer *lexer)
{
    const char *opening = lexer->at++;
    char quote = *opening;
    while (lexer->at[0] != quote || lexer->at[1] == quote) {
        if (!*lexer->at) {
            lexer->unterminated = true;
            lexer->problem = NULL; /* any other is likely to be an effect of this one */
            return lexer_reject(lexer, opening, "this quote is never closed");
        }
        if (skip_continuation(lexer)) {
            continue;
        }
        if (*lexer->at == quote) {
            lexer->at++;
        }
        if (*lexer->at != '\\') {
            source_decode_quoted(lexer->source, &lexer->at, &lexer->texts);
            continue;
        }
        int32_t character = scan_escape(lexer);
        if (character >= 0) {
            text_append_character(&lexer->texts, character);
        }
    }
    lexer->at++;
    if (lexer->problem) {
        return TOKEN_INVALID;
    }
    return quote == '\'' ? TOKEN_QUOTED_NAME : quote == '"' ? TOKEN_STRING : TOKEN_CODES;
}
