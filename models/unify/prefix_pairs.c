#include "models/unify/prefix_pairs.h"

#include "models/support/merge_sort.h"

struct entry {
    const uint32_t *symbols;
    size_t length;
    uint32_t side, index;
};

typedef VECTOR(struct entry) entry_vector;

void prefix_set_add(struct prefix_set *set, const struct cell *const *key, size_t terms,
                    enum term_order order)
{
    size_t start = set->symbols.count;
    VECTOR_RESERVE(set->symbols, start);
    linearise(key, terms, order, &set->symbols);
    set->symbols.count =
        start + prefix_length(set->symbols.items + start, set->symbols.count - start);
    VECTOR_PUSH(set->ends, set->symbols.count);
}

void prefix_set_free(struct prefix_set *set)
{
    VECTOR_FREE(set->symbols);
    VECTOR_FREE(set->ends);
}

static size_t common_length(const struct entry *a, const struct entry *b, uint64_t *work)
{
    size_t length = 0;
    while (length < a->length && length < b->length && a->symbols[length] == b->symbols[length]) {
        length++;
    }
    *work += length + 1;
    return length;
}

/* A prefix comes before all that it starts. No two entries tie, so the order is repeatable. */
static int compare_entries(const void *first, const void *second, void *work)
{
    const struct entry *a = first;
    const struct entry *b = second;
    size_t common = common_length(a, b, work);
    if (common < a->length && common < b->length) {
        return a->symbols[common] < b->symbols[common] ? -1 : 1;
    }
    if (a->length != b->length) {
        return a->length < b->length ? -1 : 1;
    }
    if (a->side != b->side) {
        return a->side < b->side ? -1 : 1;
    }
    return a->index < b->index ? -1 : a->index > b->index;
}

static void add_entries(entry_vector *entries, const struct prefix_set *set, uint32_t side)
{
    size_t start = 0;
    for (uint32_t i = 0; i < set->ends.count; start = set->ends.items[i++]) {
        VECTOR_PUSH(*entries, (struct entry){set->symbols.items + start, set->ends.items[i] - start,
                                             side, i});
    }
}

bool prefix_pairs(const struct prefix_set *left, const struct prefix_set *right,
                  pair_visitor *visit, void *context, uint64_t *work)
{
    if (left->ends.count == 0 || right->ends.count == 0) {
        return true;
    }
    entry_vector entries = {0};
    add_entries(&entries, left, 0);
    add_entries(&entries, right, 1);
    merge_sort(entries.items, entries.count, sizeof(struct entry), compare_entries, work);

    entry_vector stacks[2] = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < entries.count; i++) {
        struct entry entry = entries.items[i];
        size_t common = i ? common_length(&entries.items[i - 1], &entry, work) : 0;
        for (int side = 0; side < 2; side++) {
            while (stacks[side].count > 0 && VECTOR_LAST(stacks[side]).length > common) {
                stacks[side].count--;
            }
        }
        const entry_vector *partners = &stacks[!entry.side];
        for (size_t k = 0; ok && k < partners->count; k++) {
            uint32_t partner = partners->items[k].index;
            ok = entry.side ? visit(context, partner, entry.index)
                            : visit(context, entry.index, partner);
        }
        VECTOR_PUSH(stacks[entry.side], entry);
    }
    VECTOR_FREE(entries);
    VECTOR_FREE(stacks[0]);
    VECTOR_FREE(stacks[1]);
    return ok;
}
