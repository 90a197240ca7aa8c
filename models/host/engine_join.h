/* The engines' part of a join: the sort, merge and join jobs that the control processor issues. */
#ifndef KBSIM_HOST_ENGINE_JOIN_H
#define KBSIM_HOST_ENGINE_JOIN_H

#include "host/join_task.h"

/* Joins the tuples that are in pages, and notes in the task what the engine could not hold. */
bool engine_join(struct join_task *task, struct error *error);

#endif
