#include "testbenches/fuzz/fuzz.h"

#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

const char *file_of(const uint8_t *bytes, size_t length)
{
    static int file = -1;
    static char path[sizeof "/proc/self/fd/2147483647"];
    if (file < 0) {
        file = memfd_create("input", 0);
        snprintf(path, sizeof path, "/proc/self/fd/%d", file);
    }
    require(ftruncate(file, 0) == 0 && pwrite(file, bytes, length, 0) == (ssize_t)length,
            "cannot write", path);
    return path;
}

FILE *nowhere(void)
{
    static FILE *stream;
    stream = stream ? stream : fopen("/dev/null", "w");
    return stream;
}

void require(bool condition, const char *what, const char *text)
{
    if (!condition) {
        fprintf(stderr, "%s: %s\n", what, text ? text : "");
        abort();
    }
}

bool outcome(bool ok, struct error *error, const char *place)
{
    require(ok == (error->status == STATUS_OK), "the result and the error disagree",
            error->message);
    require(ok || error->status == STATUS_BAD_INPUT || error->status == STATUS_LIMIT,
            "the wrong status", error->message);
    require(ok || strstr(error->message, place), "no place in the message", error->message);
    error_clear(error);
    return ok;
}
