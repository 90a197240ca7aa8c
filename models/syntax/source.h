/* One input, held whole in memory: its characters, and the places in it that messages name.
 *
 * UTF-16 is converted when it is read. Other text stays as it is and is decoded a character at a
 * time, so that an encoding directive can take effect where it stands.
 */
#ifndef KBSIM_MODELS_SYNTAX_SOURCE_H
#define KBSIM_MODELS_SYNTAX_SOURCE_H

#include <stdio.h>

#include "models/support/error.h"
#include "models/syntax/encoding.h"
#include "models/syntax/file_bytes.h"
#include "models/term/knowledge_base.h"

struct position {
    const char *at;
    uint32_t line;   /* from 1 */
    uint32_t column; /* from 1, in characters */
};

struct source {
    const char *name;
    FILE *warnings;
    text_buffer text;      /* lines end in LF; a NUL follows it and none is inside */
    bool was_wide;         /* converted from UTF-16 or UTF-32 */
    bool is_utf8;          /* the encoding in force; otherwise `page` is */
    struct code_page page; /* also decodes any stray byte in UTF-8 */
    const char *guessed;   /* the first byte that is not UTF-8 and has no declared encoding */
    struct position last;  /* the place last located, from which the next is counted */
    replacement_vector replacements;
    size_t zeros; /* among those */
};

/* Call source_close() whether or not these succeed. A path of "-" is standard input. */
bool source_open_file(struct source *source, const char *path, FILE *warnings, struct error *error);
bool source_open_text(struct source *source, const char *name, const char *text, FILE *warnings,
                      struct error *error);

/* For clauses, queries and scripts: the file is noted among the base's inputs, and may have zero
 * bytes, which their readers take in comments and quotes. */
bool source_open_input(struct source *source, struct knowledge_base *base, const char *path,
                       struct error *error);

/* What messages call the file. */
static inline const char *source_name_of(const char *path)
{
    return strcmp(path, "-") == 0 ? "<stdin>" : path;
}

/* Fails if the text has a zero byte. */
bool source_refuse_zeros(struct source *source, struct error *error);

/* Whether zero bytes are the likely cause of a syntax error there. */
bool source_is_binary_at(const struct source *source, const char *at);

/* Warns if the encoding was guessed, which is not known until every directive has been seen. */
void source_close(struct source *source);

/* Decodes the text after `at` as `encoding`, named as by SWI-Prolog or by iconv. */
bool source_declare_encoding(struct source *source, const char *at, const char *encoding);

int32_t source_decode_high(const struct source *source, const char **at);

/* Decodes the character at `*at` and steps over it. */
static inline int32_t source_decode(const struct source *source, const char **at)
{
    return (unsigned char)**at < FIRST_HIGH_BYTE ? *(*at)++ : source_decode_high(source, at);
}

/* As source_decode(), for text in quotes, where a CR or a zero is itself. Appends what it reads. */
void source_decode_quoted(const struct source *source, const char **at, text_buffer *text);

/* Quick when places are asked for in order. */
struct position source_locate(struct source *source, const char *at);

/* Both start the message with file:line:column. source_fail() returns false. */
__attribute__((format(printf, 5, 6))) bool source_fail(struct source *source, const char *at,
                                                       struct error *error, enum status status,
                                                       const char *format, ...);
__attribute__((format(printf, 3, 4))) void source_warn(struct source *source, const char *at,
                                                       const char *format, ...);

#endif
