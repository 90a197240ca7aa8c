#include "models/support/allocate.h"

#include <stdio.h>

#include "models/support/huge_pages.h"
#include "models/support/status.h"

enum {
    FIRST_CAPACITY = 8,
    LARGE_BLOCK_BYTES = 1 << 16, /* worth a system call */
};

void out_of_memory(void)
{
    fputs("kbsim: out of memory; any answers printed are incomplete\n", stderr);
    exit(STATUS_LIMIT);
}

static void *accept_block(void *block, size_t bytes)
{
    if (!block) {
        out_of_memory();
    }
    if (bytes >= LARGE_BLOCK_BYTES) {
        huge_pages_advise(block, bytes);
    }
    return block;
}

void *allocate(size_t count, size_t size)
{
    return accept_block(calloc(count ? count : 1, size), count * size);
}

void *grow(void *items, size_t *capacity, size_t needed, size_t size)
{
    size_t doubled = *capacity ? *capacity * 2 : FIRST_CAPACITY;
    *capacity = needed > doubled ? needed : doubled;
    return accept_block(reallocarray(items, *capacity, size), *capacity * size);
}
