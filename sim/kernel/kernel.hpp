// What is behind the C side's struct kernel_event.
#ifndef KBSIM_SIM_KERNEL_KERNEL_HPP
#define KBSIM_SIM_KERNEL_KERNEL_HPP

#define SC_INCLUDE_DYNAMIC_PROCESSES
#include <systemc>

#include "sim/kernel/kernel.h"

struct kernel_event {
    sc_core::sc_event event;
};

#endif
