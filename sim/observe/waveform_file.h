/* The file of --trace. It takes lines of VCD, keeps the scopes asked for, and writes VCD or FST by
 * the file's ending. */
#ifndef KBSIM_SIM_OBSERVE_WAVEFORM_FILE_H
#define KBSIM_SIM_OBSERVE_WAVEFORM_FILE_H

#include <stdint.h>

#include "models/support/error.h"

struct waveform_options {
    const char *path;
    uint64_t from_ns, to_ns;
    const char *scopes; /* instance names or dotted paths, separated by commas; NULL for all */
    uint32_t model;     /* the engine that is traced */
};

struct waveform_file *waveform_file_open(const struct waveform_options *options,
                                         struct error *error);

/* Ask at every time at which the hardware runs. */
bool waveform_file_covers(struct waveform_file *waveform, uint64_t time_ns);

/* Returns whether the line was kept. */
bool waveform_file_take(struct waveform_file *waveform, const char *line);

/* False once a write has failed, or the header has come and a scope matched nothing in it. */
bool waveform_file_check(const struct waveform_file *waveform, struct error *error);

/* With `keeps`, keeps the file if a model wrote to it, the check holds and it can be finished. */
bool waveform_file_close(struct waveform_file *waveform, bool keeps, struct error *error);

#endif
