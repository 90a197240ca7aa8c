/* The Clause Retrieval Server's selections: it chooses a search mode, runs the filters until the
 * whole predicate is judged, and unifies what comes back. */
#ifndef KBSIM_MODELS_CLARE_RETRIEVAL_H
#define KBSIM_MODELS_CLARE_RETRIEVAL_H

#include "models/clare/host.h"
#include "models/clare/search_plan.h"

/* How the goal would be selected, and at what cost. */
bool retrieval_plan(struct clare_host *host, const struct goal *goal, struct search_plan *plan,
                    struct error *error);

/* From a kernel process. The answers come in clause order. */
bool retrieval_select(struct clare_host *host, const struct goal *goal, struct answer_sink sink,
                      struct error *error);

#endif
