/* The commands that load Prolog files and answer queries on them. */
#ifndef KBSIM_CLI_QUERY_COMMAND_H
#define KBSIM_CLI_QUERY_COMMAND_H

#include "cli/options.h"

bool join_command(const struct options *options, struct error *error);
bool select_command(const struct options *options, struct error *error);
bool solve_command(const struct options *options, struct error *error);

#endif
