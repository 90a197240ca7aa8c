/* CLARE's part of struct parameters. Every field is a uint32_t; the table gives its meaning. */
#ifndef KBSIM_CLARE_PARAMETERS_H
#define KBSIM_CLARE_PARAMETERS_H

#include "host/parameter.h"

struct clare_parameters {
    uint32_t mode;
};

struct tue_parameters {
    uint32_t buffer_ns;
};

extern const struct parameter clare_parameter_table[];

#endif
