/* Runs points as a Slurm job array. The nodes must see the same files as this computer. */
#ifndef KBSIM_SIM_SWEEP_SLURM_H
#define KBSIM_SIM_SWEEP_SLURM_H

#include "sim/sweep/progress.h"

/* Waits for an array that an earlier run left, or if it `restarts` cancels it; then submits the
 * points that are left and waits for them. `at_once` is 0 for no limit. */
bool slurm_run(struct progress *progress, const string_vector *sbatch_options, bool restarts,
               size_t at_once, struct error *error);

#endif
