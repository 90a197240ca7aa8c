/* CLARE's part of struct parameters. Every field is a uint32_t; the table gives its meaning. */
#ifndef KBSIM_CLARE_PARAMETERS_H
#define KBSIM_CLARE_PARAMETERS_H

#include "host/parameter.h"

struct clare_parameters {
    uint32_t mode, level, clock_ns, bus_clocks;
    uint32_t instruction_ns, search_instructions, symbol_instructions;
};

struct tue_parameters {
    uint32_t buffer_ns, selector_ns, register_ns, comparator_ns;
    uint32_t query_memory_read_ns, query_memory_write_ns, db_memory_read_ns, db_memory_write_ns;
};

extern const struct parameter clare_parameter_table[];

#endif
