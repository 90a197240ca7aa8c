/* The pins of rtl/ue/unification_engine.sv, for C. */
#ifndef KBSIM_SIM_KERNEL_UE_PINS_H
#define KBSIM_SIM_KERNEL_UE_PINS_H

#include <stdbool.h>
#include <stdint.h>

struct ue_inputs {
    bool reset, register_write, in_valid[2], out_ready, holds_fallback;
    uint32_t register_address, register_data, in[2];
};

/* None of these depends on the inputs of the same clock. */
struct ue_outputs {
    bool in_ready[2], out_valid, fallback_valid, busy, another_pass, active, settled;
    bool broke_assertion;
    uint32_t out, fallback;
};

struct waveform;

/* What a run needs of the engine. The less it needs, the faster a model it gets. */
struct ue_needs {
    struct waveform *waveform; /* or NULL; it must outlive the model */
    bool network, second_sorter;
    uint32_t power_up_seed;
};

#endif
