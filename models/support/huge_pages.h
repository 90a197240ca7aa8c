/* Large blocks on Linux's transparent huge pages, where the system allows them.
 *
 * A short run otherwise spends more time on its page faults than on its work, above all in a
 * virtual machine. The blocks are cut from a few regions, each mapped and advised when it is first
 * needed. A block takes the lowest place that fits, so that memory once touched is used again. Any
 * thread may call these functions.
 */
#ifndef KBSIM_MODELS_SUPPORT_HUGE_PAGES_H
#define KBSIM_MODELS_SUPPORT_HUGE_PAGES_H

#include <stdbool.h>
#include <stddef.h>

/* A sanitizer sees the bounds and lifetimes only of blocks from its own heap. */
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#define USES_HUGE_PAGES 0
#elif defined(__has_feature)
#define USES_HUGE_PAGES !(__has_feature(address_sanitizer) || __has_feature(thread_sanitizer))
#else
#define USES_HUGE_PAGES 1
#endif

enum {
    HUGE_BLOCK_ALIGNMENT = 1 << 12,
    LEAST_HUGE_BLOCK_BYTES = HUGE_BLOCK_ALIGNMENT,
    /* Above this, malloc() gives a block a mapping of its own, which grows with no copy. */
    MOST_HUGE_BLOCK_BYTES = 1 << 24,
};

/* Not zeroed. NULL if the size is outside those limits, or if no region can be mapped. */
void *huge_block_take(size_t bytes);

/* Makes such a block at least this large, if it can stay where it is. */
bool huge_block_extend(void *block, size_t bytes);

/* These take any pointer, and return whether it is such a block. */
bool is_huge_block(const void *block);
bool huge_block_release(void *block);

/* Asks for huge pages under a block from malloc(). */
void huge_pages_advise(void *block, size_t bytes);

#endif
