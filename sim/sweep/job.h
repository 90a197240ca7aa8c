/* What all points of a sweep share, as the JSON object that docs/sweep.md describes: the command,
 * its arguments, the fixed parameters, and a digest of every file that it reads. */
#ifndef KBSIM_SIM_SWEEP_JOB_H
#define KBSIM_SIM_SWEEP_JOB_H

#include "sim/session/parameters.h"
#include "sim/sweep/job_inputs.h"
#include "sim/sweep/process.h"

struct job_arguments {
    const char *command;
    const string_vector *files;
    const char *query, *queries_file, *microcode; /* each may be NULL */
    bool is_checked;
    const struct parameters *parameters;
};

json_t *job_new(const struct job_arguments *arguments);

/* False if they are the same job; otherwise appends the first way in which `job` is not `old`. */
bool job_differs(const json_t *job, const json_t *old, text_buffer *difference);

/* The command that runs one point, and prints its count and statistics. */
word_list job_command(const json_t *job, const char *point);

#endif
