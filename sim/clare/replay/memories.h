/* The Query Memory and the DB Memory in a replay. They are too large for a waveform, so their words
 * are followed from their write ports. */
#ifndef KBSIM_SIM_CLARE_REPLAY_MEMORIES_H
#define KBSIM_SIM_CLARE_REPLAY_MEMORIES_H

#include "generated/clare_defs.h"
#include "sim/observe/decoder.h"
#include "sim/observe/legend.h"

struct tue_memories {
    const struct signal *query_write, *query_address, *query_data, *cells_written, *setting_query;
    const struct signal *db_write, *db_cell, *db_data, *cells_bound;
    uint32_t query[CLARE_QUERY_WORDS], query_length, db[2 * CLARE_VARIABLES];
    bool has_scratch;
};

void tue_memories_open(struct tue_memories *memories, struct signals *signals);

/* In every clock, after any tue_memories_show(). */
void tue_memories_follow(struct tue_memories *memories);

/* The clause in hand has so many variables with cells. */
void tue_memories_show(const struct tue_memories *memories, uint32_t clause_variables,
                       struct replay *replay, const struct legend *legend);

#endif
