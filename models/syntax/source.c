#include "models/syntax/source.h"

#include <errno.h>
#include <stdarg.h>
#include <strings.h>
#include <utf8proc.h>

enum {
    READ_BYTES = 1 << 16
};

static const char fallback_encoding[] = "WINDOWS-1252";

/* No text in any encoding has four zero bytes in a row at the start of a block. */
static bool starts_with_zeros(const char *block, size_t length)
{
    static const char zeros[4] = {0};
    return length >= sizeof zeros && memcmp(block, zeros, sizeof zeros) == 0;
}

static bool read_stream(struct source *source, FILE *stream, struct error *error)
{
    text_buffer *text = &source->text;
    for (;;) {
        VECTOR_RESERVE(*text, text->count + READ_BYTES);
        char *block = text->items + text->count;
        size_t length = fread(block, 1, READ_BYTES, stream);
        text->count += length;
        if (ferror(stream)) {
            return error_set(error, STATUS_BAD_INPUT, "cannot read %s: %s", source->name,
                             strerror(errno));
        }
        if (text->count > MAX_SOURCE_BYTES) {
            return error_set(error, STATUS_LIMIT,
                             "%s is over the limit of %u bytes in one file; split it", source->name,
                             MAX_SOURCE_BYTES);
        }
        if (length < READ_BYTES || starts_with_zeros(block, length)) {
            return true; /* decode() refuses the zeros, of which there may be no end */
        }
    }
}

static void choose_narrow_encoding(struct source *source)
{
    static const char directive[] = "encoding(";
    const char *text = source->text.items;
    size_t valid = utf8_valid_length(text, source->text.count);
    if (valid < source->text.count) {
        source->guessed = text + valid;
        /* A directive may account for the byte, and then what comes before it is still UTF-8. */
        source->is_utf8 = memmem(text, valid, directive, strlen(directive)) != NULL;
    }
}

static bool decode(struct source *source, struct error *error)
{
    bool marked = false;
    const char *wide = wide_encoding(&source->text, &marked);
    bool converted = !wide || convert_to_utf8(&source->text, wide);
    normalise_text(&source->text);
    source->was_wide = wide != NULL;
    source->is_utf8 = true;

    const char *text = source->text.items;
    const char *end = text + strlen(text);
    if (end < text + source->text.count) {
        return source_fail(source, end, error, STATUS_BAD_INPUT,
                           "a zero byte: this is a binary file, not Prolog text");
    }
    if (!converted) {
        return source_fail(source, end, error, STATUS_BAD_INPUT,
                           "the file starts as %s but is damaged or cut short here", wide);
    }
    if (wide && !marked) {
        source_warn(source, text, "no byte-order mark; read as %s", wide);
    }
    choose_narrow_encoding(source);
    if (source->guessed && !code_page_load(&source->page, fallback_encoding)) {
        return source_fail(source, source->guessed, error, STATUS_BAD_INPUT,
                           "not valid UTF-8, and iconv cannot read %s here", fallback_encoding);
    }
    return true;
}

bool source_open_file(struct source *source, const char *path, FILE *warnings, struct error *error)
{
    bool is_stdin = strcmp(path, "-") == 0;
    *source = (struct source){.name = is_stdin ? "<stdin>" : path, .warnings = warnings};
    FILE *stream = is_stdin ? stdin : fopen(path, "rb");
    if (!stream) {
        return error_set(error, STATUS_BAD_INPUT, "cannot open %s: %s", path, strerror(errno));
    }
    bool read = read_stream(source, stream, error);
    if (!is_stdin) {
        fclose(stream);
    }
    return read && decode(source, error);
}

bool source_open_text(struct source *source, const char *name, const char *text, FILE *warnings,
                      struct error *error)
{
    *source = (struct source){.name = name, .warnings = warnings};
    text_append_string(&source->text, text);
    return decode(source, error);
}

void source_close(struct source *source)
{
    if (source->guessed) {
        source_warn(source, source->guessed, "not valid UTF-8; read as Windows-1252");
    }
    VECTOR_FREE(source->text);
}

static const char *iconv_name(const char *encoding)
{
    static const char *const aliases[][2] = {
        {"utf8", "UTF-8"},       {"text", "UTF-8"},
        {"default", "UTF-8"},    {"iso_latin_1", "ISO-8859-1"},
        {"octet", "ISO-8859-1"}, {"ascii", "ISO-8859-1"},
    };
    for (size_t i = 0; i < COUNT_OF(aliases); i++) {
        if (strcasecmp(encoding, aliases[i][0]) == 0) {
            return aliases[i][1];
        }
    }
    return encoding;
}

bool source_declare_encoding(struct source *source, const char *at, const char *encoding)
{
    if (source->was_wide) {
        return true; /* the directive could not have been read in any other encoding */
    }
    source_locate(source, at); /* columns so far are counted in the old encoding */
    const char *name = iconv_name(encoding);
    source->is_utf8 = strcasecmp(name, "UTF-8") == 0;
    if (!source->is_utf8 && source->guessed && source->guessed >= at) {
        source->guessed = NULL;
    }
    return code_page_load(&source->page, source->is_utf8 ? fallback_encoding : name);
}

int32_t source_decode_high(const struct source *source, const char **at)
{
    if (source->is_utf8) {
        int32_t character = 0;
        const char *end = source->text.items + source->text.count;
        utf8proc_ssize_t size = utf8proc_iterate((const uint8_t *)*at, end - *at, &character);
        if (size > 0) {
            *at += size;
            return character;
        }
    }
    return source->page.high[(unsigned char)*(*at)++ - FIRST_HIGH_BYTE];
}

struct position source_locate(struct source *source, const char *at)
{
    struct position position = source->last;
    if (!position.at || position.at > at) {
        position = (struct position){.at = source->text.items, .line = 1, .column = 1};
    }
    const char *newline;
    while ((newline = memchr(position.at, '\n', (size_t)(at - position.at)))) {
        position = (struct position){.at = newline + 1, .line = position.line + 1, .column = 1};
    }
    for (; position.at < at; position.at++) {
        position.column += !source->is_utf8 || !utf8_is_continuation(*position.at);
    }
    source->last = position;
    return position;
}

bool source_fail(struct source *source, const char *at, struct error *error, enum status status,
                 const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *cause = text_from_list(format, arguments);
    va_end(arguments);
    struct position position = source_locate(source, at);
    error_set(error, status, "%s:%u:%u: %s", source->name, position.line, position.column, cause);
    free(cause);
    return false;
}

void source_warn(struct source *source, const char *at, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *cause = text_from_list(format, arguments);
    va_end(arguments);
    struct position position = source_locate(source, at);
    if (source->warnings) {
        fprintf(source->warnings, "%s:%u:%u: warning: %s\n", source->name, position.line,
                position.column, cause);
    }
    free(cause);
}
