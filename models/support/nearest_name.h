/* Which name a user may have meant. */
#ifndef KBSIM_MODELS_SUPPORT_NEAREST_NAME_H
#define KBSIM_MODELS_SUPPORT_NEAREST_NAME_H

#include "models/support/error.h"
#include "models/support/text.h"

/* Insertions, deletions, changes, and swaps of neighbours. */
size_t edit_distance(const char *a, const char *b);

/* The most that still look like a slip in typing this name. */
size_t edits_tolerated(const char *typed);

/* Starts with only `typed` set. */
struct nearest_name {
    const char *typed;
    const char *best; /* NULL while none is near */
    size_t edits;
};

/* A name is near too if what was typed starts it, or is its part after a dot. */
void nearest_consider(struct nearest_name *nearest, const char *name);

/* If one is near, adds it to a recorded failure, with `prefix` before it. Returns false. */
bool nearest_suggest(const struct nearest_name *nearest, const char *prefix, struct error *error);

#endif
