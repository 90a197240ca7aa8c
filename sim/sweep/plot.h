/* One statistic against the first axis that has several values, with a curve, or bars of one
 * colour, for each combination of the others. gnuplot draws it. */
#ifndef KBSIM_SIM_SWEEP_PLOT_H
#define KBSIM_SIM_SWEEP_PLOT_H

#include "sim/sweep/table.h"

/* Fails unless the file's ending names a format. */
bool plot_check_path(const char *path, struct error *error);

/* `column` may be NULL. Leaves the script in the sweep's folder, also if gnuplot is missing. */
bool plot_draw(const struct state *state, const struct grid *grid, const struct table *table,
               const char *column, const char *path, struct error *error);

#endif
