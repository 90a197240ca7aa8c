/* A join on a machine that can only select. As in Prolog, the host goes depth first and has CLARE
 * select each goal with the bindings so far. Where that would cost more than selecting the goal
 * once as it was written, it does that instead, and joins with the answers in its own memory. */
#ifndef KBSIM_MODELS_CLARE_JOIN_H
#define KBSIM_MODELS_CLARE_JOIN_H

#include "models/clare/retrieval.h"

/* From a kernel process. */
bool clare_join(struct clare_host *host, const struct query *query, struct answer_sink sink,
                struct error *error);

#endif
