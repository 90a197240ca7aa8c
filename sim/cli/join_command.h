/* kbsim join: load, run each query on an engine, check and print its answers, report. */
#ifndef KBSIM_CLI_JOIN_COMMAND_H
#define KBSIM_CLI_JOIN_COMMAND_H

#include "cli/options.h"

bool join_command(const struct options *options, struct error *error);

#endif
