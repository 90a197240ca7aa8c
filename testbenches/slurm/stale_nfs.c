/* A client of NFS goes on saying "no such file" of a name that it has looked for in vain. Here that
 * lasts, for a sweep's records, until the folder has been opened $STALE_READS times. */
#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): the linker's names
FILE *__real_fopen(const char *path, const char *mode);
DIR *__real_opendir(const char *path);

static long folder_reads;

FILE *__wrap_fopen(const char *path, const char *mode)
{
    const char *stale_reads = getenv("STALE_READS");
    if (stale_reads && folder_reads < strtol(stale_reads, NULL, 10) && *mode == 'r' &&
        strstr(path, "/point-")) {
        errno = ENOENT;
        return NULL;
    }
    return __real_fopen(path, mode);
}

DIR *__wrap_opendir(const char *path)
{
    folder_reads++;
    return __real_opendir(path);
}
// NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)
