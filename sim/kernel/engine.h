/* What every engine offers the program. */
#ifndef KBSIM_SIM_KERNEL_ENGINE_H
#define KBSIM_SIM_KERNEL_ENGINE_H

#include <stdio.h>

#include "models/query/update.h"
#include "sim/kernel/parameters.h"
#include "sim/observe/supervisor.h"

/* What it points to outlives the engine. */
struct engine_setup {
    const struct engine *engine;
    struct sections parameters;
    struct symbols *symbols;
    struct supervisor *supervisor;
    const char *microcode; /* the path given with --microcode, or NULL */
};

typedef bool engine_query(void *state, const struct query *query, struct answer_sink sink,
                          struct error *error);

/* One engine is open at a time, and simulated time starts at 0 with it. */
struct engine {
    const char *name;
    const struct index_method *method; /* of a software engine; NULL for hardware */
    channel_set log_channels;          /* of hardware */
    const char *parameters; /* the keys that it reads, or their starts, with spaces between */

    void *(*open)(const struct engine_setup *setup, struct error *error);
    engine_query *join;   /* answers in any order */
    engine_query *select; /* one goal; answers in clause order */
    /* Between queries: the predicate has changed or is going away. NULL stands for all. */
    void (*forget)(void *state, const struct predicate *predicate);
    /* Between queries: brings what it holds of a predicate up to date, and writes it back. */
    bool (*update)(void *state, const struct change *change, struct error *error);
    /* Between queries: the host spends time on this many symbols in software. */
    bool (*charge_symbols)(void *state, uint64_t symbols, struct error *error);
    /* NULL if it has no server. */
    bool (*serve_clients)(void *state, const struct client_period *period, struct error *error);
    /* The simulated time, also in the middle of a query. */
    uint64_t (*now_ns)(const void *state);
    /* Once, at the end: fills in its part of `run`, and adds its own statistics to `object`. */
    void (*collect)(void *state, struct run_statistics *run, json_t *object);
    /* After collect(). */
    void (*report)(const void *state, FILE *to);
    /* For `compare`: how it went about the run, if that varies. May be NULL. */
    void (*describe_method)(const json_t *statistics, text_buffer *text);
    void (*close)(void *state);
    /* For the reference page: its own statistics. Ends with a NULL table. */
    const struct statistic_group *statistics;
};

static inline bool engine_is_software(const struct engine *engine)
{
    return engine->method != NULL;
}

#endif
