// What is behind the C side's struct kernel_event.
#ifndef KBSIM_BRIDGE_KERNEL_EVENT_HPP
#define KBSIM_BRIDGE_KERNEL_EVENT_HPP

#define SC_INCLUDE_DYNAMIC_PROCESSES
#include <systemc>

#include "bridge/kernel.h"

struct kernel_event {
    sc_core::sc_event event;
};

#endif
