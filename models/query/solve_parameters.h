/* The limits of a search by `solve` or `call/1`, and what the latter keeps. */
#ifndef KBSIM_MODELS_QUERY_SOLVE_PARAMETERS_H
#define KBSIM_MODELS_QUERY_SOLVE_PARAMETERS_H

#include "models/support/parameter.h"

enum materialise {
    MATERIALISE_COMMON,
    MATERIALISE_ALL,
};

struct solve_parameters {
    uint32_t max_rounds, max_symbols, max_work, materialise;
};

extern const struct parameter solve_parameter_table[];

/* In symbols. A search may always make as many as it may hold. */
uint64_t solve_work_limit(const struct solve_parameters *limits);

#endif
