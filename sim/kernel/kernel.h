/* SystemC's event kernel, for C. Time is in nanoseconds. */
#ifndef KBSIM_SIM_KERNEL_KERNEL_H
#define KBSIM_SIM_KERNEL_KERNEL_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

struct kernel_event;

/* `give_up` is called, and must not return, if C++ or SystemC cannot get memory. */
void kernel_on_exhaustion(void (*give_up)(void));

/* Makes now time 0, for a new machine. No process of the last one may be left. */
void kernel_restart(void);

/* The process starts with the next kernel_run(), or at once if one is under way. */
void kernel_spawn(const char *name, void (*body)(void *), void *argument);

/* Returns when every process has ended or waits for an event. */
void kernel_run(void);
uint64_t kernel_now(void);

/* Within one nanosecond, processes take turns by rank. That, and not the kernel's own order, then
 * decides who is first to a shared resource, and a process sees all that lower ranks have done. */
enum {
    KERNEL_RANKS = 16
};
void kernel_take_turn(uint64_t time_ns, uint32_t rank);

/* For devices, which go first. */
static inline void kernel_sleep_until(uint64_t time_ns)
{
    kernel_take_turn(time_ns, 0);
}

/* For a process that looks at what the devices have finished by then. */
static inline void kernel_catch_up(uint64_t time_ns)
{
    kernel_take_turn(time_ns, 1);
}

struct kernel_event *kernel_event_new(void);
void kernel_event_free(struct kernel_event *event);
void kernel_notify(struct kernel_event *event);
void kernel_await(struct kernel_event *event);

#ifdef __cplusplus
}
#endif

#endif
