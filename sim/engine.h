/* What every engine offers the program, and the table that lists them. */
#ifndef KBSIM_ENGINE_H
#define KBSIM_ENGINE_H

#include <stdio.h>

#include "algebra/joiner.h"
#include "supervisor.h"

/* What it points to outlives the engine. */
struct engine_setup {
    const struct parameters *parameters;
    struct symbols *symbols;
    struct supervisor *supervisor;
    const char *microcode; /* the path given with --microcode, or NULL */
};

typedef bool engine_query(void *state, const struct query *query, struct answer_sink sink,
                          struct error *error);

/* One engine is open at a time, and simulated time starts at 0 with it. */
struct engine {
    const char *name;
    void *(*open)(const struct engine_setup *setup, struct error *error);
    engine_query *join;   /* answers in any order */
    engine_query *select; /* one goal; answers in clause order */
    /* Between queries: the predicate has changed or is going away. NULL stands for all. */
    void (*forget)(void *state, const struct predicate *predicate);
    /* Between queries: keeps what it holds of a predicate up to date. If NULL, it forgets it. */
    bool (*update)(void *state, const struct change *change, struct error *error);
    /* Between queries: the host spends time on this many symbols in software. */
    bool (*charge)(void *state, uint64_t symbols, struct error *error);
    /* The simulated time, also in the middle of a query. */
    uint64_t (*now_ns)(const void *state);
    /* Once, at the end: fills in its part of `run`, and adds its own statistics to `object`. */
    void (*collect)(void *state, struct run_statistics *run, json_t *object);
    /* After collect(). */
    void (*report)(const void *state, FILE *to);
    void (*close)(void *state);
    /* For the reference page: its own statistics. Ends with a NULL table. */
    const struct statistic_group *statistics;
};

/* Ends with NULL. */
extern const struct engine *const engines[];

const struct engine *engine_find(const char *name, struct error *error);

#endif
