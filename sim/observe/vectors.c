#include "sim/observe/vectors.h"

#include <errno.h>
#include <inttypes.h>
#include <stdarg.h>
#include <sys/stat.h>
#include <unistd.h>

#include "models/support/output_file.h"
#include "models/syntax/spelling.h"

#define SYMBOL_TABLE "symbols.txt"

struct vector_file {
    const char *name;
    text_buffer path;
    struct output_file output;
};

struct vectors {
    const char *folder;
    bool made_folder;
    const struct symbols *symbols;
    VECTOR(struct vector_file) files;
    struct error failure;
};

struct vectors *vectors_open(const char *folder, const struct symbols *symbols, struct error *error)
{
    bool made_folder = mkdir(folder, ACCESSPERMS) == 0;
    if (!made_folder && errno != EEXIST) {
        cannot_write(folder, errno, error);
        return NULL;
    }
    struct vectors *vectors = allocate(1, sizeof *vectors);
    *vectors = (struct vectors){folder, made_folder, .symbols = symbols};
    if (symbols) {
        vectors_print(vectors, SYMBOL_TABLE, "%s",
                      ""); /* so that a wrong path fails before the run */
    }
    return vectors;
}

static struct vector_file *find_file(struct vectors *vectors, const char *name)
{
    for (size_t i = 0; i < vectors->files.count; i++) {
        if (strcmp(vectors->files.items[i].name, name) == 0) {
            return &vectors->files.items[i];
        }
    }
    VECTOR_PUSH(vectors->files, (struct vector_file){.name = name});
    struct vector_file *file = &VECTOR_LAST(vectors->files);
    text_format(&file->path, "%s/%s", vectors->folder, name);
    /* With an address, a simulator does not warn that the file is shorter than the memory. */
    if (output_file_open(&file->output, text_terminate(&file->path), &vectors->failure) &&
        has_ending(name, ".hex")) {
        fputs("@0\n", file->output.stream);
    }
    return file;
}

void vectors_print(struct vectors *vectors, const char *name, const char *format, ...)
{
    const struct vector_file *file = find_file(vectors, name);
    va_list arguments;
    va_start(arguments, format);
    if (file->output.stream && vfprintf(file->output.stream, format, arguments) < 0) {
        cannot_write(file->path.items, errno, &vectors->failure);
    }
    va_end(arguments);
}

bool vectors_check(const struct vectors *vectors, struct error *error)
{
    return vectors->failure.status == STATUS_OK ||
           error_set(error, vectors->failure.status, "%s", vectors->failure.message);
}

static void list_symbols(struct vectors *vectors)
{
    text_buffer text = {0};
    for (symbol_t symbol = 0; symbol < symbols_count(vectors->symbols); symbol++) {
        text.count = 0;
        spell_symbol(vectors->symbols, symbol, &text);
        vectors_print(vectors, SYMBOL_TABLE, "%06" PRIx32 " %" PRIu32 " %s\n", symbol,
                      symbol_arity(vectors->symbols, symbol), text_terminate(&text));
    }
    VECTOR_FREE(text);
}

bool vectors_close(struct vectors *vectors, bool keeps, struct error *error)
{
    if (keeps && vectors->symbols) {
        list_symbols(vectors);
    }
    /* The files belong together, so none is replaced until all have been written. */
    for (size_t i = 0; i < vectors->files.count; i++) {
        const struct vector_file *file = &vectors->files.items[i];
        if (file->output.stream && fflush(file->output.stream) != 0) {
            cannot_write(file->path.items, errno, &vectors->failure);
        }
    }
    bool ok = keeps && vectors_check(vectors, error);
    for (size_t i = 0; i < vectors->files.count; i++) {
        ok = ok && output_file_commit(&vectors->files.items[i].output, error);
        output_file_discard(&vectors->files.items[i].output);
        VECTOR_FREE(vectors->files.items[i].path);
    }
    if (!ok && vectors->made_folder) {
        rmdir(vectors->folder);
    }
    VECTOR_FREE(vectors->files);
    error_clear(&vectors->failure);
    free(vectors);
    return ok;
}
