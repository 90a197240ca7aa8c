/* Text and digests as a sweep's JSON files hold them. */
#ifndef KBSIM_SIM_SWEEP_STORED_TEXT_H
#define KBSIM_SIM_SWEEP_STORED_TEXT_H

#include <jansson.h>

#include "models/support/error.h"
#include "models/support/text.h"

/* A string; or, since a file's name need not be UTF-8 and JSON must be, an array of bytes. */
json_t *stored_text(const char *text);

/* Appends what stored_text() was given, or a number, or nothing. Returns the whole text. */
const char *append_stored(text_buffer *text, const json_t *stored);

/* The 64-bit XXH3 hash, in hexadecimal. */
struct digest {
    char text[sizeof "0123456789abcdef"];
};

struct digest digest_from_hash(uint64_t hash);
struct digest digest_of_text(const char *text);
bool digest_of_file(const char *path, struct digest *digest, struct error *error);

#endif
