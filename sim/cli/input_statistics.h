/* What a run was made from: the statistics `version` and `inputs`. */
#ifndef KBSIM_SIM_CLI_INPUT_STATISTICS_H
#define KBSIM_SIM_CLI_INPUT_STATISTICS_H

#include <jansson.h>

#include "sim/cli/options.h"

/* `base` may be NULL. */
void statistics_add_inputs(json_t *object, const struct options *options,
                           const struct knowledge_base *base);

#endif
