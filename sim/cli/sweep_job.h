/* The job on a sweep's command line. */
#ifndef KBSIM_SIM_CLI_SWEEP_JOB_H
#define KBSIM_SIM_CLI_SWEEP_JOB_H

#include "sim/cli/options.h"
#include "sim/sweep/grid.h"
#include "sim/sweep/job.h"

/* Reads all the job's input once: to learn which files it includes or loads, and so that a mistake
 * gets one message and not one for each point. Returns NULL if it fails. */
json_t *sweep_job_read(const struct options *options, const struct grid *grid, struct error *error);

#endif
