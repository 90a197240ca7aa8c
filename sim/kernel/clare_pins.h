/* The pins of rtl/clare/clare.sv, for C. */
#ifndef KBSIM_SIM_KERNEL_CLARE_PINS_H
#define KBSIM_SIM_KERNEL_CLARE_PINS_H

#include <stdbool.h>
#include <stdint.h>

struct clare_inputs {
    bool reset, write;
    uint32_t address, data;
};

struct clare_outputs {
    bool has_room, judged, accepted, polling, broke_assertion;
    uint32_t data, status, micro_address;
};

#endif
