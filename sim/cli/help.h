/* --help, for the program and for each command. */
#ifndef KBSIM_SIM_CLI_HELP_H
#define KBSIM_SIM_CLI_HELP_H

#include <stdio.h>

#include "sim/cli/command_table.h"

void help_program(FILE *to);
void help_command(const struct command *command, FILE *to);

#endif
