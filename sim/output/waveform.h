/* A waveform file. It takes the VCD text that Verilator makes, keeps the scopes asked for, and
 * writes VCD or FST by the file's ending. */
#ifndef KBSIM_OUTPUT_WAVEFORM_H
#define KBSIM_OUTPUT_WAVEFORM_H

#include <stddef.h>
#include <stdint.h>

#include "support/error.h"

struct waveform_options {
    const char *path;
    uint64_t from_ns, to_ns;
    const char *scopes; /* instance names or dotted paths, separated by commas; NULL for all */
};

struct waveform;

struct waveform *waveform_open(const struct waveform_options *options, struct error *error);

/* Ask at every time at which the hardware runs. */
bool waveform_covers(struct waveform *waveform, uint64_t time_ns);
void waveform_write(struct waveform *waveform, const char *text, size_t length);

/* False once a write has failed, or the header has come and a scope matched nothing in it. */
bool waveform_check(const struct waveform *waveform, struct error *error);

/* Keeps the file if a model wrote to it, waveform_check() holds and it can be finished. */
bool waveform_close(struct waveform *waveform, struct error *error);

#endif
