/* One checked query on a fresh machine, for a reproduction that needs many. */
#ifndef KBSIM_SIM_REPRODUCE_EXPERIMENT_H
#define KBSIM_SIM_REPRODUCE_EXPERIMENT_H

#include "sim/reproduce/reproduction.h"
#include "sim/session/session.h"

struct experiment {
    const struct engine *engine;
    enum query_kind kind;
    const struct parameters *parameters;
    const char *program, *query;
    text_buffer *answers; /* if not NULL, they are appended as `kbsim join` prints them */
};

/* The run's statistics, to be released with json_decref(); NULL on failure. It is not traced. */
json_t *experiment_run(const struct experiment *experiment,
                       const struct reproduction_context *context, struct error *error);

/* The same, whatever --microcode says. */
json_t *experiment_without_microcode(const struct experiment *experiment,
                                     const struct reproduction_context *context,
                                     struct error *error);

/* That, for a join. */
json_t *join_experiment(const struct reproduction_context *context, const struct engine *engine,
                        const struct parameters *parameters, const char *program, const char *query,
                        text_buffer *answers, struct error *error);

/* Shows and records the paper's result beside the measured one. A difference sets the finding. */
void set_beside_paper(struct reproduction_context *context, const char *what, const char *paper,
                      const char *measured);

#endif
