/* Runs jobs on one Verilated engine, as a kernel process.
 *
 * The model is stepped in a plain loop and meets the kernel only when a channel changes buffers,
 * because a kernel event costs a good part of a clock. Between meetings it may run on another
 * thread. With sim.lockstep it meets the kernel on
 * every clock instead, and must give the same figures. The engine has no clock between jobs, or
 * while one of its channels waits for a disk.
 */
#ifndef KBSIM_SIM_UE_DRIVER_H
#define KBSIM_SIM_UE_DRIVER_H

#include "sim/kernel/parameters.h"
#include "sim/kernel/ue_rtl.h"
#include "sim/kernel/workers.h"
#include "sim/observe/supervisor.h"
#include "sim/ue/channel.h"
#include "sim/ue/events.h"
#include "sim/ue/job_vectors.h"
#include "sim/ue/timeline.h"

/* What all engines share. */
struct engine_pool {
    const struct ue_settings *parameters;
    struct sim_parameters sim;
    const struct symbols *symbols;
    struct supervisor *supervisor;
    struct disk_system *disks;
    struct kernel_event *changed; /* as struct ue_machine's await_change() expects */
    struct processor_rows rows;
    bool is_watched; /* some engine's signals go to the instruments, which take no threads */
    struct workers *workers; /* or NULL */

    uint32_t jobs;             /* in progress */
    uint64_t since_ns, job_ns; /* the time with a job in progress, up to the start of these */
};

/* The time so far in which any engine had a job. */
uint64_t engine_pool_job_ns(const struct engine_pool *pool);

struct driver {
    struct kernel_process process;
    struct engine_pool *pool;
    const struct ue_settings *parameters;
    uint32_t rank;
    struct ue_rtl *rtl;
    struct ue_events *events; /* or NULL */
    struct job_vectors vectors;
    struct ue_inputs in;
    struct ue_outputs out;
    struct channel inputs[2], output;
    uint64_t now_ns; /* the start of the next clock; ahead of the kernel during a job */
    bool was_reset;
    struct stretch stretch;
    uint64_t quiet_cycles; /* since a word moved or a pair was settled */

    struct ue_job *job;
    struct error *error;

    uint64_t jobs, cycles, working_cycles, counters[UE_COUNTERS + UE_COUNTERS_PER_SORTER];
    struct what_if what_if; /* the job's start, and then its end */
    struct job_times times;
    struct engine_rows rows;
};

void driver_open(struct driver *driver, struct engine_pool *pool, uint32_t engine);
void driver_close(struct driver *driver);

/* Returns at once. */
void driver_start(struct driver *driver, struct ue_job *job, struct error *error);

#endif
