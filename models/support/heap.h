/* A binary heap of numbered items, which gives back the one with the least key first. */
#ifndef KBSIM_MODELS_SUPPORT_HEAP_H
#define KBSIM_MODELS_SUPPORT_HEAP_H

#include <stdint.h>

#include "models/support/allocate.h"

struct heap_entry {
    uint64_t key;
    uint32_t tie_break; /* orders equal keys */
    uint32_t item;
};

typedef VECTOR(struct heap_entry) heap;

void heap_push(heap *entries, struct heap_entry entry);

/* It must not be empty. */
uint32_t heap_pop(heap *entries);

#endif
