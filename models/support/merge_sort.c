#include "models/support/merge_sort.h"

#include <stdbool.h>
#include <string.h>

#include "models/support/allocate.h"

struct sorting {
    size_t size;
    item_comparison *compare;
    void *context;
    char *spare; /* room for the first half */
};

// NOLINTNEXTLINE(misc-no-recursion): only as deep as the count has bits
static void sort(const struct sorting *sorting, char *items, size_t count)
{
    if (count < 2) {
        return;
    }
    size_t size = sorting->size;
    char *second = items + count / 2 * size;
    const char *end = items + count * size;
    sort(sorting, items, count / 2);
    sort(sorting, second, count - count / 2);

    char *first = memcpy(sorting->spare, items, count / 2 * size);
    for (; items < second; items += size) { /* the gap between them is what is left of `first` */
        bool takes_first = second == end || sorting->compare(first, second, sorting->context) <= 0;
        char **taken = takes_first ? &first : &second;
        memcpy(items, *taken, size);
        *taken += size;
    }
}

void merge_sort(void *items, size_t count, size_t size, item_comparison *compare, void *context)
{
    struct sorting sorting = {size, compare, context, allocate_large(count / 2, size)};
    sort(&sorting, items, count);
    deallocate(sorting.spare);
}
