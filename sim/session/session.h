/* An engine at work under the reference's eye. Every join and selection, also those that make up a
 * resolution or a script, goes through here and so is checked. */
#ifndef KBSIM_SIM_SESSION_SESSION_H
#define KBSIM_SIM_SESSION_SESSION_H

#include "models/reference/checker.h"
#include "models/term/term_set.h"
#include "sim/session/parameters.h"

/* What it points to outlives the session. */
struct session_setup {
    const struct engine *engine;
    const struct parameters *parameters;
    struct knowledge_base *base;
    struct supervisor *supervisor;
    struct run_statistics *statistics;
    const char *microcode; /* a path, or NULL */
    bool is_checked;
};

struct session {
    struct session_setup setup;
    void *state;             /* the engine's */
    struct checker *checker; /* NULL if nothing is checked */
};

/* Call session_close() whether or not this succeeds. */
bool session_open(struct session *session, struct session_setup setup, struct error *error);
void session_close(struct session *session);

enum query_kind {
    QUERY_JOIN,
    QUERY_SELECT,
    QUERY_SOLVE, /* the base must have the built-ins */
};

/* Fails if the query has a built-in that this kind does not run. */
bool session_check_query(const struct knowledge_base *base, enum query_kind kind,
                         const struct query *query, struct error *error);

/* Answers a user's query, and counts it and its answers. An answer reaches the sink only once its
 * joins have passed their checks. With no `take`, the answers are only counted. */
bool session_answer(struct session *session, enum query_kind kind, const struct query *query,
                    struct answer_sink sink, struct error *error);

/* Evaluates and checks `Head := Formula`. Free `result` either way. */
bool session_evaluate(struct session *session, const struct cell *definition,
                      uint32_t variable_count, struct derived_relation *result,
                      struct error *error);

/* Carries out a load, definition, insert or delete. */
bool session_update(struct session *session, const struct script *script,
                    const struct statement *statement, struct error *error);

/* The caller fills in the script, its range and the receivers. The engine must have a server. */
bool session_serve_clients(struct session *session, struct client_period period,
                           struct error *error);

/* For a client's selection, which counts only when its transaction ends: it may be run again. */
void session_count(const struct session *session, uint64_t queries, uint64_t answers);

struct joiner session_joiner(struct session *session);

/* All the statistics but the host's, as a new object. Once, at the end. */
json_t *session_collect(struct session *session);

#endif
