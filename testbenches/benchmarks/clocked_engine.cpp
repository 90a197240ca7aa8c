// Stands in for sim/kernel/ue_rtl.cpp with a --sc model that has a signal on each pin, and with
// --wrap makes the ports, the disks and the control processor wake on each cycle while they wait.
#include "Vclocked.h"
#include "sim/kernel/kernel.hpp"
#include "sim/kernel/ue_pins.hpp"
#include "sim/kernel/ue_rtl.h"
#include "testbenches/benchmarks/clocked.h"

using sc_core::sc_signal;

struct ue_rtl {
    Vclocked model{"engine"};
    sc_signal<bool> clk_i, rst_i, register_write_i, left_valid_i, left_ready_o, right_valid_i,
        right_ready_o, out_valid_o, out_ready_i, fallback_valid_o, fallback_ready_i, busy_o,
        another_pass_o, active_o, settled_o;
    sc_signal<uint32_t> register_address_i, register_data_i, left_i, right_i, out_o, fallback_o,
        counter_select_i;
    sc_signal<uint64_t> counter_o;

    sc_core::sc_event period_changes, cycle_starts;
    uint64_t period_ns = 0;
    bool is_driven = false; // the host has set the pins for the next edge
    bool has_job = false;   // until its counters have been read
};

// NOLINTBEGIN(bugprone-reserved-identifier): the linker chooses these names
extern "C" decltype(kernel_take_turn) __real_kernel_take_turn, __wrap_kernel_take_turn;
extern "C" decltype(kernel_await) __wrap_kernel_await;
// NOLINTEND(bugprone-reserved-identifier)

namespace
{
ue_rtl *engine;

// As in kbsim, an engine that waits for a disk in the middle of a job gets no edge.
void toggle_clock()
{
    if (engine->period_ns == 0) {
        sc_core::next_trigger(engine->period_changes);
        return;
    }
    uint64_t phase_ns = kernel_now() % engine->period_ns;
    uint64_t next_ns = phase_ns == 0 ? engine->period_ns / 2 : engine->period_ns;
    engine->clk_i = phase_ns != 0 && (engine->is_driven || !engine->has_job);
    if (phase_ns == 0) {
        engine->cycle_starts.notify();
    }
    sc_core::next_trigger(sc_core::sc_time::from_value((next_ns - phase_ns) * KERNEL_RANKS),
                          engine->period_changes);
}
} // namespace

void set_clock_period(uint64_t period_ns)
{
    engine->period_ns = period_ns;
    engine->period_changes.notify(sc_core::SC_ZERO_TIME);
}

void __wrap_kernel_take_turn(uint64_t time_ns, uint32_t rank)
{
    while (engine->period_ns != 0 && kernel_now() + engine->period_ns < time_ns) {
        sc_core::wait(engine->cycle_starts);
    }
    __real_kernel_take_turn(time_ns, rank);
}

void __wrap_kernel_await(kernel_event *event)
{
    const sc_core::sc_event_or_list either = event->event | engine->cycle_starts;
    do {
        sc_core::wait(either);
    } while (!event->event.triggered());
}

ue_rtl *ue_rtl_new(ue_needs /*needs*/)
{
    Verilated::defaultContextp()->threads(1);
    engine = new ue_rtl;
#define BIND(pin) engine->model.pin(engine->pin)
    BIND(clk_i), BIND(rst_i), BIND(register_write_i), BIND(register_address_i);
    BIND(register_data_i), BIND(left_valid_i), BIND(left_ready_o), BIND(left_i);
    BIND(right_valid_i), BIND(right_ready_o), BIND(right_i), BIND(out_valid_o), BIND(out_ready_i);
    BIND(out_o), BIND(fallback_valid_o), BIND(fallback_ready_i), BIND(fallback_o), BIND(busy_o);
    BIND(another_pass_o), BIND(active_o), BIND(settled_o), BIND(counter_select_i), BIND(counter_o);

    sc_core::sc_spawn_options options;
    options.spawn_method();
    sc_core::sc_spawn(toggle_clock, "clock", &options);
    return engine;
}

// SystemC cannot take a module out of a design that has run.
void ue_rtl_free(ue_rtl * /*rtl*/)
{
}

void ue_rtl_clock(ue_rtl *rtl, const ue_inputs *in, ue_outputs *out, uint64_t start_ns,
                  uint64_t period_ns)
{
    if (kernel_now() + period_ns - period_ns / 2 < start_ns) {
        __real_kernel_take_turn(start_ns, 1); // an idle edge comes first
    }
    drive_pins(*rtl, *in);
    rtl->is_driven = true;
    Verilated::assertOn(!in->reset);
    __real_kernel_take_turn(start_ns + period_ns / 2, 1);
    rtl->is_driven = false;
    read_pins(*rtl, *out);
    rtl->has_job |= out->busy;
}

uint64_t ue_rtl_counter(ue_rtl *rtl, uint32_t counter)
{
    rtl->has_job = false;
    rtl->counter_select_i = counter;
    sc_core::wait(sc_core::SC_ZERO_TIME); // for the model to see it
    sc_core::wait(sc_core::SC_ZERO_TIME); // and to answer
    return rtl->counter_o;
}
