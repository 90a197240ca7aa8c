/* The parameters of ICOT's machine. The tables give each field's meaning. */
#ifndef KBSIM_MODELS_UE_PARAMETERS_H
#define KBSIM_MODELS_UE_PARAMETERS_H

#include "models/disk/disk.h"
#include "models/processor/parameters.h"

enum topology {
    TOPOLOGY_RING,
    TOPOLOGY_NETWORK,
};

enum {
    MAX_ENGINES = 8,
    DEFAULT_CLOCK_NS = 100,
};

struct ue_parameters {
    uint32_t order, elements, engines, topology, clock_ns, sort_stages, stack_words, string_words;
    uint32_t pair_slots, sorters, clustered, skip_pages;
};

struct memory_parameters {
    uint32_t megabytes, ports, max_ports, page_words, word_ns, latency_ns;
};

extern const struct parameter ue_parameter_table[], memory_parameter_table[];

/* All that the machine reads. */
struct ue_settings {
    struct ue_parameters ue;
    struct memory_parameters memory;
    struct disk_parameters disk;
    struct cp_parameters cp;
};

struct ue_settings ue_settings_of(const struct sections *sections);

#endif
