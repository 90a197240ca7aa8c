/* What the server knows of a predicate without reading it, and what it expects of a query. */
#ifndef KBSIM_MODELS_CLARE_PROFILE_H
#define KBSIM_MODELS_CLARE_PROFILE_H

#include "models/clare/codeword.h"

enum {
    SKETCH_REGISTERS = 64, /* count distinct values to within about 13% */
    COMMON_VALUES = 16,
};

struct node_profile {
    uint32_t values, masked; /* clauses with a constant or functor there, and with a variable */
    uint8_t sketch[SKETCH_REGISTERS]; /* HyperLogLog, of the values */
    /* By Misra and Gries's method: each occurs at least `count` times. */
    struct common_value {
        symbol_t symbol;
        uint32_t count;
    } common[COMMON_VALUES];
};

/* Starts as {0}. It covers the clauses that have records. */
struct profile {
    uint64_t records, symbols;
    uint32_t bit_counts[32 * CLARE_FS1_CODEWORD_WORDS]; /* the codewords that have each bit */
    struct node_profile nodes[CLARE_FS1_NODES];
};

void profile_add(struct profile *profile, const struct cell *clause, const struct head_nodes *head);
void profile_add_codeword(struct profile *profile, const uint32_t *codeword, uint32_t words);

/* How many records should pass. The nodes are taken to be independent, and all values but a node's
 * common ones to be equally frequent. */
struct forecast {
    double fs1, fs2, both, answers;
};

struct forecast profile_forecast(const struct profile *profile, const struct fs1_parameters *scheme,
                                 const struct cell *goal);

#endif
