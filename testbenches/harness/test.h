/* What every C test needs: cmocka, and seeded random numbers. */
#ifndef KBSIM_TESTBENCHES_HARNESS_TEST_H
#define KBSIM_TESTBENCHES_HARNESS_TEST_H

#include <setjmp.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

struct random {
    uint64_t state;
};

/* Seeded from $SEED, or with 1; prints the seed. */
struct random random_seeded(void);

/* Uniform in 0 to bound - 1. */
uint32_t random_below(struct random *random, uint32_t bound);
bool random_percent(struct random *random, uint32_t percent);

/* For a model whose registers and memories are to start with random values. It is 0, for
 * none, while toggles are being counted. */
uint32_t random_power_up_seed(struct random *random);

#endif
