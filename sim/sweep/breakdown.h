/* The plot with a bar for each point, in which the parts of its simulated time are stacked. */
#ifndef KBSIM_SIM_SWEEP_BREAKDOWN_H
#define KBSIM_SIM_SWEEP_BREAKDOWN_H

#include "sim/sweep/table.h"

/* Appends what follows gnuplot_begin(). Fails if no point took any simulated time. */
bool breakdown_write(const struct grid *grid, const struct table *table, text_buffer *script,
                     struct error *error);

#endif
