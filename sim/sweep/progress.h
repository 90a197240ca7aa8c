/* Which points of a sweep have ended, and the lines on standard error that tell of it. */
#ifndef KBSIM_SIM_SWEEP_PROGRESS_H
#define KBSIM_SIM_SWEEP_PROGRESS_H

#include "sim/observe/supervisor.h"
#include "sim/sweep/state.h"

struct progress {
    const struct state *state;
    word_list points; /* the names of those that this run must do */
    bool *has_ended;
    size_t ended;
    size_t kept; /* done by an earlier run, and not among `points` */
    struct run_statistics none;
    struct supervisor supervisor;
    unsigned shown_s;
};

/* Takes on those of `points` that are not done; one that failed is tried again. Catches Ctrl-C
 * from here on. Must not move afterwards. */
void progress_begin(struct progress *progress, const struct state *state, const word_list *points);
void progress_end(struct progress *progress);

/* Looks for the point's record, and reports it if it is new. */
void progress_look(struct progress *progress, size_t point);

/* Fails once the sweep is interrupted. At a terminal, shows the time so far. */
bool progress_poll(struct progress *progress, struct error *error);

static inline size_t progress_left(const struct progress *progress)
{
    return progress->points.count - progress->ended;
}

#endif
