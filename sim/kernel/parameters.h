/* How the hardware is simulated. None of these changes a result. */
#ifndef KBSIM_SIM_KERNEL_PARAMETERS_H
#define KBSIM_SIM_KERNEL_PARAMETERS_H

#include "models/support/parameter.h"

struct sim_parameters {
    uint32_t lockstep, watchdog_cycles, power_up_seed, threads;
};

extern const struct parameter sim_parameter_table[];

#endif
