/* kbsim reproduce: the papers' tables and figures, paper beside measured. */
#ifndef KBSIM_CLI_REPRODUCE_COMMAND_H
#define KBSIM_CLI_REPRODUCE_COMMAND_H

#include "cli/options.h"

bool reproduce_command(const struct options *options, struct error *error);

#endif
