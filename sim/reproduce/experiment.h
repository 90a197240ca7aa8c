/* One checked query on a fresh machine, for a reproduction that needs many. */
#ifndef KBSIM_REPRODUCE_EXPERIMENT_H
#define KBSIM_REPRODUCE_EXPERIMENT_H

#include "reproduce/reproduction.h"
#include "session.h"

struct experiment {
    const struct engine *engine;
    session_query *run;
    const struct parameters *parameters;
    const char *program, *query;
    text_buffer *answers; /* if not NULL, they are appended as `kbsim join` prints them */
};

/* The run's statistics, to be released with json_decref(); NULL on failure. It is not traced. */
json_t *experiment_run(const struct experiment *experiment, const struct laboratory *laboratory,
                       struct error *error);

#endif
