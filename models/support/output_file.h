/* A file that appears whole or not at all. It is written under another name and renamed at the
 * end, so a failed run leaves what was there before. A device or a pipe is written directly. */
#ifndef KBSIM_MODELS_SUPPORT_OUTPUT_FILE_H
#define KBSIM_MODELS_SUPPORT_OUTPUT_FILE_H

#include <stdio.h>

#include "models/support/error.h"
#include "models/support/text.h"

/* Starts as {0}. */
struct output_file {
    const char *name; /* as the user gave it */
    FILE *stream;
    char *target, *temporary; /* NULL when written directly */
    bool keeps_old;           /* if a file has the name by the end */
};

bool output_file_open(struct output_file *file, const char *name, struct error *error);

/* Both close the file. Discarding one that is not open does nothing. */
bool output_file_commit(struct output_file *file, struct error *error);
void output_file_discard(struct output_file *file);

enum if_there {
    REPLACE_OLD,
    KEEP_OLD,
};

bool write_whole_file(const char *path, const text_buffer *text, enum if_there if_there,
                      struct error *error);

/* Whether two paths lead to one ordinary file, or will once it is written. */
bool is_same_file(const char *a, const char *b);

/* `ending` has its dot. Case does not matter. */
bool has_ending(const char *path, const char *ending);

/* Sets STATUS_LIMIT from an errno value and returns false. */
bool cannot_write(const char *name, int cause, struct error *error);

#endif
