/* kbsim compare: the same queries on every engine, as one table. */
#ifndef KBSIM_CLI_COMPARE_COMMAND_H
#define KBSIM_CLI_COMPARE_COMMAND_H

#include "cli/options.h"

bool compare_command(const struct options *options, struct error *error);

#endif
