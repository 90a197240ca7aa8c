/* A file that appears whole or not at all. It is written under another name and renamed at the
 * end, so a failed run leaves what was there before. A device or a pipe is written directly. */
#ifndef KBSIM_OUTPUT_OUTPUT_FILE_H
#define KBSIM_OUTPUT_OUTPUT_FILE_H

#include <stdio.h>

#include "support/error.h"

/* Starts as {0}. */
struct output_file {
    const char *name; /* as the user gave it */
    FILE *stream;
    char *target, *temporary; /* NULL when written directly */
};

bool output_file_open(struct output_file *file, const char *name, struct error *error);

/* Both close the file. Discarding one that is not open does nothing. */
bool output_file_commit(struct output_file *file, struct error *error);
void output_file_discard(struct output_file *file);

/* Sets STATUS_LIMIT from an errno value and returns false. */
bool cannot_write(const char *name, int cause, struct error *error);

#endif
