#include "models/software/parameters.h"

#include "models/term/linearise.h"

static const char *const trie_forms[] = {
    [TRIE_HASHED] = "hashed", [TRIE_UNHASHED] = "unhashed", [TRIE_FLAT] = "flat", NULL};

const struct parameter index_parameter_table[] = {
    {CHOICE(index, order, ORDER_LEVEL, order_names), PAPER,
     .meaning = "The order in which the sort and prefix-net engines read a key's prefix"},
    {CHOICE(index, trie, TRIE_HASHED, trie_forms), PAPER,
     .meaning = "The trie engine's index: hashing and tries, tries alone, or flat cell lists"},
    {NUMBER(index, outline_arity, 4, 1, 255, "arguments"), ASSUMED,
     .meaning = "The arguments of each symbol that an outline holds"},
    {NUMBER(index, outline_depth, 4, 1, 255, "levels"), ASSUMED,
     .meaning = "The levels of each join attribute that an outline holds"},
    {NUMBER(index, hash_nodes, 7, 1, MAX_HASH_NODES, "nodes"), ASSUMED,
     .meaning = "The size of the hash engine's Tree, filled in level order"},
    {NUMBER(index, hash_arity, 2, 1, MAX_HASH_NODES, "arguments"), PAPER,
     .meaning = "The children of each node of that Tree"},
    {NUMBER(index, max_candidates, 0, 0, 1000000, "million pairs"), ASSUMED,
     .meaning = "A software engine stops past this; 0 is no limit, but 50 under compare"},
    {0},
};

const struct parameter lattice_parameter_table[] = {
    {CHOICE(lattice, tree, 1, switch_names), ASSUMED,
     .meaning = "A discrimination tree finds both lattice engines' first pairs; with off, only the "
                "order spares any"},
    {CHOICE(lattice, permanent, 0, switch_names), ASSUMED,
     .meaning = "One lattice is kept for the knowledge base, and a join extracts its two "
                "sublattices from that"},
    {NUMBER(lattice, processors, 0, 0, 256, "engines"), ASSUMED,
     .meaning = "0 runs the lattice engine in software; more time it as TR-402's machine, a model "
                "with no RTL, with that many engines that unify and combine"},
    {NUMBER(lattice, clock_ns, 100, 1, 100000, "ns"), ASSUMED,
     .meaning = "That machine's clock period"},
    {NUMBER(lattice, word_ns, 0, 0, 100000, "ns"), ASSUMED,
     .meaning = "Its time to read a word of the lattice or write one of a result; 0 is one clock"},
    {NUMBER(lattice, cycles_per_hundred_symbols, 330, 1, 1000000, "cycles"),
     .source = "the RTL unification unit's rate, by `kbsim reproduce lattice-pool`",
     .meaning = "What one of its engines takes to unify or combine"},
    {0},
};
