/* kbsim config. */
#ifndef KBSIM_CLI_CONFIG_COMMAND_H
#define KBSIM_CLI_CONFIG_COMMAND_H

#include "cli/options.h"

bool config_command(const struct options *options, struct error *error);

#endif
