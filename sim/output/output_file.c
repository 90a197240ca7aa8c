#include "output/output_file.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "term/text.h"

bool cannot_write(const char *name, int cause, struct error *error)
{
    return error_set(error, STATUS_LIMIT, "cannot write %s: %s", name, strerror(cause));
}

/* Such as /dev/stdout when that is redirected to a file, which must not be replaced. */
static int standard_stream(const struct stat *status)
{
    for (int descriptor = STDOUT_FILENO; descriptor <= STDERR_FILENO; descriptor++) {
        struct stat open;
        if (fstat(descriptor, &open) == 0 && open.st_dev == status->st_dev &&
            open.st_ino == status->st_ino) {
            return descriptor;
        }
    }
    return -1;
}

static FILE *open_temporary(struct output_file *file, bool exists)
{
    /* Following a symbolic link keeps the link. */
    file->target = exists ? realpath(file->name, NULL) : strdup(file->name);
    if (!file->target || (exists && access(file->target, W_OK) != 0)) {
        return NULL;
    }
    text_buffer temporary = {0};
    text_format(&temporary, "%s.part%ld", file->target, (long)getpid());
    file->temporary = text_terminate(&temporary);
    return fopen(file->temporary, "w");
}

bool output_file_open(struct output_file *file, const char *name, struct error *error)
{
    *file = (struct output_file){.name = name};
    struct stat status;
    bool exists = stat(name, &status) == 0;
    int descriptor = exists ? standard_stream(&status) : -1;
    if (descriptor >= 0) {
        file->stream = fdopen(dup(descriptor), "w");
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

bool output_file_commit(struct output_file *file, struct error *error)
{
    int cause = fflush(file->stream) != 0 ? errno : ferror(file->stream) ? EIO : 0;
    if (fclose(file->stream) != 0 && cause == 0) {
        cause = errno;
    }
    file->stream = NULL;
    if (cause == 0 && file->temporary && rename(file->temporary, file->target) != 0) {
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
