/* Many small blocks that never move and are freed together. */
#ifndef KBSIM_MODELS_SUPPORT_ARENA_H
#define KBSIM_MODELS_SUPPORT_ARENA_H

#include "models/support/allocate.h"

/* Starts as {0}. */
struct arena {
    VECTOR(char *) chunks;
    char *next;  /* the unused end of the current chunk */
    size_t room; /* bytes there */
    size_t used; /* bytes handed out */
};

/* Zeroed, and aligned for pointers and 64-bit integers. */
__attribute__((returns_nonnull)) void *arena_allocate(struct arena *arena, size_t size);
__attribute__((returns_nonnull)) void *arena_copy(struct arena *arena, const void *bytes,
                                                  size_t size);

/* Leaves the arena empty and ready for use. */
void arena_free(struct arena *arena);

#endif
