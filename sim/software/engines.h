/* The software methods as engines. Their time is worked out from the steps that they take. */
#ifndef KBSIM_SIM_SOFTWARE_ENGINES_H
#define KBSIM_SIM_SOFTWARE_ENGINES_H

#include "sim/kernel/engine.h"

extern const struct engine nested_engine, sort_engine, trie_engine, lattice_engine,
    lattice_up_engine, prefix_net_engine, outline_engine, hash_engine;

#endif
