/* The signals of one Verilated model over time. It takes the VCD text that Verilator makes, passes
 * the part in the --trace window to the file, and shows the values to its observers. */
#ifndef KBSIM_SIM_OBSERVE_WAVEFORM_H
#define KBSIM_SIM_OBSERVE_WAVEFORM_H

#include <stddef.h>
#include <stdint.h>

#include "sim/observe/waveform_file.h"

struct signals;
struct waveform;

struct observer {
    void *context;
    bool (*wants)(void *context, uint64_t time_ns); /* NULL for the times that the file has */
    void (*look)(void *context, uint64_t time_ns);
};

/* `file` may be NULL. */
struct waveform *waveform_new(struct waveform_file *file);
void waveform_free(struct waveform *waveform);

/* Before the model is made: an observer finds its signals, and then joins. */
struct signals *waveform_signals(struct waveform *waveform);
void waveform_observe(struct waveform *waveform, struct observer observer);

/* For the model. The nth of the only signals that are needed; NULL past the last, or for all. */
const char *waveform_needed_signal(const struct waveform *waveform, size_t n);
/* Ask at every time at which the hardware runs. If true, write the changes and end the sample. */
bool waveform_covers(struct waveform *waveform, uint64_t time_ns);
void waveform_write(struct waveform *waveform, const char *text, size_t length);
void waveform_end_sample(struct waveform *waveform, uint64_t time_ns);

#endif
