/* The control processor's part of a join: the tuples and pairs that the engine could not hold.
 * All of it is charged in simulated time and counted as software fallbacks. */
#ifndef KBSIM_MODELS_UE_FALLBACK_H
#define KBSIM_MODELS_UE_FALLBACK_H

#include "models/ue/join_task.h"

bool fallback_join(struct join_task *task, struct error *error);

#endif
