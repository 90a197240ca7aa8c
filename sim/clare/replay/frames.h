/* The frames of a replay of FS2, read from its signals. There is one for each word of a query, and
 * for each clock of a search but those in which it goes on waiting for the disk. */
#ifndef KBSIM_SIM_CLARE_REPLAY_FRAMES_H
#define KBSIM_SIM_CLARE_REPLAY_FRAMES_H

#include "models/clare/machine.h"
#include "sim/observe/decoder.h"
#include "sim/observe/legend.h"

struct fs2_frames;

/* Between decoder_begin() and decoder_end(). */
struct fs2_frames *fs2_frames_new(const struct decoder *decoder, struct legend legend);
void fs2_frames_free(struct fs2_frames *frames);

void fs2_frames_select(struct fs2_frames *frames, const struct selection_start *selection);

/* At each edge. */
void fs2_frames_look(struct fs2_frames *frames);

/* Of the query and the clause in hand, from clock to clock. */
const struct variable_names *fs2_frames_names(const struct fs2_frames *frames);

/* Appends the clause that has just filled a half of the Double Buffer. */
void fs2_frames_write_clause(const struct fs2_frames *frames, uint32_t half, text_buffer *text);

#endif
