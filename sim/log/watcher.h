/* What every decoder of RTL signals into events has. A decoder sees each clock just before its
 * rising edge, when the logic has settled, and gives its events that edge's time. */
#ifndef KBSIM_LOG_WATCHER_H
#define KBSIM_LOG_WATCHER_H

#include "output/event_log.h"
#include "output/signals.h"
#include "output/waveform.h"
#include "views/legend.h"

struct watcher {
    struct event_log *log;
    struct legend legend;
    struct writer *writer;
    uint32_t clock_ns;

    struct signals *signals;
    size_t first_signal, end_signal; /* those of them that it needs */
    const struct signal *clock, *reset;
    uint64_t edge_ns;
};

/* Between these two, find the signals. The caller has filled in the first four fields. */
void watcher_begin(struct watcher *watcher, struct waveform *waveform);
void watcher_end(struct watcher *watcher);

/* Whether this sample is one to decode. */
bool watcher_sees_edge(struct watcher *watcher, uint64_t time_ns);

/* Once the model exists: false if it lacks a signal, as after a change to the RTL. */
bool watcher_check(const struct watcher *watcher, struct error *error);

#endif
