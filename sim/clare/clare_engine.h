/* Wong and Williams's CLARE, with its host and its disk. */
#ifndef KBSIM_CLARE_CLARE_ENGINE_H
#define KBSIM_CLARE_CLARE_ENGINE_H

#include "engine.h"

extern const struct engine clare_engine;

/* What the server's clients need besides. `state` is that of an open clare_engine. */
struct client_log *clare_client_log(void *state);
bool clare_idle_until(void *state, uint64_t time_ns, struct error *error);
bool clare_take_request(void *state, struct error *error);

/* The predicate had `old_count` clauses, of which the first `unchanged` are as they were. */
bool clare_rewrite(void *state, const struct predicate *predicate, size_t unchanged,
                   size_t old_count, struct error *error);

#endif
