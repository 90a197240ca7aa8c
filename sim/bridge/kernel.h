/* SystemC's event kernel, for C. Time is in nanoseconds. */
#ifndef KBSIM_BRIDGE_KERNEL_H
#define KBSIM_BRIDGE_KERNEL_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

struct kernel_event;

/* Makes now time 0, for a new machine. No process of the last one may be left. */
void kernel_restart(void);

/* The process starts with the next kernel_run(), or at once if one is under way. */
void kernel_spawn(const char *name, void (*body)(void *), void *argument);

/* Returns when every process has ended or waits for an event. */
void kernel_run(void);
uint64_t kernel_now(void);

/* Returns at `time_ns`, after the processes that the clock wakes at that time have had their turn.
 * A caller therefore sees everything that is complete by then, whatever the kernel's order. */
void kernel_catch_up(uint64_t time_ns);
void kernel_sleep_until(uint64_t time_ns);

struct kernel_event *kernel_event_new(void);
void kernel_event_free(struct kernel_event *event);
void kernel_notify(struct kernel_event *event);
void kernel_await(struct kernel_event *event);

#ifdef __cplusplus
}
#endif

#endif
