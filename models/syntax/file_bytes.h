/* The bytes of a file, unpacked if gzip packed them. */
#ifndef KBSIM_MODELS_SYNTAX_FILE_BYTES_H
#define KBSIM_MODELS_SYNTAX_FILE_BYTES_H

#include <stdio.h>

#include "models/support/error.h"
#include "models/support/text.h"

/* Keeps line numbers and the lengths of names, once decoded, within 32 bits. */
#define MAX_SOURCE_BYTES (UINT32_C(1) << 30)

/* Of the bytes as they are stored. */
struct fingerprint {
    uint64_t size;
    uint64_t digest; /* XXH3 */
};

/* Fills `bytes`, which is empty. Stops early in a long run of zeros, which is no text and may have
 * no end. `name` is for messages. */
bool read_file_bytes(FILE *stream, const char *name, text_buffer *bytes,
                     struct fingerprint *fingerprint, struct error *error);

#endif
