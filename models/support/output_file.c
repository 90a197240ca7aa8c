#include "models/support/output_file.h"

#include <errno.h>
#include <string.h>
#include <strings.h>
#include <sys/param.h>
#include <sys/stat.h>
#include <unistd.h>

bool cannot_write(const char *name, int cause, struct error *error)
{
    return error_set(error, STATUS_LIMIT, "cannot write %s: %s", name, strerror(cause));
}

static bool is_same_inode(const struct stat *a, const struct stat *b)
{
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

/* Such as /dev/stdout when that is redirected to a file, which must not be replaced. */
static int standard_stream(const struct stat *status)
{
    for (int descriptor = STDOUT_FILENO; descriptor <= STDERR_FILENO; descriptor++) {
        struct stat open;
        if (fstat(descriptor, &open) == 0 && is_same_inode(&open, status)) {
            return descriptor;
        }
    }
    return -1;
}

/* The path with its last name's symbolic links followed, even to a file that is not there yet. */
static char *follow_links(const char *name)
{
    text_buffer path = {0};
    text_append_string(&path, name);
    char link[PATH_MAX];
    ssize_t length;
    for (int hops = 0;
         hops < MAXSYMLINKS && (length = readlink(text_terminate(&path), link, sizeof link)) > 0;
         hops++) {
        path.count = link[0] == '/' ? 0 : (size_t)(basename(path.items) - path.items);
        text_append(&path, link, (size_t)length);
    }
    return text_terminate(&path);
}

static bool stat_folder(const char *path, struct stat *status)
{
    char *folder = text_from("%.*s.", (int)(basename(path) - path), path);
    bool exists = stat(folder, status) == 0;
    free(folder);
    return exists;
}

bool is_same_file(const char *a, const char *b)
{
    struct stat first;
    struct stat second;
    if (stat(a, &first) == 0 && stat(b, &second) == 0) {
        return S_ISREG(first.st_mode) && is_same_inode(&first, &second);
    }
    char *first_path = follow_links(a);
    char *second_path = follow_links(b);
    bool is_same = strcmp(basename(first_path), basename(second_path)) == 0 &&
                   stat_folder(first_path, &first) && stat_folder(second_path, &second) &&
                   is_same_inode(&first, &second);
    free(first_path);
    free(second_path);
    return is_same;
}

bool has_ending(const char *path, const char *ending)
{
    const char *dot = strrchr(path, '.');
    return dot && strcasecmp(dot, ending) == 0;
}

static FILE *open_temporary(struct output_file *file, bool exists)
{
    file->target = follow_links(file->name); /* which keeps the links */
    if (exists && access(file->target, W_OK) != 0) {
        return NULL;
    }
    file->temporary = text_from("%s.part%ld", file->target, (long)getpid());
    return fopen(file->temporary, "w");
}

bool output_file_open(struct output_file *file, const char *name, struct error *error)
{
    *file = (struct output_file){.name = name};
    struct stat status;
    bool exists = stat(name, &status) == 0;
    int descriptor = exists ? standard_stream(&status) : -1;
    if (descriptor >= 0) {
        descriptor = dup(descriptor);
        file->stream = descriptor >= 0 ? fdopen(descriptor, "w") : NULL;
    } else if (exists && !S_ISREG(status.st_mode)) {
        file->stream = fopen(name, "w");
    } else {
        file->stream = open_temporary(file, exists);
    }
    if (!file->stream) {
        cannot_write(name, errno, error);
        output_file_discard(file);
    }
    return file->stream != NULL;
}

/* link() is refused by the file's server, where a look beforehand might be answered by a cache. */
static bool put_in_place(const struct output_file *file)
{
    if (file->keeps_old && (link(file->temporary, file->target) == 0 || errno == EEXIST ||
                            access(file->target, F_OK) == 0)) {
        return true;
    }
    return rename(file->temporary, file->target) == 0;
}

bool output_file_commit(struct output_file *file, struct error *error)
{
    int cause = fflush(file->stream) != 0 ? errno : ferror(file->stream) ? EIO : 0;
    if (fclose(file->stream) != 0 && cause == 0) {
        cause = errno;
    }
    file->stream = NULL;
    if (cause == 0 && file->temporary && !put_in_place(file)) {
        cause = errno;
    }
    if (cause != 0) {
        cannot_write(file->name, cause, error);
    }
    output_file_discard(file);
    return cause == 0;
}

void output_file_discard(struct output_file *file)
{
    if (file->stream) {
        fclose(file->stream);
    }
    if (file->temporary) {
        unlink(file->temporary);
    }
    free(file->temporary);
    free(file->target);
    *file = (struct output_file){0};
}

bool write_whole_file(const char *path, const text_buffer *text, enum if_there if_there,
                      struct error *error)
{
    struct output_file file;
    if (!output_file_open(&file, path, error)) {
        return false;
    }
    file.keeps_old = if_there == KEEP_OLD;
    if (fwrite(text->items, 1, text->count, file.stream) != text->count) {
        cannot_write(path, errno, error);
        output_file_discard(&file);
        return false;
    }
    return output_file_commit(&file, error);
}
