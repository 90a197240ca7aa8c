/* SplitMix64: the same numbers from the same seed on every computer. */
#ifndef KBSIM_CLARE_SCRAMBLE_H
#define KBSIM_CLARE_SCRAMBLE_H

#include <stdint.h>

/* Nearly uniform in 0 to bound - 1. Any state is a good seed. */
static inline uint32_t scramble_below(uint64_t *state, uint32_t bound)
{
    uint64_t bits = *state += UINT64_C(0x9E3779B97F4A7C15);
    bits = (bits ^ bits >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    bits = (bits ^ bits >> 27) * UINT64_C(0x94D049BB133111EB);
    return (uint32_t)((bits ^ bits >> 31) % bound);
}

#endif
