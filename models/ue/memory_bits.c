#include "models/ue/memory_bits.h"

#include "generated/ue_defs.h"

enum {
    WORD = UE_WORD_BITS,
    FLAGGED_WORD = WORD + 2,
    LANES = 3, /* a pair's two keys, and its unifier */
    SHORT_QUEUE = 4,
    LONG_QUEUE = 64,
    TUPLE_BANKS = 4,
};

/* The bits that tell so many things apart. */
static uint64_t bits_for(uint64_t count)
{
    uint64_t bits = 0;
    while (UINT64_C(1) << bits < count) {
        bits++;
    }
    return bits;
}

static uint64_t position_bits(void)
{
    return bits_for(UE_RECORD_WORDS);
}

static uint64_t trie_bits(void)
{
    return 1 + position_bits() + WORD;
}

static uint64_t preprocess_bits(void)
{
    uint64_t position = position_bits();
    uint64_t variables = UINT64_C(2) * UE_MAX_VARIABLES;
    uint64_t bank =
        UE_RECORD_WORDS * (FLAGGED_WORD + position) + UE_MAX_ATTRIBUTES * position + WORD;
    return TUPLE_BANKS * bank + UE_RECORD_WORDS * (position + UE_ARITY_BITS) +
           UE_RECORD_WORDS / 2 * position + variables * bits_for(variables);
}

/* Each stage has two queues, for a run and one record more. */
static uint64_t sort_bits(const struct ue_parameters *ue)
{
    uint64_t both_widths = 2 * (bits_for(ue->sort_stages + 2) + trie_bits()) + 1;
    uint64_t depths = ((UINT64_C(1) << ue->sort_stages) - 1) * UE_SORT_SLOT_WORDS +
                      (uint64_t)ue->sort_stages * UE_RECORD_WORDS;
    return depths * both_widths + SHORT_QUEUE * (trie_bits() + 1);
}

static uint64_t pair_generation_bits(const struct ue_parameters *ue)
{
    uint64_t stack_words = ue->stack_words + UINT64_C(2) * UE_RECORD_WORDS;
    uint64_t term_stack =
        stack_words * FLAGGED_WORD + UE_RECORD_WORDS * (WORD + 2 * bits_for(stack_words));
    uint64_t functor_stack = UE_RECORD_WORDS * (position_bits() + WORD) +
                             UE_RECORD_WORDS / 2 * (position_bits() + UE_ARITY_BITS);
    return 2 * (term_stack + (uint64_t)LONG_QUEUE * FLAGGED_WORD) + functor_stack +
           SHORT_QUEUE * (2 + trie_bits());
}

static uint64_t unification_bits(const struct ue_parameters *ue)
{
    uint64_t element_words = (uint64_t)ue->string_words + LONG_QUEUE;
    uint64_t return_words = (uint64_t)(ue->pair_slots + 1) * (ue->string_words + 2);
    return (ue->elements * element_words + return_words) * LANES * WORD;
}

static uint64_t postprocess_bits(const struct ue_parameters *ue)
{
    uint64_t tuples = 2 * ((uint64_t)UE_RECORD_WORDS * WORD + position_bits());
    uint64_t unifier = (uint64_t)ue->string_words * WORD +
                       UINT64_C(2) * UE_MAX_VARIABLES * (1 + 2 * bits_for(UE_STRING_WORDS));
    return ue->pair_slots * (tuples + unifier + 1 + bits_for(ue->pair_slots)) +
           (uint64_t)LANES * LONG_QUEUE * WORD;
}

uint64_t engine_memory_bits(const struct ue_parameters *ue)
{
    uint64_t channels = UINT64_C(4) * SHORT_QUEUE * WORD;
    uint64_t run_merger = SHORT_QUEUE * trie_bits();
    return channels + ue->sorters * (preprocess_bits() + sort_bits(ue)) + run_merger +
           pair_generation_bits(ue) + unification_bits(ue) + postprocess_bits(ue);
}
