/* Superimposed codewords plus mask bits, after Ramamohanarao and Shepherd.
 *
 * A template names CLARE_FS1_NODES places in a head: its first 12 arguments, and then their
 * elements, breadth first. A constant or functor at a node sets a few bits of the codeword, seeded
 * by the symbol and the node. A clause's variable masks its node and all below; a query's sets
 * nothing.
 */
#ifndef KBSIM_MODELS_CLARE_CODEWORD_H
#define KBSIM_MODELS_CLARE_CODEWORD_H

#include "models/clare/parameters.h"
#include "models/clare/pif.h"

/* What a head has at each node of the template. */
struct head_nodes {
    /* The subterm there, or the variable above it; NULL if the head has no such place. */
    const struct cell *terms[CLARE_FS1_NODES];
    uint32_t values;    /* a bit for each node with a constant or functor */
    uint32_t variables; /* for each with a variable of its own */
    uint32_t mask;      /* for each at or below a variable */
    uint32_t shallow;   /* for each argument and each element of one, which is what FS2 sees */
};

struct head_nodes head_nodes_of(const struct cell *head);

static inline bool has_node(uint32_t nodes, uint32_t node)
{
    return nodes >> node & 1;
}

struct query_codewords {
    uint32_t bits[CLARE_FS1_NODES][CLARE_FS1_CODEWORD_WORDS];
};

static inline uint32_t codeword_words(const struct fs1_parameters *scheme)
{
    return (scheme->codeword_bits + 31) / 32;
}

/* An entry is a header, with the record's length as tag and the mask as content, and a codeword. */
static inline uint32_t entry_words(const struct fs1_parameters *scheme)
{
    return 1 + codeword_words(scheme);
}

void codeword_encode_entry(const struct fs1_parameters *scheme, const struct head_nodes *head,
                           uint32_t record_words, uint32_t *entry);
void codeword_encode_query(const struct fs1_parameters *scheme, const struct cell *goal,
                           struct query_codewords *query);

/* What FS1 must decide. Each verdict of the RTL is checked against it. */
bool codeword_passes(const struct fs1_parameters *scheme, const struct query_codewords *query,
                     const uint32_t *entry);

/* The chance that one value seems to be among `values` others: (1 - e^(-nk/m))^k. */
double codeword_false_drop_rate(const struct fs1_parameters *scheme, double values);

#endif
