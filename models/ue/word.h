/* The unification engine's word, as rtl/ue/ue_defs.svh lays it out. */
#ifndef KBSIM_MODELS_UE_WORD_H
#define KBSIM_MODELS_UE_WORD_H

#include <stdbool.h>
#include <stdint.h>

#include "generated/ue_defs.h"

#define UE_SYMBOL_LIMIT (UINT32_C(1) << UE_SYMBOL_BITS)
#define UE_ARITY_LIMIT (UINT32_C(1) << UE_ARITY_BITS)
#define UE_VALUE_LIMIT (UINT32_C(1) << UE_VALUE_BITS)
#define UE_VARIABLE_LIMIT (UINT32_C(2) * UE_MAX_VARIABLES)

static inline uint32_t word_functor(uint32_t symbol, uint32_t arity)
{
    return arity << UE_SYMBOL_BITS | symbol;
}

static inline uint32_t word_variable(uint32_t number)
{
    return (uint32_t)UE_TAG_VARIABLE << UE_TAG_SHIFT | number;
}

static inline uint32_t word_tuple(uint32_t id)
{
    return (uint32_t)UE_TAG_TUPLE << UE_TAG_SHIFT | id;
}

static inline uint32_t word_mark(uint32_t kind, uint32_t value)
{
    return (uint32_t)UE_TAG_MARK << UE_TAG_SHIFT | kind << UE_VALUE_BITS | value;
}

static inline bool word_is_variable(uint32_t word)
{
    return word >> UE_TAG_SHIFT == UE_TAG_VARIABLE;
}

static inline bool word_is_tuple(uint32_t word)
{
    return word >> UE_TAG_SHIFT == UE_TAG_TUPLE;
}

static inline bool word_is_symbol(uint32_t word)
{
    return word >> UE_TAG_SHIFT < UE_TAG_TUPLE;
}

/* The number of a variable, the id of a tuple or the value of a mark. */
static inline uint32_t word_value(uint32_t word)
{
    return word % UE_VALUE_LIMIT;
}

static inline bool word_is_mark(uint32_t word, uint32_t kind)
{
    return word - word_value(word) == word_mark(kind, 0);
}

static inline uint32_t word_symbol(uint32_t word)
{
    return word % UE_SYMBOL_LIMIT;
}

static inline uint32_t word_arity(uint32_t word)
{
    return (word >> UE_SYMBOL_BITS) % UE_ARITY_LIMIT;
}

#endif
