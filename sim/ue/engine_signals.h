/* What those who decode the unification engine's signals have in common. */
#ifndef KBSIM_SIM_UE_ENGINE_SIGNALS_H
#define KBSIM_SIM_UE_ENGINE_SIGNALS_H

#include "models/ue/word.h"
#include "sim/observe/signals.h"

#define TOP "unification_engine."
#define POSTPROCESS TOP "postprocess."

/* The lanes. */
enum {
    LEFT,
    RIGHT,
    UNIFIER,
    LANES,
    SIDES = UNIFIER,
};

/* As ue_pkg lays out trie_t and record_t above the word. The top bit of each ends a record. */
enum {
    POSITION_BITS = __builtin_ctz(UE_RECORD_WORDS),
    TRIE_BITS = UE_WORD_BITS + POSITION_BITS + 1,
    RECORD_BITS = UE_WORD_BITS + 2,
};
_Static_assert(1 << POSITION_BITS == UE_RECORD_WORDS, "a position counts a record's words");

typedef VECTOR(uint32_t) word_list;

struct stream {
    const struct signal *valid, *ready, *words;
};

static inline struct stream find_stream(struct signals *signals, const char *scope,
                                        const char *valid, const char *ready, const char *words)
{
    return (struct stream){signals_find(signals, "%s%s", scope, valid),
                           signals_find(signals, "%s%s", scope, ready),
                           signals_find(signals, "%s%s", scope, words)};
}

static inline bool offers(struct stream stream, uint32_t lane)
{
    return signal_bits(stream.valid, lane, 1);
}

static inline bool moves(struct stream stream, uint32_t lane)
{
    return offers(stream, lane) && signal_bits(stream.ready, lane, 1);
}

static inline uint32_t lane_word(const struct signal *words, uint32_t lane)
{
    return (uint32_t)signal_bits(words, lane * UE_WORD_BITS, UE_WORD_BITS);
}

static inline uint64_t lane_record(const struct signal *records, uint32_t lane)
{
    return signal_bits(records, lane * RECORD_BITS, RECORD_BITS);
}

static inline bool ends_record(uint64_t record_word)
{
    return record_word >> (RECORD_BITS - 1);
}

/* Pairs are numbered from 1 as they are dispatched, and followed by the slot that they hold. */
struct pair_numbers {
    uint64_t dispatched, in_slot[UE_PAIR_SLOTS];
    uint64_t outgoing; /* of the word in the result builder's last register */
};

static inline uint64_t pair_of_head(const struct pair_numbers *pairs, uint32_t head)
{
    return pairs->in_slot[head % UE_PAIR_SLOTS];
}

#endif
