/* The names that variables had in the text that they were read from. A term keeps only their
 * numbers, so the names are kept here, by the address of each occurrence. Every function takes NULL
 * for a table that is not kept. */
#ifndef KBSIM_MODELS_TERM_SOURCE_NAMES_H
#define KBSIM_MODELS_TERM_SOURCE_NAMES_H

#include "models/term/term.h"

struct source_names;

struct source_names *source_names_new(void);
void source_names_free(struct source_names *names);

/* The cell must last as long as the table. */
void source_names_set(struct source_names *names, const struct cell *variable, const char *name);

/* NULL if the cell has no name, as is so of any copy that the table was not told of. */
const char *source_names_get(const struct source_names *names, const struct cell *variable);

/* `copy` has the shape of `original`, whose names are in `from`. */
void source_names_copy(struct source_names *names, const struct cell *copy,
                       const struct source_names *from, const struct cell *original);

#endif
