/* The rows of ICOT's machine in --timeline. The first, `run`, divides all the time as the report
 * does. Without a timeline every row is NULL, and nothing is recorded. */
#ifndef KBSIM_SIM_UE_TIMELINE_H
#define KBSIM_SIM_UE_TIMELINE_H

#include "models/ue/machine.h"
#include "sim/observe/timeline/timeline.h"

struct processor_rows {
    struct timeline_row *run, *processor;
};

struct processor_rows processor_rows_new(struct timeline *timeline);

/* The control processor has computed until `end_ns`, at the last with no job running. */
void processor_rows_add(struct processor_rows rows, uint64_t start_ns, uint64_t end_ns,
                        uint64_t alone_ns);

/* Until then no job ran, and the control processor waited for a disk. */
void run_row_add_wait(struct timeline_row *run, uint64_t until_ns);

/* The time of an engine's jobs, in four parts. */
struct job_times {
    uint64_t setup_ns;  /* writing registers */
    uint64_t disk_ns;   /* its clock was stopped for a disk */
    uint64_t memory_ns; /* no unit moved while a channel waited, or the last page was written */
    uint64_t engine_ns;
};

struct engine_rows {
    struct timeline_row *run, *jobs, *states;
    bool is_only_engine;
    uint64_t job_start_ns, recorded_ns;
    struct job_times recorded;
};

struct engine_rows engine_rows_new(struct timeline *timeline, struct timeline_row *run,
                                   uint32_t engine, bool is_only_engine);

void engine_rows_start_job(struct engine_rows *rows, uint64_t now_ns);

/* Where the engine meets the kernel. `times` are its totals so far; what they leave of the time
 * since the last call was a wait for the page memory, so `memory_ns` is not read. */
void engine_rows_advance(struct engine_rows *rows, struct job_times times, uint64_t now_ns);

/* After the job's last advance. */
void engine_rows_end_job(struct engine_rows *rows, const struct ue_job *job);

/* Its activities are the transfer directions. */
struct timeline_row *port_row_new(struct timeline *timeline, uint32_t port, uint32_t engines);

#endif
