/* A join whose goals include `=`, tests or `is`.
 *
 * The query is taken from the left in stages: the engine joins a run of relations, and the host
 * runs the tests that follow on each result. Those that pass are a relation, which the next stage
 * joins first. So a test sees the bindings that it would in Prolog, and `is` can make a key.
 */
#ifndef KBSIM_MODELS_QUERY_TESTED_JOIN_H
#define KBSIM_MODELS_QUERY_TESTED_JOIN_H

#include "models/query/joiner.h"

/* An answer has each test instantiated in its goal's place, and no origins. Adds to `tests`. */
bool tested_join(const struct knowledge_base *base, const struct joiner *joiner,
                 const struct query *query, struct answer_sink sink, uint64_t *tests,
                 struct error *error);

#endif
