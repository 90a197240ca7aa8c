/* The engines' part of a join: the sort, merge and join jobs that the control processor issues. */
#ifndef KBSIM_MODELS_UE_DISPATCHER_H
#define KBSIM_MODELS_UE_DISPATCHER_H

#include "models/ue/join_task.h"

/* Joins the tuples that are in pages, and notes in the task what the engine could not hold. */
bool dispatch_jobs(struct join_task *task, struct error *error);

#endif
