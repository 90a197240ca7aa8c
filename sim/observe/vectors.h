/* The folder of --vectors, or of `asm -o`: files for $readmemh, which appear whole or not at all.
 * docs/integration.md has their formats. */
#ifndef KBSIM_SIM_OBSERVE_VECTORS_H
#define KBSIM_SIM_OBSERVE_VECTORS_H

#include "models/support/error.h"
#include "models/term/symbols.h"

struct vectors;

/* Makes the folder if need be. With `symbols`, they are listed at the end. NULL on failure. */
struct vectors *vectors_open(const char *folder, const struct symbols *symbols,
                             struct error *error);

/* Adds text to the file of that name, which must be a constant. */
__attribute__((format(printf, 3, 4))) void vectors_print(struct vectors *vectors, const char *name,
                                                         const char *format, ...);

/* False once a write has failed. */
bool vectors_check(const struct vectors *vectors, struct error *error);

/* Leaves no new file unless `keeps`. */
bool vectors_close(struct vectors *vectors, bool keeps, struct error *error);

#endif
