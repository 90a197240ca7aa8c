/* What the host put on the engine's pins in a whole job, as a file of these. */
#ifndef KBSIM_TESTBENCHES_BENCHMARKS_STIMULUS_H
#define KBSIM_TESTBENCHES_BENCHMARKS_STIMULUS_H

#include "sim/kernel/ue_rtl.h"

struct stimulus {
    struct ue_inputs pins;
    uint32_t clocks; /* for which they stay so */
    uint32_t digest; /* of all the output up to the last of those clocks */
};

static inline uint32_t digest_output(uint32_t digest, bool valid, uint32_t word)
{
    return digest * 31 + (valid ? word : 1);
}

#endif
