/* The work of one top-down lattice join, and what each piece waits for. TR-402's machine is timed
 * from this. */
#ifndef KBSIM_MODELS_SOFTWARE_JOIN_TRACE_H
#define KBSIM_MODELS_SOFTWARE_JOIN_TRACE_H

#include <stdbool.h>
#include <stdint.h>

#include "models/support/allocate.h"

enum {
    MAX_TRACED_PAIRS = 1 << 24
};

struct traced_order {
    uint64_t words; /* handled to form it; 0 if an earlier join did */
    uint32_t nodes;
    bool is_extracted; /* so its nodes are ready one by one. A built order is ready only as a whole.
                        */
};

/* The pairs that are derived from it follow it, up to `end`. */
struct traced_pair {
    uint32_t end, symbols;
    uint64_t result_words;
};

struct traced_first_pair {
    uint32_t pair, nodes[2];
    uint64_t search_steps; /* since the last one */
};

struct join_trace {
    struct traced_order orders[2];
    VECTOR(struct traced_pair) pairs;
    VECTOR(struct traced_first_pair) first_pairs;
    uint64_t search_steps; /* after the last first pair */
};

#endif
