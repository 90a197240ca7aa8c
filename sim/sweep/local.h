/* Runs points on this computer. SystemC elaborates once in a process, so each point is one. */
#ifndef KBSIM_SIM_SWEEP_LOCAL_H
#define KBSIM_SIM_SWEEP_LOCAL_H

#include "sim/sweep/progress.h"

/* Runs all that are left, `at_once` at a time. A point that fails is recorded, and is no error. */
bool local_run(struct progress *progress, size_t at_once, struct error *error);

#endif
