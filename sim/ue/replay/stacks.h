/* The pair generation unit in a replay. The stacks' memories are too large for a waveform, so their
 * contents are followed from their write ports. Each pair's variables are named as it is read. */
#ifndef KBSIM_SIM_UE_REPLAY_STACKS_H
#define KBSIM_SIM_UE_REPLAY_STACKS_H

#include "models/ue/join_task.h"
#include "sim/observe/decoder.h"
#include "sim/observe/legend.h"

struct stacks;

struct stacks *stacks_new(const struct decoder *decoder, struct legend legend);
void stacks_free(struct stacks *stacks);

/* Before a job, when so many pairs have been made. */
void stacks_begin_job(struct stacks *stacks, const struct join_task *task, uint64_t pairs);

/* In a join's clocks: the first if there is a frame, and then always the second. */
void stacks_show(struct stacks *stacks);
void stacks_follow(struct stacks *stacks);

/* Never NULL. */
const struct variable_names *stacks_pair_names(const struct stacks *stacks, uint64_t pair);

#endif
