#include "support/allocate.h"

#include <stdio.h>

#include "support/error.h"

enum {
    FIRST_CAPACITY = 8
};

void out_of_memory(void)
{
    fputs("kbsim: out of memory; any answers printed are incomplete\n", stderr);
    exit(STATUS_LIMIT);
}

void *allocate(size_t count, size_t size)
{
    void *block = calloc(count ? count : 1, size);
    if (!block) {
        out_of_memory();
    }
    return block;
}

void *grow(void *items, size_t *capacity, size_t needed, size_t size)
{
    size_t doubled = *capacity ? *capacity * 2 : FIRST_CAPACITY;
    *capacity = needed > doubled ? needed : doubled;
    void *block = reallocarray(items, *capacity, size);
    if (!block) {
        out_of_memory();
    }
    return block;
}
