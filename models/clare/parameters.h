/* The parameters of CLARE, of its host, and of the knowledge base that it was meant for. The tables
 * give each field's meaning. */
#ifndef KBSIM_MODELS_CLARE_PARAMETERS_H
#define KBSIM_MODELS_CLARE_PARAMETERS_H

#include "models/disk/disk.h"

enum search_mode {
    SEARCH_AUTO,
    SEARCH_SOFTWARE,
    SEARCH_FS1,
    SEARCH_FS2,
    SEARCH_BOTH,
    SEARCH_MODES,
};

extern const char *const search_mode_names[SEARCH_MODES + 1];

enum join_method {
    JOIN_AUTO,
    JOIN_BY_SELECTIONS,
    JOIN_IN_HOST,
};

struct clare_parameters {
    uint32_t mode, join, level, clock_ns, bus_clocks, sector_gap_bytes;
    uint32_t instruction_ns, issue_width;
    uint32_t search_instructions, symbol_instructions, request_instructions;
    uint32_t small_module_bytes;
};

struct fs1_parameters {
    uint32_t codeword_bits, bits_per_value, kilobytes_per_s;
};

struct generate_parameters {
    uint32_t predicates, rules, facts, seed;
};

struct tue_parameters {
    uint32_t buffer_ns, selector_ns, register_ns, comparator_ns;
    uint32_t query_memory_read_ns, query_memory_write_ns, db_memory_read_ns, db_memory_write_ns;
    uint32_t port_b_selector_ns, port_a_register_ns;
};

extern const struct parameter clare_parameter_table[], fs1_parameter_table[], tue_parameter_table[],
    generate_parameter_table[];

/* All that the machine reads. */
struct clare_settings {
    struct clare_parameters clare;
    struct fs1_parameters fs1;
    struct tue_parameters tue;
    struct disk_parameters disk;
};

/* The longest clock period at which FS1, with a byte a clock, reaches its rate. */
static inline uint32_t fs1_longest_clock_ns(const struct fs1_parameters *fs1)
{
    return 1000000 / fs1->kilobytes_per_s;
}

struct clare_settings clare_settings_of(const struct sections *sections);

#endif
