/* --help, for the program and for each command. */
#ifndef KBSIM_CLI_HELP_H
#define KBSIM_CLI_HELP_H

#include <stdio.h>

#include "cli/commands.h"

void help_program(FILE *to);
void help_command(const struct command *command, FILE *to);

#endif
