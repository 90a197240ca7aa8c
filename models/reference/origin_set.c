/* An open-addressed hash table that is at most three quarters full. */
#include "models/reference/origin_set.h"

#include <string.h>
#include <xxhash.h>

#include "models/support/allocate.h"

#define EMPTY UINT32_MAX

enum {
    FIRST_SLOT_COUNT = 16 /* a power of two */
};

static size_t slot_bytes(const struct origin_set *set)
{
    return set->width * sizeof *set->slots;
}

/* The slot that holds the origins, or the empty one where they belong. */
static uint32_t *find_slot(const struct origin_set *set, const uint32_t *origins)
{
    for (size_t probe = XXH3_64bits(origins, slot_bytes(set));; probe++) {
        uint32_t *slot = &set->slots[(probe & (set->slot_count - 1)) * set->width];
        if (*slot == EMPTY || memcmp(slot, origins, slot_bytes(set)) == 0) {
            return slot;
        }
    }
}

static void enlarge(struct origin_set *set)
{
    struct origin_set old = *set;
    set->slot_count = old.slot_count ? old.slot_count * 2 : FIRST_SLOT_COUNT;
    set->slots = allocate(set->slot_count, slot_bytes(set));
    for (size_t i = 0; i < set->slot_count; i++) {
        set->slots[i * set->width] = EMPTY;
    }
    for (size_t i = 0; i < old.slot_count; i++) {
        const uint32_t *origins = &old.slots[i * old.width];
        if (*origins != EMPTY) {
            memcpy(find_slot(set, origins), origins, slot_bytes(set));
        }
    }
    free(old.slots);
}

void origin_set_free(struct origin_set *set)
{
    free(set->slots);
    *set = (struct origin_set){0};
}

bool origin_set_add(struct origin_set *set, const uint32_t *origins)
{
    if (set->count >= set->slot_count / 4 * 3) {
        enlarge(set);
    }
    uint32_t *slot = find_slot(set, origins);
    if (*slot != EMPTY) {
        return false;
    }
    memcpy(slot, origins, slot_bytes(set));
    set->count++;
    return true;
}

bool origin_set_contains(const struct origin_set *set, const uint32_t *origins)
{
    return set->count > 0 && *find_slot(set, origins) != EMPTY;
}
