/* Watches a run from outside the simulation: signals, the instruments' health, and the progress
 * line. An engine calls supervisor_poll() now and then, and stops when that fails. */
#ifndef KBSIM_SIM_OBSERVE_SUPERVISOR_H
#define KBSIM_SIM_OBSERVE_SUPERVISOR_H

#include "sim/observe/instruments.h"
#include "sim/observe/statistics.h"

struct supervisor {
    const struct run_statistics *run;
    struct instruments *instruments; /* or NULL */
    double started_s, next_progress_s;
    bool shows_progress, line_is_up;
};

/* Starts the wall clock. */
struct supervisor supervisor_new(const struct run_statistics *run);

/* From here on, Ctrl-C and its kind stop the run at the next poll, so that files can be closed.
 * At a terminal, a second Ctrl-C stops it at once. */
void supervisor_catch_signals(void);

/* Whatever read the output has closed its pipe, as `head` does. That needs no message. */
bool supervisor_reader_left(void);

/* If a signal was caught, dies of it now, so that the shell sees the cause. */
void supervisor_pass_on_signal(void);

bool supervisor_poll(struct supervisor *supervisor, uint64_t time_ns, struct error *error);
void supervisor_clear_line(struct supervisor *supervisor);

struct host_statistics supervisor_host_statistics(const struct supervisor *supervisor);

#endif
