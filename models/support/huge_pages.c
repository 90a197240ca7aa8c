#include "models/support/huge_pages.h"

#include <malloc.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

enum {
    HUGE_PAGE_BYTES = 2 << 20,
    /* Address space only: a page costs nothing until it is touched. */
    HEAP_STEP_BYTES = 64 << 20,
    /* The most that glibc allows. A block with a mapping of its own has small pages at its ends. */
    OWN_MAPPING_BYTES = 32 << 20,
};

void huge_pages_advise(void *block, size_t bytes)
{
    char *start = (char *)block - (uintptr_t)block % (uintptr_t)getpagesize();
    uintptr_t end = (uintptr_t)block + bytes;
    uintptr_t heap_end = (uintptr_t)sbrk(0);
    madvise(start, (end > heap_end ? end : heap_end) - (uintptr_t)start, MADV_HUGEPAGE);
}

static bool is_limited(int resource)
{
    struct rlimit limit;
    return getrlimit((unsigned)resource, &limit) != 0 || limit.rlim_cur != RLIM_INFINITY;
}

static void prepare_heap(void)
{
    if (is_limited(RLIMIT_AS) || is_limited(RLIMIT_DATA)) {
        return; /* address space is not free after all */
    }
    /* Neither does anything under a sanitizer or Valgrind, which have heaps of their own. */
    mallopt(M_TOP_PAD, HEAP_STEP_BYTES);
    mallopt(M_MMAP_THRESHOLD, OWN_MAPPING_BYTES);
    /* malloc() writes to the heap before it can be advised, so it starts on a small page. */
    char *old_end = sbrk(0);
    size_t gap = -((uintptr_t)old_end + (uintptr_t)getpagesize()) % HUGE_PAGE_BYTES;
    sbrk((intptr_t)gap);
    void *volatile first = malloc(1);
    free(first);
    huge_pages_advise(old_end + gap, 0);
}

/* Before the libraries' constructors, since SystemC's fill 3 MB. */
__attribute__((used, section(".preinit_array"))) static void (*const prepare)(void) = prepare_heap;
