/* What watches the hardware for --trace and --log: the waveform's file, its view, and the log with
 * its decoders. A run with neither has no instruments, and every function here takes NULL for that.
 */
#ifndef KBSIM_INSTRUMENTS_H
#define KBSIM_INSTRUMENTS_H

#include "host/page_memory.h"
#include "log/clare_events.h"

struct instrument_setup {
    const struct waveform_options *trace;
    const struct event_log_options *log;
    const struct parameters *parameters;
    const char *engine;            /* its name; NULL in a reproduction */
    const struct symbols *symbols; /* likewise */
};

struct instruments;

/* Sets `*instruments`, to NULL if there is nothing to watch. */
bool instruments_open(struct instruments **instruments, const struct instrument_setup *setup,
                      struct error *error);

/* For a model that is about to be made; NULL if nothing watches it. Only engine 0 is traced. */
struct waveform *instruments_watch_engine(struct instruments *instruments, uint32_t engine);
struct waveform *instruments_watch_clare(struct instruments *instruments,
                                         const struct microprogram *program);
struct waveform *instruments_watch_bench(struct instruments *instruments, struct legend legend);

/* The events that are the C models', and so in no signal. A page starts to move now. */
void instruments_note_page(struct instruments *instruments, uint32_t port,
                           enum transfer_direction direction, const struct page *page,
                           uint64_t done_ns);
void instruments_note_selection(struct instruments *instruments,
                                const struct selection_start *selection);

/* False once a write has failed, or a model has turned out to lack what was asked for. */
bool instruments_check(const struct instruments *instruments, struct error *error);

/* After the models have gone. With `keeps`, keeps the files if there were any models. */
bool instruments_close(struct instruments *instruments, bool keeps, struct error *error);

#endif
