/* The processor that controls ICOT's engines, and that runs the software methods in their place.
 * The table gives each field's meaning. */
#ifndef KBSIM_MODELS_PROCESSOR_PARAMETERS_H
#define KBSIM_MODELS_PROCESSOR_PARAMETERS_H

#include "models/support/arithmetic.h"
#include "models/support/parameter.h"

struct cp_parameters {
    uint32_t instruction_ns, issue_width;
    uint32_t goal_instructions, job_instructions, page_instructions, symbol_instructions;
};

extern const struct parameter cp_parameter_table[];

static inline uint64_t cp_time_ns(const struct cp_parameters *cp, uint64_t instructions)
{
    return divide_up(instructions * cp->instruction_ns, cp->issue_width);
}

#endif
