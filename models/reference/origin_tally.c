#include "models/reference/origin_tally.h"

#include <xxhash.h>

#include "models/support/allocate.h"

enum {
    BINS = 1 << 14
};

struct tally_bin {
    uint64_t low, high; /* each modulo 2^64 */
};

/* Returns the origins' bin, and gives what they add to it. */
static size_t weigh(const struct origin_tally *tally, const uint32_t *origins, int times,
                    struct tally_bin *weight)
{
    size_t bytes = tally->width * sizeof *origins;
    XXH128_hash_t hash = XXH3_128bits(origins, bytes);
    *weight = (struct tally_bin){hash.low64 * (uint64_t)times, hash.high64 * (uint64_t)times};
    return XXH3_64bits_withSeed(origins, bytes, BINS) % BINS;
}

void origin_tally_free(struct origin_tally *tally)
{
    free(tally->bins);
    *tally = (struct origin_tally){0};
}

void origin_tally_add(struct origin_tally *tally, const uint32_t *origins, int times)
{
    if (!tally->bins) {
        tally->bins = allocate(BINS, sizeof *tally->bins);
    }
    struct tally_bin weight;
    struct tally_bin *bin = &tally->bins[weigh(tally, origins, times, &weight)];
    bin->low += weight.low;
    bin->high += weight.high;
}

bool origin_tally_is_zero(const struct origin_tally *tally)
{
    for (size_t i = 0; tally->bins && i < BINS; i++) {
        if (tally->bins[i].low != 0 || tally->bins[i].high != 0) {
            return false;
        }
    }
    return true;
}

bool origin_tally_is_only(const struct origin_tally *tally, const uint32_t *origins, int times)
{
    struct tally_bin weight;
    size_t bin = weigh(tally, origins, times, &weight);
    return tally->bins && tally->bins[bin].low == weight.low &&
           tally->bins[bin].high == weight.high;
}
