/* Tries the simulator on one delay cell, before any time is taken from it. */
#ifndef KBSIM_SIM_CLARE_DELAY_CELL_CHECK_H
#define KBSIM_SIM_CLARE_DELAY_CELL_CHECK_H

#include "models/support/error.h"

/* Fails unless the cell's output is its input, later by the delay, at every nanosecond. */
bool delay_cell_check(struct error *error);

#endif
