/* The control processor's part of a join: the tuples and pairs that the engine could not hold.
 * All of it is charged in simulated time and counted as software fallbacks. */
#ifndef KBSIM_HOST_SOFTWARE_JOIN_H
#define KBSIM_HOST_SOFTWARE_JOIN_H

#include "host/join_task.h"

bool software_join(struct join_task *task, struct error *error);

#endif
