/* Runs jobs on the Verilated engine, as a kernel process.
 *
 * The model is stepped in a plain loop and meets the kernel only when a channel changes buffers,
 * because a kernel event costs a good part of a clock. It is not stepped between jobs. With
 * sim.lockstep it meets the kernel on every clock instead, and must give the same figures.
 */
#ifndef KBSIM_UE_DRIVER_H
#define KBSIM_UE_DRIVER_H

#include "bridge/ue_rtl.h"
#include "supervisor.h"
#include "ue/channel.h"

struct driver {
    struct server server;
    const struct parameters *parameters;
    struct supervisor *supervisor;
    struct ue_rtl *rtl;
    struct ue_inputs in;
    struct ue_outputs out;
    struct channel inputs[2], output;
    uint64_t now_ns; /* the start of the next clock; ahead of the kernel during a job */
    bool was_reset;

    struct ue_job *job;
    struct error *error;
    bool job_ok;

    /* Totals over all jobs. */
    uint64_t cycles, counters[UE_COUNTERS];
    uint64_t setup_ns;  /* writing registers */
    uint64_t memory_ns; /* no unit moved while a channel waited, or the last page was written */
    uint64_t engine_ns; /* the rest of the jobs' time */
};

void driver_open(struct driver *driver, const struct parameters *parameters,
                 struct page_memory *memory, struct supervisor *supervisor);
void driver_close(struct driver *driver);

/* Returns when the job's last page is in the memory. */
bool driver_run(struct driver *driver, struct ue_job *job, struct error *error);

#endif
