/* Runs several models at once, on threads, between their meetings with the kernel.
 *
 * The kernel stays on one thread. It does not pass a time until every model has got there, so each
 * meeting has the turn that it would have had with no threads, and no result depends on them. */
#ifndef KBSIM_SIM_KERNEL_WORKERS_H
#define KBSIM_SIM_KERNEL_WORKERS_H

#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* What one model does between two meetings with the kernel. */
struct stretch {
    /* Runs a few clocks, on any thread, and touches nothing but its owner. Sets the time that they
     * reach. Returns false when the stretch has ended. */
    bool (*advance)(void *owner, uint64_t *reached_ns);
    void *owner;
    uint32_t rank;

    _Atomic uint64_t reached_ns;
    atomic_int state;
};

struct workers;

size_t workers_cores(void);

/* The threads that the program may keep busy: OMP_NUM_THREADS if it is set, or else its cores. */
size_t workers_allowed(void);

/* Divides them among so many programs, which this one is about to start. */
void workers_share(size_t programs);

/* The caller's thread is one of `threads`. Fewer are started if the system refuses. NULL is none.
 */
struct workers *workers_start(size_t threads, struct stretch *const *stretches, size_t count);
void workers_stop(struct workers *workers);

/* For a kernel process. Runs the stretch from `start_ns` to its end. Meanwhile the kernel's time
 * goes on, but never beyond what the stretch has reached. */
void workers_run(struct workers *workers, struct stretch *stretch, uint64_t start_ns);

#endif
