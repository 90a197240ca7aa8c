#include "models/syntax/spelling.h"

#include "models/syntax/characters.h"
#include "models/syntax/encoding.h"
#include "models/syntax/quoted.h"

enum {
    MAX_INDICATOR_BYTES = 80
};

static void append_quoted(const char *name, size_t length, char quote, text_buffer *text)
{
    VECTOR_PUSH(*text, quote);
    for (const char *at = name; at < name + length;) {
        int32_t character = utf8_next(&at);
        if (character == quote || character == '\\') {
            text_format(text, "\\%c", character);
        } else if (character_is_visible(character)) {
            text_append_character(text, character);
        } else if (escape_letter(character)) {
            text_format(text, "\\%c", escape_letter(character));
        } else {
            text_format(text, "\\x%X\\", (unsigned)character);
        }
    }
    VECTOR_PUSH(*text, quote);
}

static bool is_word(const char *name, size_t length)
{
    for (const char *at = name; at < name + length;) {
        bool is_first = at == name;
        int32_t character = utf8_next(&at);
        enum character_class class = character_class(character);
        bool fits = is_first ? class == CHARACTER_LOWER : class_is_alphanumeric(class);
        if (!fits || !character_is_portable(character)) {
            return false;
        }
    }
    return length > 0;
}

/* Only in ASCII, since Prolog systems disagree on which other characters are symbols. */
static bool is_symbolic(const char *name, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        unsigned char byte = (unsigned char)name[i];
        if (byte >= FIRST_HIGH_BYTE || character_class(byte) != CHARACTER_SYMBOL) {
            return false;
        }
    }
    return length > 0 && (length > 1 || *name != '.') && !memmem(name, length, "/*", 2);
}

static bool is_solo(const char *name, size_t length)
{
    return length == 1 ? *name == '!' || *name == ';' : length == 2 && memcmp(name, "{}", 2) == 0;
}

bool name_needs_quotes(const char *name, size_t length)
{
    return !is_word(name, length) && !is_symbolic(name, length) && !is_solo(name, length);
}

bool spell_symbol(const struct symbols *symbols, symbol_t symbol, text_buffer *text)
{
    size_t length = 0;
    const char *name = symbol_text(symbols, symbol, &length);
    enum symbol_kind kind = symbol_kind(symbols, symbol);
    bool symbolic = kind == SYMBOL_NAME && is_symbolic(name, length);
    if (kind == SYMBOL_STRING) {
        append_quoted(name, length, '"', text);
    } else if (kind != SYMBOL_NAME || !name_needs_quotes(name, length)) {
        text_append(text, name, length);
    } else {
        append_quoted(name, length, '\'', text);
    }
    return symbolic;
}

void spell_indicator(const struct symbols *symbols, symbol_t symbol, text_buffer *text)
{
    size_t limit = text->count + MAX_INDICATOR_BYTES;
    spell_symbol(symbols, symbol, text);
    text_abbreviate(text, limit);
    text_format(text, "/%u", symbol_arity(symbols, symbol));
}
