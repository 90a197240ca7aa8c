#include "models/support/heap.h"

#include <stdbool.h>

static bool is_before(struct heap_entry a, struct heap_entry b)
{
    return a.key != b.key ? a.key < b.key : a.tie_break < b.tie_break;
}

void heap_push(heap *entries, struct heap_entry entry)
{
    size_t at = entries->count;
    VECTOR_PUSH(*entries, entry);
    for (; at > 0 && is_before(entry, entries->items[(at - 1) / 2]); at = (at - 1) / 2) {
        entries->items[at] = entries->items[(at - 1) / 2];
    }
    entries->items[at] = entry;
}

uint32_t heap_pop(heap *entries)
{
    struct heap_entry *items = entries->items;
    uint32_t first = items[0].item;
    struct heap_entry last = VECTOR_POP(*entries);
    size_t at = 0;
    for (size_t child = 1; child < entries->count; at = child, child = 2 * at + 1) {
        child += child + 1 < entries->count && is_before(items[child + 1], items[child]);
        if (!is_before(items[child], last)) {
            break;
        }
        items[at] = items[child];
    }
    items[at] = last;
    return first;
}
