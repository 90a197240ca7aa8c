/* Reads all the rules that a query can reach, before its search starts. */
#ifndef KBSIM_MODELS_QUERY_CALL_GRAPH_H
#define KBSIM_MODELS_QUERY_CALL_GRAPH_H

#include "models/query/program.h"

/* Fails if a goal of `body`, which has the place given, or of such a rule cannot be run. Otherwise
 * sets `nests` in their procedures. The program must have none yet. */
bool call_graph_survey(struct program *program, const struct cell *body, const char *place,
                       struct error *error);

/* For call/1 on these rules: sets `is_in_graph`, and the fields after it, in the procedures that
 * they reach. Returns whether any is in the graph. Adds the goals that it has read to `work`.
 *
 * The graph cannot show how often a goal is met in a recursion or under a negation, so what those
 * call stays out of it. So does all, if a goal is a variable. */
bool call_graph_classify(struct program *program, const struct predicate *rules, uint64_t *work);

#endif
