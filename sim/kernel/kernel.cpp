#include "sim/kernel/kernel.hpp"

#include <cerrno>
#include <new>

namespace
{
// The reader, the writer and the reference run on a process's stack, but none of them recurses.
constexpr int stack_bytes = 1 << 20;

// SystemC has one clock for the whole program, and it cannot be wound back.
uint64_t epoch;

// The kernel's unit is one rank's turn; what SystemC calls it does not matter.
uint64_t turns()
{
    return sc_core::sc_time_stamp().value() - epoch;
}

// SystemC maps its processes' stacks itself, and reports a failure as it does any other error.
void handle_report(const sc_core::sc_report &report, const sc_core::sc_actions &actions)
{
    if (report.get_severity() >= sc_core::SC_ERROR && errno == ENOMEM) {
        std::get_new_handler()();
    }
    sc_core::sc_report_handler::default_handler(report, actions);
}
} // namespace

// The library refers to this. kbsim has its own main(), which also spares it SystemC's banner.
int sc_main(int /*argc*/, char * /*argv*/[])
{
    return EXIT_FAILURE;
}

void kernel_on_exhaustion(void (*give_up)(void))
{
    std::set_new_handler(give_up);
    sc_core::sc_report_handler::set_handler(handle_report);
}

void kernel_restart(void)
{
    epoch += turns();
}

void kernel_spawn(const char *name, void (*body)(void *), void *argument)
{
    sc_core::sc_spawn_options options;
    options.set_stack_size(stack_bytes);
    sc_core::sc_spawn([=] { body(argument); }, sc_core::sc_gen_unique_name(name), &options);
}

void kernel_run(void)
{
    sc_core::sc_start();
}

uint64_t kernel_now(void)
{
    return turns() / KERNEL_RANKS;
}

void kernel_take_turn(uint64_t time_ns, uint32_t rank)
{
    uint64_t turn = time_ns * KERNEL_RANKS + rank;
    if (turn > turns()) {
        sc_core::wait(sc_core::sc_time::from_value(turn - turns()));
    }
}

kernel_event *kernel_event_new(void)
{
    return new kernel_event;
}

void kernel_event_free(kernel_event *event)
{
    delete event;
}

void kernel_notify(kernel_event *event)
{
    event->event.notify(sc_core::SC_ZERO_TIME);
}

void kernel_await(kernel_event *event)
{
    sc_core::wait(event->event);
}
