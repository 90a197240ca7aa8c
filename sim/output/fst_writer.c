/* The library seeks in its file and reports no write errors. So it works on a scratch file, errno
 * is watched across its calls, and the finished file is copied with every write checked. */
#include "output/fst_writer.h"

#include <errno.h>
#include <fcntl.h>
#include <gtkwave/fstapi.h>
#include <stdbool.h>
#include <string.h>
#include <unistd.h>

#include "output/vcd_line.h"
#include "term/text.h"

enum {
    NANOSECOND_EXPONENT = -9,
    TABLE_BYTES = 1 << 20, /* several times what the library keeps about the signals */
};

struct fst_writer {
    void *library;
    char *scratch;
    VECTOR(fstHandle) handles; /* by signal; 0 until it is declared */
    VECTOR(char) text;
};

/* The library maps its tables from files, and dies of a bus error if they could not be written.
 * Closes the descriptor, and sets errno. */
static bool has_room_for_tables(int descriptor)
{
    int cause = posix_fallocate(descriptor, 0, TABLE_BYTES);
    close(descriptor);
    errno = cause;
    return cause == 0;
}

struct fst_writer *fst_writer_new(void)
{
    const char *directory = getenv("TMPDIR");
    text_buffer name = {0};
    text_format(&name, "%s/kbsim-XXXXXX", directory && *directory ? directory : P_tmpdir);
    char *scratch = text_terminate(&name);
    int descriptor = mkstemp(scratch);
    void *library =
        descriptor >= 0 && has_room_for_tables(descriptor) ? fstWriterCreate(scratch, 1) : NULL;
    if (!library) {
        int cause = errno;
        if (descriptor >= 0) {
            unlink(scratch);
        }
        free(scratch);
        errno = cause;
        return NULL;
    }
    fstWriterSetTimescale(library, NANOSECOND_EXPONENT);
    fstWriterSetPackType(library, FST_WR_PT_LZ4);
    struct fst_writer *writer = allocate(1, sizeof *writer);
    writer->library = library;
    writer->scratch = scratch;
    return writer;
}

static int write_failure(void)
{
    return errno == ENOSPC || errno == EDQUOT || errno == EFBIG || errno == EIO ? errno : 0;
}

static const char *terminated(struct fst_writer *writer, struct vcd_line line)
{
    VECTOR_RESERVE(writer->text, line.length + 1);
    memcpy(writer->text.items, line.text, line.length);
    writer->text.items[line.length] = '\0';
    return writer->text.items;
}

static void declare(struct fst_writer *writer, struct vcd_line line)
{
    while (writer->handles.count <= line.signal) {
        VECTOR_PUSH(writer->handles, 0);
    }
    fstHandle *handle = &writer->handles.items[line.signal];
    *handle = fstWriterCreateVar(writer->library, FST_VT_VCD_WIRE, FST_VD_IMPLICIT,
                                 (uint32_t)line.number, terminated(writer, line), *handle);
}

int fst_writer_take(struct fst_writer *writer, const char *line)
{
    struct vcd_line parsed = vcd_line_parse(line);
    errno = 0;
    switch (parsed.kind) {
    case VCD_SCOPE:
        fstWriterSetScope(writer->library, FST_ST_VCD_MODULE, terminated(writer, parsed), NULL);
        break;
    case VCD_UPSCOPE:
        fstWriterSetUpscope(writer->library);
        break;
    case VCD_VARIABLE:
        declare(writer, parsed);
        break;
    case VCD_TIME:
        fstWriterEmitTimeChange(writer->library, parsed.number);
        break;
    case VCD_CHANGE: /* Verilator writes every bit, leading zeros too */
        fstWriterEmitValueChange(writer->library, writer->handles.items[parsed.signal],
                                 parsed.text);
        break;
    default:
        break;
    }
    return write_failure();
}

static int copy(const char *path, FILE *to)
{
    FILE *from = fopen(path, "r");
    if (!from) {
        return errno;
    }
    char block[BUFSIZ];
    size_t length;
    do {
        length = fread(block, 1, sizeof block, from);
    } while (length > 0 && fwrite(block, 1, length, to) == length);
    int failure = length > 0 || ferror(from) ? errno : 0;
    fclose(from);
    return failure;
}

int fst_writer_finish(struct fst_writer *writer, FILE *to)
{
    errno = 0;
    fstWriterClose(writer->library);
    int failure = write_failure();
    if (!failure && to) {
        failure = copy(writer->scratch, to);
    }
    unlink(writer->scratch);
    free(writer->scratch);
    VECTOR_FREE(writer->handles);
    VECTOR_FREE(writer->text);
    free(writer);
    return failure;
}
