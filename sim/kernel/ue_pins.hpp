// Between the C structs and anything that has the engine's pins as members.
#ifndef KBSIM_SIM_KERNEL_UE_PINS_HPP
#define KBSIM_SIM_KERNEL_UE_PINS_HPP

#include "sim/kernel/ue_pins.h"

template <class Pins> void drive_pins(Pins &pins, const ue_inputs &in)
{
    pins.rst_i = in.reset;
    pins.register_write_i = in.register_write;
    pins.register_address_i = static_cast<uint8_t>(in.register_address);
    pins.register_data_i = in.register_data;
    pins.left_valid_i = in.in_valid[0];
    pins.left_i = in.in[0];
    pins.right_valid_i = in.in_valid[1];
    pins.right_i = in.in[1];
    pins.out_ready_i = in.out_ready;
    pins.fallback_ready_i = !in.holds_fallback;
}

template <class Pins> void read_pins(const Pins &pins, ue_outputs &out)
{
    out.in_ready[0] = pins.left_ready_o;
    out.in_ready[1] = pins.right_ready_o;
    out.out_valid = pins.out_valid_o;
    out.out = pins.out_o;
    out.fallback_valid = pins.fallback_valid_o;
    out.fallback = pins.fallback_o;
    out.busy = pins.busy_o;
    out.another_pass = pins.another_pass_o;
    out.active = pins.active_o;
    out.settled = pins.settled_o;
}

#endif
