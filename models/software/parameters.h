/* The parameters of the software engines. The table gives each field's meaning. */
#ifndef KBSIM_MODELS_SOFTWARE_PARAMETERS_H
#define KBSIM_MODELS_SOFTWARE_PARAMETERS_H

#include "models/support/parameter.h"

enum trie_form {
    TRIE_HASHED,
    TRIE_UNHASHED,
    TRIE_FLAT,
};

enum {
    MAX_HASH_NODES = 16 /* each node can double the number of Bids, and a probe visits them all */
};

struct index_parameters {
    uint32_t order, trie, outline_arity, outline_depth, hash_nodes, hash_arity, max_candidates;
};

struct lattice_parameters {
    uint32_t tree, permanent, processors, clock_ns, word_ns, cycles_per_hundred_symbols;
};

extern const struct parameter index_parameter_table[], lattice_parameter_table[];

#endif
