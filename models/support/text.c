#include "models/support/text.h"

#include <stdio.h>
#include <utf8proc.h>

enum {
    MAX_UTF8_BYTES = 4
};

void text_append_character(text_buffer *text, int32_t character)
{
    VECTOR_RESERVE(*text, text->count + MAX_UTF8_BYTES);
    text->count += (size_t)utf8proc_encode_char(character, (uint8_t *)text->items + text->count);
}

void text_format(text_buffer *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_format_list(text, format, arguments);
    va_end(arguments);
}

char *text_from_list(const char *format, va_list arguments)
{
    char *formatted;
    if (vasprintf(&formatted, format, arguments) < 0) {
        out_of_memory();
    }
    return formatted;
}

char *text_from(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *formatted = text_from_list(format, arguments);
    va_end(arguments);
    return formatted;
}

void text_format_list(text_buffer *text, const char *format, va_list arguments)
{
    char *formatted = NULL;
    int length = vasprintf(&formatted, format, arguments);
    if (length < 0) {
        out_of_memory();
    }
    text_append(text, formatted, (size_t)length);
    free(formatted);
}

char *text_terminate(text_buffer *text)
{
    VECTOR_RESERVE(*text, text->count + 1);
    text->items[text->count] = '\0';
    return text->items;
}

void text_abbreviate(text_buffer *text, size_t length)
{
    if (text->count <= length) {
        return;
    }
    while (length > 0 && utf8_is_continuation(text->items[length])) {
        length--;
    }
    text->count = length;
    text_append_string(text, "...");
}

int32_t utf8_next(const char **text)
{
    int32_t character = 0;
    *text += utf8proc_iterate((const uint8_t *)*text, MAX_UTF8_BYTES, &character);
    return character;
}

void append_shell_word(text_buffer *text, const char *word)
{
    static const char plain[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"
                                "_-./,+";
    const char *quote = *word && !word[strspn(word, plain)] ? "" : "'";
    text_append_string(text, quote);
    for (; *word; word++) {
        *word == '\'' ? text_append_string(text, "'\\''") : text_append(text, word, 1);
    }
    text_append_string(text, quote);
}
