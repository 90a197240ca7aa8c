/* The software methods as engines. They run on this computer, and take no simulated time. */
#ifndef KBSIM_SOFTWARE_SOFTWARE_ENGINES_H
#define KBSIM_SOFTWARE_SOFTWARE_ENGINES_H

#include "engine.h"

extern const struct engine nested_engine, sort_engine, trie_engine, lattice_engine,
    lattice_up_engine, prefix_net_engine, outline_engine, hash_engine;

bool engine_is_software(const struct engine *engine);

#endif
