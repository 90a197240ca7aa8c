/* One checked `Head := Formula` on a fresh machine, for the reproductions of Ohmori and Tanaka. */
#ifndef KBSIM_SIM_REPRODUCE_OHMORI_DEFINITION_H
#define KBSIM_SIM_REPRODUCE_OHMORI_DEFINITION_H

#include "sim/reproduce/reproduction.h"
#include "sim/session/session.h"

/* A session on a program. */
struct definition_bench {
    struct knowledge_base *base;
    struct run_statistics statistics;
    struct supervisor supervisor;
    struct session session;
};

/* The bench must not move. Close it whether or not this succeeds. */
bool definition_bench_open(struct definition_bench *bench, const struct engine *engine,
                           const struct parameters *parameters, const char *program,
                           struct error *error);
void definition_bench_close(struct definition_bench *bench);

/* `definition` is the text "Head, (Formula)". Appends the tuples to `tuples`, unless that is NULL.
 * They are counted as the session's answers. */
bool definition_bench_evaluate(struct definition_bench *bench, const char *definition,
                               text_buffer *tuples, struct error *error);

/* All three steps. Returns the statistics, to be released with json_decref(); NULL on failure. */
json_t *definition_experiment(const struct engine *engine, const struct parameters *parameters,
                              const char *program, const char *definition, struct error *error);

#endif
