/* What the scripts of all a sweep's plots have in common, and running gnuplot on one. */
#ifndef KBSIM_SIM_SWEEP_GNUPLOT_H
#define KBSIM_SIM_SWEEP_GNUPLOT_H

#include "sim/sweep/grid.h"
#include "sim/sweep/state.h"

/* Whether the file's ending names a format. */
bool gnuplot_can_write(const char *path);

/* The format, the style and the title. */
void gnuplot_begin(text_buffer *script, const json_t *job, const char *path);

/* For inside double quotes, where gnuplot would otherwise run what stands between back quotes. */
void gnuplot_append_escaped(text_buffer *script, const char *text);

/* An axis's key, with its unit unless that is its name. */
void gnuplot_append_key(text_buffer *script, const struct axis *axis);

/* An axis's value, escaped. Files lose the folder that they all share. */
void gnuplot_append_value(text_buffer *script, const struct axis *axis, size_t index);

/* The labelled marks on the x axis. Starts as {0}. */
struct gnuplot_tics {
    text_buffer label; /* the next one, escaped */
    text_buffer list;
    size_t count, longest;
};

/* Takes the label, and leaves it empty. */
void gnuplot_add_tic(struct gnuplot_tics *tics, double x);

/* Slants the labels if they would not fit side by side. Frees `tics`. */
void gnuplot_write_tics(text_buffer *script, struct gnuplot_tics *tics);

struct time_unit {
    const char *name;
    double ns;
};

/* The largest unit of which the time is at least one. */
struct time_unit time_unit_for(double ns);

/* Leaves the script in the sweep's folder, also if gnuplot is missing. */
bool gnuplot_run(const struct state *state, const text_buffer *script, const char *path,
                 struct error *error);

#endif
