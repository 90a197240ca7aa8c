#include "sim/observe/sealed_file.h"

#include <inttypes.h>
#include <sys/stat.h>
#include <xxhash.h>

#include "models/support/output_file.h"

static void write_seal(const char *comment, const char *text, text_buffer *seal)
{
    text_format(seal, "%s kbsim replaces this file unless it has been changed. %016" PRIx64 "\n",
                comment, (uint64_t)XXH3_64bits(text, strlen(text)));
}

static bool is_sealed(const char *path, const char *comment)
{
    FILE *file = fopen(path, "r");
    if (!file) {
        return false;
    }
    char *text = NULL;
    size_t room = 0;
    const char *rest = getdelim(&text, &room, '\0', file) > 0 ? strchr(text, '\n') : NULL;
    text_buffer seal = {0};
    write_seal(comment, rest ? rest + 1 : "", &seal);
    bool fits = rest && strncmp(text, seal.items, seal.count) == 0;
    VECTOR_FREE(seal);
    free(text);
    fclose(file);
    return fits;
}

bool sealed_file_write(const char *path, const char *comment, text_buffer *text,
                       struct error *error)
{
    struct stat status;
    if (lstat(path, &status) == 0 && !(S_ISREG(status.st_mode) && is_sealed(path, comment))) {
        fprintf(stderr, "kbsim: warning: %s is not as kbsim wrote it, and is left as it is\n",
                path);
        return true;
    }
    text_buffer sealed = {0};
    write_seal(comment, text_terminate(text), &sealed);
    text_append(&sealed, text->items, text->count);
    bool ok = write_whole_file(path, &sealed, REPLACE_OLD, error);
    VECTOR_FREE(sealed);
    return ok;
}
