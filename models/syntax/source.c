#include "models/syntax/source.h"

#include <errno.h>
#include <stdarg.h>
#include <strings.h>
#include <utf8proc.h>

enum {
    MAX_ZEROS = 10000 /* in text; fewer than make read_file_bytes() stop */
};

static const char fallback_encoding[] = "WINDOWS-1252";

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

static const char *first_zero(const struct source *source)
{
    const struct replacement *replacement = source->replacements.items;
    while (replacement->what != REPLACED_ZERO) {
        replacement++;
    }
    return source->text.items + replacement->offset;
}

bool source_refuse_zeros(struct source *source, struct error *error)
{
    if (source->zeros == 0) {
        return true;
    }
    source->guessed = NULL;
    return source_fail(source, first_zero(source), error, STATUS_BAD_INPUT,
                       "a zero byte: this is a binary file, not Prolog text");
}

static int compare_offsets(const void *offset, const void *replacement)
{
    uint32_t a = *(const uint32_t *)offset;
    uint32_t b = ((const struct replacement *)replacement)->offset;
    return (a > b) - (a < b);
}

static const struct replacement *replacement_at(const struct source *source, const char *at)
{
    uint32_t offset = (uint32_t)(at - source->text.items);
    return source->replacements.count == 0
               ? NULL
               : bsearch(&offset, source->replacements.items, source->replacements.count,
                         sizeof *source->replacements.items, compare_offsets);
}

bool source_is_binary_at(const struct source *source, const char *at)
{
    if (source->zeros == 0 || at > first_zero(source)) {
        return false;
    }
    const char *text = source->text.items;
    const char *zero = first_zero(source);
    const char *control = text;
    while ((unsigned char)*control >= ' ' || (*control >= '\t' && *control <= '\r')) {
        control++;
    }
    return at == zero || control < zero || !memchr(text, '\n', (size_t)(zero - text));
}

/* Cuts the text short where there are too many for it to be text. */
static size_t count_zeros(text_buffer *text)
{
    size_t zeros = 0;
    const char *end = text_terminate(text) + text->count;
    for (const char *at = strchr(text->items, '\0'); at < end; at = strchr(at + 1, '\0')) {
        if (++zeros > MAX_ZEROS) {
            text->count = (size_t)(at - text->items);
            break;
        }
    }
    return zeros;
}

static bool decode(struct source *source, struct error *error)
{
    bool marked = false;
    const char *wide = wide_encoding(&source->text, &marked);
    bool converted = !wide || convert_to_utf8(&source->text, wide);
    source->zeros = count_zeros(&source->text);
    normalise_text(&source->text, &source->replacements);
    source->was_wide = wide != NULL;
    source->is_utf8 = true;

    const char *text = source->text.items;
    const char *end = text + source->text.count;
    if ((source->zeros > MAX_ZEROS || !converted) && !source_refuse_zeros(source, error)) {
        return false;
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

/* `base` may be NULL. */
static bool open_file(struct source *source, const char *path, FILE *warnings,
                      struct knowledge_base *base, struct error *error)
{
    bool is_stdin = strcmp(path, "-") == 0;
    *source = (struct source){.name = source_name_of(path), .warnings = warnings};
    FILE *stream = is_stdin ? stdin : fopen(path, "rb");
    if (!stream) {
        return error_set(error, STATUS_BAD_INPUT, "cannot open %s: %s", path, strerror(errno));
    }
    struct fingerprint fingerprint;
    bool read = read_file_bytes(stream, source->name, &source->text, &fingerprint, error);
    if (!is_stdin) {
        fclose(stream);
    }
    if (base) {
        struct input_file *file = knowledge_base_note_file(base, source->name);
        file->size = fingerprint.size;
        file->digest = fingerprint.digest;
        source->name = file->name;
    }
    return read && decode(source, error);
}

bool source_open_file(struct source *source, const char *path, FILE *warnings, struct error *error)
{
    return open_file(source, path, warnings, NULL, error) && source_refuse_zeros(source, error);
}

bool source_open_input(struct source *source, struct knowledge_base *base, const char *path,
                       struct error *error)
{
    return open_file(source, path, knowledge_base_warnings(base), base, error);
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
    VECTOR_FREE(source->replacements);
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

void source_decode_quoted(const struct source *source, const char **at, text_buffer *text)
{
    const struct replacement *replacement = **at < ' ' ? replacement_at(source, *at) : NULL;
    int32_t character = source_decode(source, at);
    if (replacement && replacement->what == REPLACED_CRLF) {
        text_append_character(text, '\r');
    } else if (replacement) {
        character = replacement->what == REPLACED_CR ? '\r' : 0;
    }
    text_append_character(text, character);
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
