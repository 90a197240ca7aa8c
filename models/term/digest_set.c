#include "models/term/digest_set.h"

#include <xxhash.h>

enum {
    FIRST_SLOTS = 64 /* a power of two */
};

struct digest {
    uint64_t low, high; /* `high` is odd, or 0 in an empty slot */
};

static struct digest *slot_of(const struct digest_set *set, struct digest digest)
{
    for (size_t i = digest.low;; i++) {
        struct digest *slot = &set->slots[i & (set->slot_count - 1)];
        if (slot->high == 0 || (slot->high == digest.high && slot->low == digest.low)) {
            return slot;
        }
    }
}

bool digest_set_add(struct digest_set *set, uint32_t tag, const struct cell *cells, size_t count)
{
    if (set->count >= set->slot_count / 4 * 3) {
        struct digest_set old = *set;
        set->slot_count = old.slot_count ? 2 * old.slot_count : FIRST_SLOTS;
        set->slots = allocate_large(set->slot_count, sizeof *set->slots);
        for (const struct digest *at = old.slots; old.slot_count-- > 0; at++) {
            if (at->high != 0) {
                *slot_of(set, *at) = *at;
            }
        }
        deallocate(old.slots);
    }
    XXH128_hash_t hash = XXH3_128bits_withSeed(cells, count * sizeof *cells, tag);
    struct digest digest = {hash.low64, hash.high64 | 1};
    struct digest *slot = slot_of(set, digest);
    bool is_new = slot->high == 0;
    *slot = digest;
    set->count += is_new;
    return is_new;
}

void digest_set_free(struct digest_set *set)
{
    deallocate(set->slots);
    *set = (struct digest_set){0};
}
