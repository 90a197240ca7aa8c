#include "models/syntax/numbers.h"

#include <float.h>
#include <gmp.h>
#include <math.h>

#include "models/syntax/characters.h"
#include "models/syntax/quoted.h"

enum {
    MAX_BASE = 36,
    /* Floats with decimal exponents in this range are written without one, as by SWI-Prolog. */
    MIN_PLAIN_EXPONENT = -4,
    MAX_PLAIN_EXPONENT = 14,
};

/* Digits may be grouped by one space, or by an underscore and any layout. */
static const char *skip_group_separator(const char *at)
{
    if (*at == '_') {
        return at + 1 + strspn(at + 1, " \t\n");
    }
    return at[0] == ' ' && is_decimal(at[1]) ? at + 1 : at;
}

/* Appends the digits without separators or leading zeros. */
static void take_digits(struct lexer *lexer, unsigned base)
{
    size_t start = lexer->texts.count;
    for (const char *at = lexer->at; digit_value(*at) < base; at = skip_group_separator(at + 1)) {
        if (*at != '0' || lexer->texts.count > start) {
            VECTOR_PUSH(lexer->texts, *at);
        }
        lexer->at = at + 1;
    }
    if (lexer->texts.count == start) {
        VECTOR_PUSH(lexer->texts, '0');
    }
}

static void rewrite_in_decimal(text_buffer *text, size_t start, unsigned base)
{
    mpz_t value;
    mpz_init_set_str(value, text_terminate(text) + start, (int)base);
    VECTOR_RESERVE(*text, start + mpz_sizeinbase(value, 10) + 2);
    text->count = start + strlen(mpz_get_str(text->items + start, 10, value));
    mpz_clear(value);
}

/* Steps over a prefix such as 0x or 16' if a digit of that base follows. Returns the base. */
static unsigned scan_base(struct lexer *lexer)
{
    const char *at = lexer->at;
    unsigned base = 0;
    if (at[0] == '0' && (at[1] == 'x' || at[1] == 'o' || at[1] == 'b')) {
        at++;
        base = *at == 'x' ? 16 : *at == 'o' ? 8 : 2;
    } else {
        for (; is_decimal(*at) && base <= MAX_BASE; at++) {
            base = base * 10 + digit_value(*at);
        }
        if (*at != '\'' || base < 2 || base > MAX_BASE) {
            return 10;
        }
    }
    if (digit_value(at[1]) >= base) {
        return 10;
    }
    lexer->at = at + 1;
    return base;
}

static enum token_kind scan_integer(struct lexer *lexer)
{
    const char *first = lexer->at;
    size_t start = lexer->texts.count;
    unsigned base = scan_base(lexer);
    take_digits(lexer, base);
    if (base != 10) {
        rewrite_in_decimal(&lexer->texts, start, base);
    }
    if (lexer->at[0] == 'r' && is_decimal(lexer->at[1])) {
        return lexer_reject(lexer, first, "rational numbers are not supported");
    }
    return TOKEN_INTEGER;
}

static int32_t scan_plain_character(struct lexer *lexer)
{
    size_t start = lexer->texts.count;
    source_decode_quoted(lexer->source, &lexer->at, &lexer->texts);
    const char *decoded = text_terminate(&lexer->texts) + start;
    lexer->texts.count = start;
    return utf8_next(&decoded);
}

static enum token_kind scan_character_code(struct lexer *lexer)
{
    const char *first = lexer->at;
    lexer->at += strlen("0'");
    if (!*lexer->at) {
        return lexer_reject(lexer, first, "a character must follow 0'");
    }
    if (lexer->at[0] == '\'' && lexer->at[1] == '\'') {
        lexer->at++;
    }
    int32_t code = *lexer->at == '\\' ? scan_escape(lexer) : scan_plain_character(lexer);
    text_format(&lexer->texts, "%d", code);
    return code < 0 ? TOKEN_INVALID : TOKEN_INTEGER;
}

/* Finds the fewest significant digits that read back as `value`. Returns the first's exponent. */
static int shortest_digits(double value, char digits[DBL_DECIMAL_DIG + 1])
{
    /* A normal value that needs fewer than DBL_DIG digits shows that by its trailing zeros. */
    char printed[sizeof "1.2345678901234567e-308"];
    for (int count = isnormal(value) ? DBL_DIG : 1; count <= DBL_DECIMAL_DIG; count++) {
        if (snprintf(printed, sizeof printed, "%.*e", count - 1, value) > 0 &&
            strtod(printed, NULL) == value) {
            break;
        }
    }
    size_t count = 0;
    const char *at = printed;
    for (; *at != 'e'; at++) {
        if (is_decimal(*at)) {
            digits[count++] = *at;
        }
    }
    while (count > 1 && digits[count - 1] == '0') {
        count--;
    }
    digits[count] = '\0';
    return (int)strtol(at + 1, NULL, 10);
}

