/* The words of a line of microcode, and messages that point at one. */
#include <ctype.h>
#include <stdarg.h>

#include "firmware/assembly.h"

#define BLANKS " \t\f\v"

enum {
    QUOTED_BYTES = 40,
    NUMBER_DIGITS = 8, /* which cannot overflow */
};

struct token token_next(const char **at)
{
    *at += strspn(*at, BLANKS);
    struct token token = {*at, strcspn(*at, BLANKS ";\n")};
    *at += token.length;
    return token;
}

struct token token_split(struct token *rest, char separator)
{
    const char *found = memchr(rest->at, separator, rest->length);
    struct token head = {rest->at, found ? (size_t)(found - rest->at) : rest->length};
    *rest = found ? (struct token){found + 1, rest->length - head.length - 1} : (struct token){0};
    return head;
}

bool token_is(struct token token, const char *text)
{
    return token.length == strlen(text) && memcmp(token.at, text, token.length) == 0;
}

bool token_is_name(struct token token)
{
    for (size_t i = 0; i < token.length; i++) {
        if (!isalnum((unsigned char)token.at[i]) && token.at[i] != '_') {
            return false;
        }
    }
    return token.length > 0 && !isdigit((unsigned char)*token.at);
}

bool token_number(struct token token, uint32_t *number)
{
    bool is_hex = token.length > 2 && token.at[0] == '0' && token.at[1] == 'x';
    const char *digits = token.at + (is_hex ? 2 : 0);
    size_t count = strspn(digits, is_hex ? "0123456789abcdefABCDEF" : "0123456789");
    if (count == 0 || count > NUMBER_DIGITS || digits + count != token.at + token.length) {
        return false;
    }
    *number = (uint32_t)strtoul(digits, NULL, is_hex ? 16 : 10);
    return true;
}

const struct named_value *token_value(struct token token, const struct named_value *values)
{
    for (const struct named_value *value = values; value && value->name; value++) {
        if (token_is(token, value->name)) {
            return value;
        }
    }
    return NULL;
}

bool assembly_fail(struct assembly *assembly, struct token token, const char *format, ...)
{
    text_buffer quoted = {0};
    for (const char *at = token.at; at < token.at + token.length && quoted.count <= QUOTED_BYTES;) {
        int32_t character = source_decode(assembly->source, &at);
        text_append_character(&quoted, character < ' ' ? '?' : character);
    }
    text_abbreviate(&quoted, QUOTED_BYTES);

    va_list arguments;
    va_start(arguments, format);
    char *cause = text_from_list(format, arguments);
    va_end(arguments);
    source_fail(assembly->source, token.at, assembly->error, STATUS_BAD_INPUT, "'%s' %s",
                text_terminate(&quoted), cause);
    free(cause);
    VECTOR_FREE(quoted);
    return false;
}

bool assembly_fail_choice(struct assembly *assembly, struct token token, const char *what,
                          const struct named_value *values)
{
    text_buffer names = {0};
    for (const struct named_value *value = values; value->name; value++) {
        text_format(&names, "%s%s", value == values ? "" : ", ", value->name);
    }
    assembly_fail(assembly, token, "is no value for %s; choose from: %s", what,
                  text_terminate(&names));
    VECTOR_FREE(names);
    return false;
}
