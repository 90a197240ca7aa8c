/* kbsim sweep. */
#ifndef KBSIM_CLI_SWEEP_COMMAND_H
#define KBSIM_CLI_SWEEP_COMMAND_H

#include "cli/options.h"

bool sweep_command(const struct options *options, struct error *error);

#endif
