/* Telling and converting the encodings of text. */
#ifndef KBSIM_MODELS_SYNTAX_ENCODING_H
#define KBSIM_MODELS_SYNTAX_ENCODING_H

#include "models/support/text.h"

enum {
    FIRST_HIGH_BYTE = 0x80
};

/* An encoding of one byte a character that extends ASCII. */
struct code_page {
    int32_t high[256 - FIRST_HIGH_BYTE];
};

/* Fails unless iconv knows `name` as such an encoding. Unassigned bytes are read as Latin-1. */
bool code_page_load(struct code_page *page, const char *name);

/* The number of bytes before the first that is not valid UTF-8. */
size_t utf8_valid_length(const char *bytes, size_t length);

/* iconv's name for the UTF-16 or UTF-32 that the text starts like, or NULL. `marked` tells whether
 * a byte-order mark says so, or only the zero bytes of ASCII characters. */
const char *wide_encoding(const text_buffer *bytes, bool *marked);

/* Converts in place. On failure the text is what came before the fault. */
bool convert_to_utf8(text_buffer *bytes, const char *encoding);

/* A byte of normalised text that stands for something else, which matters only in quotes. */
struct replacement {
    uint32_t offset;
    enum replaced {
        REPLACED_ZERO,
        REPLACED_CR,
        REPLACED_CRLF,
    } what;
};

typedef VECTOR(struct replacement) replacement_vector;

/* Ends every line with LF, puts an illegal character for each zero byte, and drops a leading
 * byte-order mark and the final Ctrl-Z of DOS. Lists in order the zeros, and the line ends that are
 * not of the text's own kind. */
void normalise_text(text_buffer *text, replacement_vector *replacements);

#endif
