/* Every command, declared once. main(), --help, the man page and completion all read this. */
#ifndef KBSIM_SIM_CLI_COMMAND_TABLE_H
#define KBSIM_SIM_CLI_COMMAND_TABLE_H

#include "sim/cli/command.h"

/* Ends with a NULL name. */
extern const struct command commands[];

/* Or NULL. */
const struct command *command_find(const char *name);

static inline bool command_offers(const struct command *command, const struct option_entry *option)
{
    return option_is_in(option, command->option_groups & ~command->refused_groups);
}

extern const char program_summary[], program_description[], exit_statuses[];

#endif
