/* kbsim run: a script of loads, definitions, updates and queries on one machine. */
#ifndef KBSIM_CLI_RUN_COMMAND_H
#define KBSIM_CLI_RUN_COMMAND_H

#include "cli/options.h"

bool run_command(const struct options *options, struct error *error);

#endif
