/* What watches the hardware for --trace, --log, --timeline, --replay and --vectors. A run with none
 * of them has no instruments, and every function here takes NULL for that. */
#ifndef KBSIM_SIM_OBSERVE_INSTRUMENTS_H
#define KBSIM_SIM_OBSERVE_INSTRUMENTS_H

#include "sim/observe/decoder.h"
#include "sim/observe/timeline/timeline.h"
#include "sim/observe/vectors.h"
#include "sim/observe/view.h"

struct instrument_setup {
    const struct waveform_options *trace;
    const struct event_log_options *log;
    const char *vectors; /* a folder, or NULL */
    /* The rest is empty in a reproduction. */
    const char *engine;
    channel_set channels; /* those that it has */
    const struct symbols *symbols;
    const char *timeline; /* a file, or NULL */
    struct replay_options replay;
    const struct source_names *source_names;
};

struct instruments;

/* Sets `*instruments`, to NULL if there is nothing to watch. */
bool instruments_open(struct instruments **instruments, const struct instrument_setup *setup,
                      struct error *error);

/* For a model that is about to be made, call these two in order. A machine numbers its models from
 * 0. The first is NULL if the model is neither logged nor replayed, and the
 * second if nothing at all watches the model. */
struct decoder *instruments_decoder(struct instruments *instruments, uint32_t model,
                                    channel_set channels, uint32_t clock_ns);
struct waveform *instruments_waveform(struct instruments *instruments, uint32_t model,
                                      const struct view_setup *view);

/* Or NULL. For the events that are the C models', and so in no signal. Those that belong to no
 * engine are of EVERY_MODEL. */
struct event_log *instruments_log(const struct instruments *instruments, uint32_t model);

/* Or NULL. */
struct timeline *instruments_timeline(const struct instruments *instruments);
struct vectors *instruments_vectors(const struct instruments *instruments);

/* False once a write has failed, or a model has turned out to lack what was asked for. */
bool instruments_check(const struct instruments *instruments, struct error *error);

/* After the models have gone. With `keeps`, keeps the files if there were any models. */
bool instruments_close(struct instruments *instruments, bool keeps, struct error *error);

#endif
