/* A stable sort that makes the same comparisons on every computer. Use it in place of qsort() where
 * they are counted: the C library's differ from release to release, and simulated time must not. */
#ifndef KBSIM_MODELS_SUPPORT_MERGE_SORT_H
#define KBSIM_MODELS_SUPPORT_MERGE_SORT_H

#include <stddef.h>

typedef int item_comparison(const void *first, const void *second, void *context);

void merge_sort(void *items, size_t count, size_t size, item_comparison *compare, void *context);

#endif
