/* Integer arithmetic that gives the same results on every computer. */
#ifndef KBSIM_MODELS_SUPPORT_ARITHMETIC_H
#define KBSIM_MODELS_SUPPORT_ARITHMETIC_H

#include <assert.h>
#include <stdint.h>

/* For the product of two 64-bit numbers, on its way to being divided. */
__extension__ typedef unsigned __int128 wide_t;

static inline uint64_t least_of(uint64_t a, uint64_t b)
{
    return a < b ? a : b;
}

static inline uint64_t greatest_of(uint64_t a, uint64_t b)
{
    return a > b ? a : b;
}

static inline uint64_t divide_up(uint64_t dividend, uint64_t divisor)
{
    assert(divisor > 0);
    return (dividend + divisor - 1) / divisor;
}

/* The next number of SplitMix64, nearly uniform in 0 to bound - 1. Any state is a good seed. */
static inline uint32_t splitmix_below(uint64_t *state, uint32_t bound)
{
    uint64_t bits = *state += UINT64_C(0x9E3779B97F4A7C15);
    bits = (bits ^ bits >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    bits = (bits ^ bits >> 27) * UINT64_C(0x94D049BB133111EB);
    return (uint32_t)((bits ^ bits >> 31) % bound);
}

#endif
