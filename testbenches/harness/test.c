#include "testbenches/harness/test.h"

#include <inttypes.h>
#include <stdlib.h>
#include <xxhash.h>

struct random random_seeded(void)
{
    const char *text = getenv("SEED");
    uint64_t seed = text && *text ? strtoull(text, NULL, 10) : 1;
    print_message("SEED=%" PRIu64 "\n", seed);
    return (struct random){.state = seed << 32};
}

uint32_t random_below(struct random *random, uint32_t bound)
{
    random->state++;
    return (uint32_t)(XXH3_64bits(&random->state, sizeof random->state) % bound);
}

bool random_percent(struct random *random, uint32_t percent)
{
    return random_below(random, 100) < percent;
}

uint32_t random_power_up_seed(struct random *random)
{
    uint32_t seed = 1 + random_below(random, INT32_MAX);
    return getenv("COVERAGE_POINTS") ? 0 : seed;
}
