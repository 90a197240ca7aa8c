/* The commands that load Prolog files and answer queries on them. */
#ifndef KBSIM_CLI_QUERY_COMMAND_H
#define KBSIM_CLI_QUERY_COMMAND_H

#include "cli/options.h"

bool join_command(const struct options *options, struct error *error);
bool select_command(const struct options *options, struct error *error);
bool solve_command(const struct options *options, struct error *error);

/* Checks the usage of such a command, and reads its files and queries. */
bool query_load(const struct options *options, const char *command, struct knowledge_base *base,
                query_vector *queries, struct error *error);

#endif
