// Included in Verilator's run-time library, to stand in for its printf().
#ifndef KBSIM_SIM_KERNEL_VERILATOR_MESSAGE_HPP
#define KBSIM_SIM_KERNEL_VERILATOR_MESSAGE_HPP

#include <cstdio>

template <class... Arguments> void verilator_message(const char *format, Arguments... arguments)
{
    std::fprintf(stderr, format, arguments...);
}

#endif