static void append_float(text_buffer *text, double value)
{
    static const char zeros[] = "00000000000000";
    _Static_assert(sizeof zeros > MAX_PLAIN_EXPONENT, "enough to pad any plain float");
    char digits[DBL_DECIMAL_DIG + 1] = "";
    int exponent = shortest_digits(value, digits);
    int count = (int)strlen(digits);
    int whole = exponent + 1; /* digits before the point */
    if (exponent < MIN_PLAIN_EXPONENT || exponent > MAX_PLAIN_EXPONENT) {
        text_format(text, "%c.%se%+d", digits[0], count > 1 ? digits + 1 : "0", exponent);
    } else if (whole <= 0) {
        text_format(text, "0.%.*s%s", -whole, zeros, digits);
    } else if (whole >= count) {
        text_format(text, "%s%.*s.0", digits, whole - count, zeros);
    } else {
        text_format(text, "%.*s.%s", whole, digits, digits + whole);
    }
}

void spell_float(double value, text_buffer *text)
{
    text_append_string(text, signbit(value) && !isnan(value) ? "-" : "");
    if (isfinite(value)) {
        append_float(text, fabs(value));
    } else {
        text_append_string(text, isnan(value) ? "1.5NaN" : "1.0Inf");
    }
}

static bool starts_exponent(const char *at)
{
    return (at[0] == 'e' || at[0] == 'E') && is_decimal(at[at[1] == '+' || at[1] == '-' ? 2 : 1]);
}

static bool starts_float(const char *at)
{
    at = skip_decimals(at);
    return (at[0] == '.' && is_decimal(at[1])) || starts_exponent(at);
}

/* The length of a float that append_float() would spell as it stands, or 0. It errs towards 0. */
static size_t canonical_length(const char *at)
{
    const char *point = skip_decimals(at);
    if (*point != '.') {
        return 0;
    }
    const char *end = skip_decimals(point + 1);
    bool is_padded = (at[0] == '0' && point > at + 1) || (end[-1] == '0' && end > point + 2);
    bool is_tiny = strncmp(at, "0.0000", strlen("0.0000")) == 0;
    bool goes_on = digit_value(*end) < MAX_BASE;
    return is_padded || is_tiny || goes_on || end - at > DBL_DIG ? 0 : (size_t)(end - at);
}

static enum token_kind scan_float(struct lexer *lexer)
{
    const char *first = lexer->at;
    size_t length = canonical_length(first);
    if (length > 0) {
        text_append(&lexer->texts, first, length);
        lexer->at += length;
        return TOKEN_FLOAT;
    }
    char *end = NULL;
    double value = strtod(first, &end);
    lexer->at = end;
    bool is_infinity = strncmp(end, "Inf", strlen("Inf")) == 0;
    if (is_infinity || strncmp(end, "NaN", strlen("NaN")) == 0) {
        lexer->at += strlen("Inf");
        text_append_string(&lexer->texts, is_infinity ? "1.0Inf" : "1.5NaN");
    } else if (isinf(value)) {
        return lexer_reject(lexer, first, "this float is too large; infinity is written 1.0Inf");
    } else {
        append_float(&lexer->texts, value);
    }
    return TOKEN_FLOAT;
}

/* The integer zero and NaN have no sign. */
static void drop_needless_sign(text_buffer *text, size_t sign)
{
    char *number = text_terminate(text) + sign;
    if (strcmp(number, "-0") == 0 || strcmp(number, "-1.5NaN") == 0) {
        memmove(number, number + 1, strlen(number));
        text->count--;
    }
}

enum token_kind scan_number(struct lexer *lexer)
{
    size_t start = lexer->texts.count;
    bool negative = *lexer->at == '-';
    if (negative) {
        VECTOR_PUSH(lexer->texts, *lexer->at++);
    }
    enum token_kind kind = TOKEN_INVALID;
    if (lexer->at[0] == '0' && lexer->at[1] == '\'') {
        kind = scan_character_code(lexer);
    } else {
        kind = starts_float(lexer->at) ? scan_float(lexer) : scan_integer(lexer);
    }
    if (negative) {
        drop_needless_sign(&lexer->texts, start);
    }
    return kind;
}
