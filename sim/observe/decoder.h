/* What every decoder of RTL signals into events has. A decoder sees each clock just before its
 * rising edge, when the logic has settled, and gives its events that edge's time. */
#ifndef KBSIM_SIM_OBSERVE_DECODER_H
#define KBSIM_SIM_OBSERVE_DECODER_H

#include "models/term/source_names.h"
#include "sim/observe/replay.h"
#include "sim/observe/signals.h"
#include "sim/observe/waveform.h"

struct decoder {
    struct event_log *log;
    struct waveform *waveform;
    struct writer *writer;
    uint32_t clock_ns;
    struct replay *replay;                   /* if the log is a replay's */
    const struct source_names *source_names; /* likewise */
    struct decoder *next;                    /* of the same model, or NULL */

    struct signals *signals;
    size_t first_signal, end_signal; /* those of them that it needs */
    const struct signal *clock, *reset;
    uint64_t edge_ns;
};

/* Between these two, find the signals. */
void decoder_begin(struct decoder *decoder);
void decoder_end(struct decoder *decoder);

/* Whether this sample is one to decode. */
bool decoder_sees_edge(struct decoder *decoder, uint64_t time_ns);

/* Once the model exists: false if it lacks a signal, as after a change to the RTL. */
bool decoder_check(const struct decoder *decoder, struct error *error);

#endif
