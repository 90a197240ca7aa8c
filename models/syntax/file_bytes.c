#include "models/syntax/file_bytes.h"

#include <errno.h>
#include <sys/stat.h>
#include <xxhash.h>
#include <zlib.h>

#include "models/support/arithmetic.h"
#include "models/support/huge_pages.h"

#define GZIP_MAGIC "\x1F\x8B"

enum {
    BLOCK_BYTES = 1 << 16,
    GZIP_WINDOW = MAX_WBITS + 16, /* how zlib is told to expect gzip's header */
};

struct stored_file {
    FILE *stream;
    const char *name;
    uint64_t size;
    XXH3_state_t *hash;
    struct error *error;
};

/* Appends a block, which is short only at the end of the file. */
static bool read_block(struct stored_file *file, text_buffer *bytes)
{
    VECTOR_RESERVE(*bytes, bytes->count + BLOCK_BYTES);
    size_t length = fread(bytes->items + bytes->count, 1, BLOCK_BYTES, file->stream);
    if (ferror(file->stream)) {
        return error_set(file->error, STATUS_BAD_INPUT, "cannot read %s: %s", file->name,
                         strerror(errno));
    }
    XXH3_64bits_update(file->hash, bytes->items + bytes->count, length);
    file->size += length;
    bytes->count += length;
    return true;
}

static bool is_within_limit(const struct stored_file *file, size_t count, const char *when)
{
    return count <= MAX_SOURCE_BYTES ||
           error_set(file->error, STATUS_LIMIT,
                     "%s is over the limit of %u bytes in one file%s; split it", file->name,
                     MAX_SOURCE_BYTES, when);
}

static bool is_all_zeros(const char *bytes, size_t length)
{
    return length == 0 || (bytes[0] == 0 && memcmp(bytes, bytes + 1, length - 1) == 0);
}

static bool starts_with(const text_buffer *bytes, const char *magic)
{
    return bytes->count >= strlen(magic) && memcmp(bytes->items, magic, strlen(magic)) == 0;
}

/* `bytes` has the first block. */
static bool read_plain(struct stored_file *file, text_buffer *bytes)
{
    while (!feof(file->stream) &&
           !is_all_zeros(bytes->items + bytes->count - BLOCK_BYTES, BLOCK_BYTES)) {
        if (!read_block(file, bytes) || !is_within_limit(file, bytes->count, "")) {
            return false;
        }
    }
    return true;
}

/* Unpacks all that the inflater has been given. A file may be several members end to end, as `cat`
 * and bgzip make them, and may be padded with zeros. */
static bool inflate_block(const struct stored_file *file, z_stream *inflater, bool *is_in_member,
                          text_buffer *bytes)
{
    while (*is_in_member || !is_all_zeros((const char *)inflater->next_in, inflater->avail_in)) {
        VECTOR_RESERVE(*bytes, bytes->count + BLOCK_BYTES);
        inflater->next_out = (Bytef *)bytes->items + bytes->count;
        inflater->avail_out = BLOCK_BYTES;
        int status = inflate(inflater, Z_NO_FLUSH);
        bytes->count += BLOCK_BYTES - inflater->avail_out;
        *is_in_member = status != Z_STREAM_END;
        if (!is_within_limit(file, bytes->count, " when it is unpacked")) {
            return false;
        }
        if (status == Z_BUF_ERROR) {
            break; /* it needs the next block */
        }
        if (status == Z_STREAM_END) {
            inflateReset(inflater);
        } else if (status == Z_MEM_ERROR) {
            out_of_memory();
        } else if (status != Z_OK) {
            return error_set(file->error, STATUS_BAD_INPUT,
                             "cannot unpack %s: the gzip data is damaged (%s)", file->name,
                             inflater->msg ? inflater->msg : zError(status));
        }
    }
    return true;
}

/* `bytes` has the first block. */
static bool read_gzip(struct stored_file *file, text_buffer *bytes)
{
    text_buffer packed = *bytes;
    *bytes = (text_buffer){0};
    z_stream inflater = {0};
    if (inflateInit2(&inflater, GZIP_WINDOW) != Z_OK) {
        out_of_memory();
    }
    bool ok = true;
    bool is_in_member = true;
    while (ok && packed.count > 0) {
        inflater.next_in = (Bytef *)packed.items;
        inflater.avail_in = (uInt)packed.count;
        packed.count = 0;
        ok = inflate_block(file, &inflater, &is_in_member, bytes) &&
             is_within_limit(file, file->size, "") &&
             (feof(file->stream) || read_block(file, &packed));
    }
    inflateEnd(&inflater);
    VECTOR_FREE(packed);
    return ok &&
           (!is_in_member || error_set(file->error, STATUS_BAD_INPUT,
                                       "cannot unpack %s: the gzip data is cut short", file->name));
}

static bool refuse_other_packing(const struct stored_file *file, const text_buffer *bytes)
{
    static const char *const formats[][2] = {
        {GZIP_MAGIC, "gzip twice"},   {"BZh91AY&SY", "bzip2"}, {"\3757zXZ", "xz"},
        {"\x28\xB5\x2F\xFD", "zstd"}, {"PK\3\4", "zip"},
    };
    static const char tar_magic[] = "ustar";
    enum {
        TAR_MAGIC_OFFSET = 257
    };
    const char *packing = NULL;
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        packing = starts_with(bytes, formats[i][0]) ? formats[i][1] : packing;
    }
    if (bytes->count >= TAR_MAGIC_OFFSET + sizeof tar_magic &&
        bytes->items[TAR_MAGIC_OFFSET - 1] == 0 &&
        memcmp(bytes->items + TAR_MAGIC_OFFSET, tar_magic, strlen(tar_magic)) == 0) {
        packing = "tar";
    }
    return !packing ||
           error_set(file->error, STATUS_BAD_INPUT,
                     "%s is a binary file, packed with %s; unpack it first", file->name, packing);
}

/* With room for the last, short read, so that the bytes of an ordinary file are never moved. */
static text_buffer buffer_for(FILE *stream)
{
    struct stat status;
    uint64_t size = fstat(fileno(stream), &status) == 0 ? (uint64_t)status.st_size : 0;
    size_t capacity = least_of(size + BLOCK_BYTES, MOST_HUGE_BLOCK_BYTES);
    return (text_buffer){allocate_large(capacity, 1), .capacity = capacity};
}

bool read_file_bytes(FILE *stream, const char *name, text_buffer *bytes,
                     struct fingerprint *fingerprint, struct error *error)
{
    struct stored_file file = {stream, name, .hash = XXH3_createState(), error};
    if (!file.hash) {
        out_of_memory();
    }
    XXH3_64bits_reset(file.hash);
    *bytes = buffer_for(stream);
    bool ok =
        read_block(&file, bytes) &&
        (starts_with(bytes, GZIP_MAGIC) ? read_gzip(&file, bytes) : read_plain(&file, bytes)) &&
        refuse_other_packing(&file, bytes);
    *fingerprint = (struct fingerprint){file.size, XXH3_64bits_digest(file.hash)};
    XXH3_freeState(file.hash);
    return ok;
}
