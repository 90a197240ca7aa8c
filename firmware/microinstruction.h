/* The names that microcode uses: of fields and their values, of the sequencer's instructions and of
 * the paper's seven operations. rtl/clare/clare_defs.svh has the numbers. */
#ifndef KBSIM_FIRMWARE_MICROINSTRUCTION_H
#define KBSIM_FIRMWARE_MICROINSTRUCTION_H

#include <stdbool.h>
#include <stdint.h>

#include "generated/clare_defs.h"

struct bits {
    uint32_t low, end; /* the bits from `low` up to but not including `end` */
};

#define BITS(field, next) ((struct bits){CLARE_FIELD_##field, CLARE_FIELD_##next})

static inline uint64_t bits_mask(struct bits bits)
{
    return (UINT64_C(1) << bits.end) - (UINT64_C(1) << bits.low);
}

static inline uint32_t bits_get(uint64_t word, struct bits bits)
{
    return (uint32_t)((word & bits_mask(bits)) >> bits.low);
}

/* A list of these ends with a NULL name. */
struct named_value {
    const char *name;
    uint32_t value;
};

enum field_form {
    FORM_FLAG,   /* written without a value */
    FORM_CHOICE, /* one of `values` */
    FORM_NEGATED_CHOICE,
    FORM_NUMBER, /* a number, or one of `values` */
    FORM_LABEL,  /* a number or a label */
    FORM_TABLE,  /* a table of the Map ROM */
};

struct field {
    const char *name;
    struct bits bits;
    enum field_form form;
    const struct named_value *values;
};

/* Ends with a NULL name. */
extern const struct field microinstruction_fields[];

struct sequencer_instruction {
    const char *name;
    bool tests;    /* it heeds the condition */
    bool branches; /* it can go to the branch field's address */
    bool maps;     /* it can go to the Map ROM's */
};

enum {
    SEQUENCER_INSTRUCTIONS = 16,
    MAX_OPERATION_CYCLES = 3,
};

extern const struct sequencer_instruction sequencer_instructions[SEQUENCER_INSTRUCTIONS];

/* In the order of Table 1. The microinstruction's field holds one more than this. */
enum operation {
    MATCH,
    DB_STORE,
    QUERY_STORE,
    DB_FETCH,
    QUERY_FETCH,
    DB_CROSS_BOUND_FETCH,
    QUERY_CROSS_BOUND_FETCH,
};

struct operation_definition {
    const char *name;
    const char *cycles[MAX_OPERATION_CYCLES + 1]; /* each one's settings; ends with NULL */
};

extern const struct operation_definition operations[CLARE_OPERATIONS];

/* Each value is a set, with a bit for each CLARE_KIND_. The first CLARE_KINDS are in that order. */
extern const struct named_value kind_sets[];

/* What a line with no settings assembles to. */
uint64_t microinstruction_default(void);

/* Whether the next address in the store can follow it, at once or after a subroutine. */
bool microinstruction_can_continue(uint64_t word);

#endif
