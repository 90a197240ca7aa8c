/* The frames of a replay of one unification engine, read from its signals. */
#ifndef KBSIM_SIM_UE_REPLAY_FRAMES_H
#define KBSIM_SIM_UE_REPLAY_FRAMES_H

#include "models/ue/join_task.h"
#include "sim/observe/decoder.h"
#include "sim/observe/legend.h"
#include "sim/ue/engine_signals.h"

struct ue_frames;

/* Between decoder_begin() and decoder_end(). The caller keeps `pairs` up to date. */
struct ue_frames *ue_frames_new(const struct decoder *decoder, struct legend legend,
                                const struct pair_numbers *pairs, uint32_t elements);
void ue_frames_free(struct ue_frames *frames);

void ue_frames_expect_job(struct ue_frames *frames, const struct ue_job *job);

/* At each edge, before `pairs` takes account of it. */
void ue_frames_look(struct ue_frames *frames);

const struct variable_names *ue_frames_pair_names(const struct ue_frames *frames, uint64_t pair);

#endif
