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

/* Keeps line numbers and the lengths of names, once decoded, within 32 bits. */
#define MAX_SOURCE_BYTES (UINT32_C(1) << 30)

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
};

/* Call source_close() whether or not these succeed. A path of "-" is standard input. */
bool source_open_file(struct source *source, const char *path, FILE *warnings, struct error *error);
bool source_open_text(struct source *source, const char *name, const char *text, FILE *warnings,
                      struct error *error);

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

/* Quick when places are asked for in order. */
struct position source_locate(struct source *source, const char *at);

/* Both start the message with file:line:column. source_fail() returns false. */
__attribute__((format(printf, 5, 6))) bool source_fail(struct source *source, const char *at,
                                                       struct error *error, enum status status,
                                                       const char *format, ...);
__attribute__((format(printf, 3, 4))) void source_warn(struct source *source, const char *at,
                                                       const char *format, ...);

#endif
