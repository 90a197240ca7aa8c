/* An engine at work under the reference's eye. Every join and selection, also those that make up a
 * resolution or a script, goes through here and so is checked. */
#ifndef KBSIM_SESSION_H
#define KBSIM_SESSION_H

#include "engine.h"
#include "reference/checker.h"

struct session {
    const struct engine *engine;
    struct engine_setup setup;
    struct knowledge_base *base;
    void *state;
    struct checker *checker;           /* NULL if nothing is checked */
    struct run_statistics *statistics; /* the caller counts its queries and answers here */
};

/* Call session_close() whether or not this succeeds. */
bool session_open(struct session *session, const struct engine *engine, struct engine_setup setup,
                  struct knowledge_base *base, bool checks, struct run_statistics *statistics,
                  struct error *error);
void session_close(struct session *session);

/* An answer reaches the sink only once it has passed its check. */
typedef bool session_query(struct session *session, const struct query *query,
                           struct answer_sink sink, struct error *error);
session_query session_join, session_select;
session_query session_solve; /* the base must have the built-ins */

struct joiner session_joiner(struct session *session);

/* All the statistics but the host's, as a new object. Once, at the end. */
json_t *session_collect(struct session *session);

#endif
