/* What every engine offers the program, and the table that lists them. */
#ifndef KBSIM_ENGINE_H
#define KBSIM_ENGINE_H

#include <stdio.h>

#include "algebra/answer.h"
#include "supervisor.h"

/* All of it outlives the engine. */
struct engine_setup {
    const struct parameters *parameters;
    struct symbols *symbols;
    struct supervisor *supervisor;
};

struct engine {
    const char *name;
    void *(*open)(const struct engine_setup *setup);
    bool (*join)(void *state, const struct query *query, struct answer_sink sink,
                 struct error *error);
    /* The simulated time, also in the middle of a query. */
    uint64_t (*now_ns)(const void *state);
    /* Fills in the engine's part of `run`, and adds its own statistics to `object`. */
    void (*collect)(void *state, struct run_statistics *run, json_t *object);
    /* After collect(). */
    void (*report)(const void *state, FILE *to);
    void (*close)(void *state);
};

const struct engine *engine_find(const char *name, struct error *error);

#endif
