#include "sim/sweep/stored_text.h"

#include <errno.h>
#include <inttypes.h>
#include <xxhash.h>

json_t *stored_text(const char *text)
{
    json_t *stored = json_string(text);
    if (!stored) {
        for (stored = json_array(); *text; text++) {
            json_array_append_new(stored, json_integer((unsigned char)*text));
        }
    }
    return stored;
}

const char *append_stored(text_buffer *text, const json_t *stored)
{
    if (json_is_string(stored)) {
        text_append_string(text, json_string_value(stored));
    } else if (json_is_integer(stored)) {
        text_format(text, "%" JSON_INTEGER_FORMAT, json_integer_value(stored));
    } else if (json_is_real(stored)) {
        text_format(text, "%g", json_real_value(stored));
    }
    for (size_t i = 0; i < json_array_size(stored); i++) {
        VECTOR_PUSH(*text, (char)json_integer_value(json_array_get(stored, i)));
    }
    return text_terminate(text);
}

struct digest digest_from_hash(uint64_t hash)
{
    struct digest digest;
    snprintf(digest.text, sizeof digest.text, "%016" PRIx64, hash);
    return digest;
}

struct digest digest_of_text(const char *text)
{
    return digest_from_hash(XXH3_64bits(text, strlen(text)));
}

bool digest_of_file(const char *path, struct digest *digest, struct error *error)
{
    FILE *file = fopen(path, "rb");
    if (!file) {
        return error_set(error, STATUS_BAD_INPUT, "cannot open %s: %s", path, strerror(errno));
    }
    XXH3_state_t *hash = XXH3_createState();
    if (!hash) {
        out_of_memory();
    }
    XXH3_64bits_reset(hash);
    char block[BUFSIZ];
    while (!feof(file) && !ferror(file)) {
        XXH3_64bits_update(hash, block, fread(block, 1, sizeof block, file));
    }
    bool ok = !ferror(file) ||
              error_set(error, STATUS_BAD_INPUT, "cannot read %s: %s", path, strerror(errno));
    *digest = digest_from_hash(XXH3_64bits_digest(hash));
    XXH3_freeState(hash);
    fclose(file);
    return ok;
}
