/* A sweep's plot. Unless it is a breakdown, it is of one statistic against the first axis that has
 * several values, with a curve, or bars of one colour, for each combination of the others. */
#ifndef KBSIM_SIM_SWEEP_PLOT_H
#define KBSIM_SIM_SWEEP_PLOT_H

#include "sim/sweep/table.h"

struct plot_request {
    const char *path;
    const char *kind, *column; /* each may be NULL */
    bool is_logarithmic;
};

/* Before the sweep: fails unless the file's ending names a format and the options go together. */
bool plot_check(const struct plot_request *request, struct error *error);

bool plot_draw(const struct state *state, const struct grid *grid, const struct table *table,
               const struct plot_request *request, struct error *error);

#endif
