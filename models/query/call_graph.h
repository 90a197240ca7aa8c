/* Reads all the rules that a query can reach, before its search starts. */
#ifndef KBSIM_MODELS_QUERY_CALL_GRAPH_H
#define KBSIM_MODELS_QUERY_CALL_GRAPH_H

#include "models/query/program.h"

/* Fails if a goal of `body`, which has the place given, or of such a rule cannot be run. Otherwise
 * sets `nests` in their procedures. The program must have none yet. */
bool call_graph_survey(struct program *program, const struct cell *body, const char *place,
                       struct error *error);

#endif
