/* The input of a command that answers queries on Prolog files. */
#ifndef KBSIM_SIM_CLI_QUERY_INPUT_H
#define KBSIM_SIM_CLI_QUERY_INPUT_H

#include "models/query/input.h"
#include "sim/cli/command.h"

/* Checks the usage, and reads the files and the queries. */
bool query_load(const struct options *options, const struct command *command,
                struct knowledge_base *base, query_vector *queries, struct error *error);

#endif
