#include "bridge/kernel.h"

#define SC_INCLUDE_DYNAMIC_PROCESSES
#include <systemc>

struct kernel_event {
    sc_core::sc_event event;
};

namespace
{
// The reader, the writer and the reference run on a process's stack, but none of them recurses.
constexpr int stack_bytes = 1 << 20;

// SystemC has one clock for the whole program, and it cannot be wound back.
uint64_t epoch_ns;

// SystemC takes its resolution once, before any time is made.
void start_once()
{
    static const bool started = (sc_core::sc_set_time_resolution(1, sc_core::SC_NS), true);
    (void)started;
}
} // namespace

// The library refers to this. kbsim has its own main(), which also spares it SystemC's banner.
int sc_main(int /*argc*/, char * /*argv*/[])
{
    return EXIT_FAILURE;
}

void kernel_restart(void)
{
    start_once();
    epoch_ns += kernel_now();
}

void kernel_spawn(const char *name, void (*body)(void *), void *argument)
{
    start_once();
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
    return sc_core::sc_time_stamp().value() - epoch_ns;
}

void kernel_sleep_until(uint64_t time_ns)
{
    if (time_ns > kernel_now()) {
        sc_core::wait(sc_core::sc_time::from_value(time_ns - kernel_now()));
    }
}

void kernel_catch_up(uint64_t time_ns)
{
    kernel_sleep_until(time_ns);
    sc_core::wait(sc_core::SC_ZERO_TIME);
}

kernel_event *kernel_event_new(void)
{
    start_once();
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
