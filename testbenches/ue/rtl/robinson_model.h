/* A plain C model of Robinson's algorithm on the strings of the unification unit. */
#ifndef KBSIM_TESTBENCHES_UE_RTL_ROBINSON_MODEL_H
#define KBSIM_TESTBENCHES_UE_RTL_ROBINSON_MODEL_H

#include "testbenches/ue/rtl/record_model.h"

enum {
    LANE_UNIFIER = 2,
    LANES = 3,
};

struct pair {
    stream strings[LANES]; /* without head and end marks */
    bool truncated[LANES];
    uint32_t verdict, slot;
};

/* From two records' keys, renamed apart. */
struct pair pair_new(const struct record *left, const struct record *right);
void pair_free(struct pair *pair);

/* What one element does. Strings are cut off after `limit` words. */
void pair_round(struct pair *pair, size_t limit);
void pair_settle(struct pair *pair, size_t limit);

/* Appends the pair to its lanes; a settled pair has only its unifier. */
void append_pair(const struct pair *pair, stream lanes[LANES]);
void append_unifier(const struct pair *pair, stream *to);

/* The verdict of a settled pair, where a unifier that was cut off is an overflow. */
uint32_t pair_outcome(const struct pair *pair);

/* What the postprocess unit makes of a settled pair: a result, two ids for the host, or nothing. */
void append_outcome(const struct pair *pair, const struct record *const records[2],
                    const bool keep_keys[2], stream *results, stream *overflows);

#endif
