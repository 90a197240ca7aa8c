#include "models/support/allocate.h"

#include <stdint.h>
#include <stdio.h>
#include <string.h>

#include "models/support/huge_pages.h"
#include "models/support/status.h"

enum {
    FIRST_CAPACITY = 8,
    LARGE_BLOCK_BYTES = 1 << 21, /* the least that may hold a huge page */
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

static size_t bytes_for(size_t count, size_t size)
{
    size_t bytes = 0;
    if (__builtin_mul_overflow(count, size, &bytes)) {
        out_of_memory();
    }
    return bytes;
}

void *allocate_large(size_t count, size_t size)
{
    void *block = huge_block_take(bytes_for(count, size));
    return block ? memset(block, 0, count * size) : allocate(count, size);
}

void deallocate(void *block)
{
    if (!huge_block_release(block)) {
        free(block);
    }
}

void *grow(void *items, size_t *capacity, size_t needed, size_t size)
{
    size_t old_bytes = items ? *capacity * size : 0;
    size_t doubled = *capacity ? *capacity * 2 : FIRST_CAPACITY;
    *capacity = needed > doubled ? needed : doubled;
    size_t bytes = bytes_for(*capacity, size);
    bool is_huge = is_huge_block(items);
    if (is_huge && huge_block_extend(items, bytes)) {
        return items;
    }
    void *block = size > 1 || is_huge ? huge_block_take(bytes) : NULL;
    if (!block && !is_huge) {
        return accept_block(realloc(items, bytes), bytes);
    }
    block = block ? block : accept_block(malloc(bytes), bytes);
    if (items) {
        memcpy(block, items, old_bytes);
        deallocate(items);
    }
    return block;
}
