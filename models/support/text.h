/* A growable string of UTF-8. */
#ifndef KBSIM_MODELS_SUPPORT_TEXT_H
#define KBSIM_MODELS_SUPPORT_TEXT_H

#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#include "models/support/allocate.h"

typedef VECTOR(const char *) string_vector;

/* Not terminated by NUL. */
typedef VECTOR(char) text_buffer;

static inline void text_append(text_buffer *text, const char *bytes, size_t length)
{
    VECTOR_RESERVE(*text, text->count + length);
    memcpy(text->items + text->count, bytes, length);
    text->count += length;
}

static inline void text_append_string(text_buffer *text, const char *string)
{
    text_append(text, string, strlen(string));
}

/* A terminated copy, to be released with free(). */
static inline char *text_copy(const char *bytes, size_t length)
{
    return memcpy(allocate(length + 1, 1), bytes, length);
}

/* As printf(), into a string that is to be released with free(). */
__attribute__((format(printf, 1, 2))) char *text_from(const char *format, ...);
__attribute__((format(printf, 1, 0))) char *text_from_list(const char *format, va_list arguments);

void text_append_character(text_buffer *text, int32_t character);

__attribute__((format(printf, 2, 3))) void text_format(text_buffer *text, const char *format, ...);
__attribute__((format(printf, 2, 0))) void text_format_list(text_buffer *text, const char *format,
                                                            va_list arguments);

/* Appends the word so that a shell takes it as one, unchanged. */
void append_shell_word(text_buffer *text, const char *word);

/* Puts a NUL after the text, without counting it, and returns the text. */
char *text_terminate(text_buffer *text);

/* Replaces what lies past `length` bytes, if anything does, with "...". Splits no character. */
void text_abbreviate(text_buffer *text, size_t length);

/* Decodes the character at `*text`, which must be valid UTF-8, and steps over it. */
int32_t utf8_next(const char **text);

static inline bool utf8_is_continuation(char byte)
{
    return ((unsigned char)byte & 0xC0) == 0x80;
}

#endif
