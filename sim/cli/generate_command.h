/* kbsim generate: a seeded knowledge base, on standard output. */
#ifndef KBSIM_CLI_GENERATE_COMMAND_H
#define KBSIM_CLI_GENERATE_COMMAND_H

#include "cli/options.h"

bool generate_command(const struct options *options, struct error *error);

#endif
