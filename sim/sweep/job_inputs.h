/* The files that a sweep's job reads, with their digests, so that results from different inputs are
 * never mixed. */
#ifndef KBSIM_SIM_SWEEP_JOB_INPUTS_H
#define KBSIM_SIM_SWEEP_JOB_INPUTS_H

#include "sim/sweep/stored_text.h"

/* The list of what every point reads or, given a value of `--vary file`, a new list for what its
 * points read besides. It belongs to the job. */
json_t *job_inputs(json_t *job, const char *varied_file);

bool inputs_add(json_t *inputs, const char *path, struct error *error);

/* Fails if a file that the point reads no longer has its digest. */
bool job_check_inputs(const json_t *job, const char *point, struct error *error);

/* False if the results of `old` hold for `job`; otherwise appends the first difference. */
bool job_inputs_differ(const json_t *job, const json_t *old, text_buffer *difference);

/* Adds to `old` the files that only `job` knows of. Returns whether it has changed. */
bool job_adopt_inputs(json_t *old, const json_t *job);

#endif
