/* What a configuration would cost to build, in memory. */
#ifndef KBSIM_MODELS_UE_MEMORY_BITS_H
#define KBSIM_MODELS_UE_MEMORY_BITS_H

#include "models/ue/parameters.h"

/* The bits in the memories of one engine whose sizes are those in use. `make synth-check` holds it
 * to what Yosys finds in the RTL. */
uint64_t engine_memory_bits(const struct ue_parameters *ue);

#endif
