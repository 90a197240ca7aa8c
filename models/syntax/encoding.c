#include "models/syntax/encoding.h"

#include <errno.h>
#include <iconv.h>
#include <utf8proc.h>

static bool open_converter(iconv_t *converter, const char *from)
{
    *converter = iconv_open("UTF-8", from);
    return (intptr_t)*converter != -1;
}

/* Appends as much as converts. Returns 0 or iconv's errno. */
static int convert(iconv_t converter, char *bytes, size_t length, text_buffer *text)
{
    enum {
        MAX_GROWTH = 4 /* bytes of UTF-8 for one of input */
    };
    size_t room = length * MAX_GROWTH;
    VECTOR_RESERVE(*text, text->count + room);
    char *end = text->items + text->count;
    int problem = iconv(converter, &bytes, &length, &end, &room) == (size_t)-1 ? errno : 0;
    iconv(converter, NULL, NULL, &end, &room); /* some hold a letter back for its accent */
    text->count = (size_t)(end - text->items);
    return problem;
}

bool code_page_load(struct code_page *page, const char *name)
{
    iconv_t converter;
    if (!*name || !open_converter(&converter, name)) {
        return false;
    }
    text_buffer text = {0};
    bool single_byte = true;
    for (size_t i = 0; i < COUNT_OF(page->high) && single_byte; i++) {
        char byte = (char)(FIRST_HIGH_BYTE + i);
        text.count = 0;
        single_byte = convert(converter, &byte, 1, &text) != EINVAL;
        const char *converted = text.items;
        page->high[i] = text.count > 0 ? utf8_next(&converted) : (unsigned char)byte;
    }
    VECTOR_FREE(text);
    iconv_close(converter);
    return single_byte;
}

static bool starts_with_ascii_word(const char *bytes, size_t length)
{
    uint64_t word = UINT64_MAX;
    if (length >= sizeof word) {
        memcpy(&word, bytes, sizeof word);
    }
    return (word & UINT64_C(0x8080808080808080)) == 0;
}

size_t utf8_valid_length(const char *bytes, size_t length)
{
    size_t valid = 0;
    while (valid < length) {
        if (starts_with_ascii_word(bytes + valid, length - valid)) {
            valid += sizeof(uint64_t);
            continue;
        }
        const uint8_t *at = (const uint8_t *)bytes + valid;
        int32_t character = 0;
        utf8proc_ssize_t size =
            *at < FIRST_HIGH_BYTE
                ? 1
                : utf8proc_iterate(at, (utf8proc_ssize_t)(length - valid), &character);
        if (size < 0) {
            break;
        }
        valid += (size_t)size;
    }
    return valid;
}

/* In the pattern, '?' stands for any byte but zero. */
static bool starts_like(const text_buffer *bytes, const char *pattern, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        if (i == bytes->count ||
            (pattern[i] == '?' ? bytes->items[i] == 0 : bytes->items[i] != pattern[i])) {
            return false;
        }
    }
    return true;
}

const char *wide_encoding(const text_buffer *bytes, bool *marked)
{
    static const struct {
        const char *name;
        const char *pattern;
        unsigned length;
        bool marked;
    } signatures[] = {
        {"UTF-32LE", "\xFF\xFE\0\0", 4, true}, {"UTF-32BE", "\0\0\xFE\xFF", 4, true},
        {"UTF-16LE", "\xFF\xFE", 2, true},     {"UTF-16BE", "\xFE\xFF", 2, true},
        {"UTF-16LE", "?\0?\0", 4, false},      {"UTF-16BE", "\0?\0?", 4, false},
    };
    for (size_t i = 0; i < COUNT_OF(signatures); i++) {
        if (starts_like(bytes, signatures[i].pattern, signatures[i].length)) {
            *marked = signatures[i].marked;
            return signatures[i].name;
        }
    }
    return NULL;
}

bool convert_to_utf8(text_buffer *bytes, const char *encoding)
{
    text_buffer text = {0};
    iconv_t converter;
    bool converted = open_converter(&converter, encoding);
    if (converted) {
        converted = convert(converter, bytes->items, bytes->count, &text) == 0;
        iconv_close(converter);
    }
    VECTOR_FREE(*bytes);
    *bytes = text;
    return converted;
}

enum line_end {
    ENDS_IN_LF,
    ENDS_IN_CRLF,
    ENDS_IN_CR,
};

static enum line_end line_end_of(const char *bytes, size_t length)
{
    const char *end = bytes + length;
    enum line_end kind = ENDS_IN_LF;
    for (const char *at = bytes; (at = memchr(at, '\n', (size_t)(end - at))); at++) {
        if (at == bytes || at[-1] != '\r') {
            return ENDS_IN_LF;
        }
        kind = ENDS_IN_CRLF;
    }
    return kind == ENDS_IN_LF && memmem(bytes, length, ".\r", 2) ? ENDS_IN_CR : kind;
}

void normalise_text(text_buffer *text, replacement_vector *replacements)
{
    static const char mark[] = "\xEF\xBB\xBF";
    static const char control_z = '\x1A';
    char *bytes = text_terminate(text);
    enum line_end own = line_end_of(bytes, text->count);
    size_t skipped = starts_like(text, mark, strlen(mark)) ? strlen(mark) : 0;
    size_t kept = skipped ? 0 : strcspn(bytes, "\r"); /* what need not move */
    for (size_t i = skipped + kept; i < text->count; i++, kept++) {
        char byte = bytes[i];
        if (byte == '\r') {
            bool is_pair = bytes[i + 1] == '\n';
            if (own != (is_pair ? ENDS_IN_CRLF : ENDS_IN_CR)) {
                VECTOR_PUSH(
                    *replacements,
                    (struct replacement){(uint32_t)kept, is_pair ? REPLACED_CRLF : REPLACED_CR});
            }
            i += is_pair;
            byte = '\n';
        } else if (byte == '\0') {
            VECTOR_PUSH(*replacements, (struct replacement){(uint32_t)kept, REPLACED_ZERO});
            byte = '\1';
        }
        bytes[kept] = byte;
    }
    text->count = kept > 0 && bytes[kept - 1] == control_z ? kept - 1 : kept;
    text_terminate(text);
}
