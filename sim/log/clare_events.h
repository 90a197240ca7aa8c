/* The events of CLARE's two filters, decoded from their signals. */
#ifndef KBSIM_LOG_CLARE_EVENTS_H
#define KBSIM_LOG_CLARE_EVENTS_H

#include "clare/clause_file.h"
#include "log/watcher.h"

#define CLARE_CHANNELS                                                                             \
    (CHANNEL(QUERY) | CHANNEL(MODE) | CHANNEL(CLAUSE) | CHANNEL(MICRO) | CHANNEL(BINDING) |        \
     CHANNEL(VERDICT))

struct clare_events;

/* `watcher` must outlive it. */
struct clare_events *clare_events_new(struct watcher *watcher, struct waveform *waveform);

/* A selection, as the host starts it. */
struct selection_start {
    uint64_t time_ns;
    const struct cell *goal;
    const struct clause_file *file; /* gives a record its functor, and its place in the source */
    const char *mode;
};

void clare_events_select(struct clare_events *events, const struct selection_start *selection);

#endif
