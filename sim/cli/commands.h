/* Every command, declared once. main(), --help, the man page and completion all read this. */
#ifndef KBSIM_CLI_COMMANDS_H
#define KBSIM_CLI_COMMANDS_H

#include "cli/options.h"

enum {
    MAX_EXAMPLES = 4
};

/* A shell command that works in a folder that holds examples/. A test runs every one. */
struct example {
    const char *purpose, *line;
};

struct command {
    const char *name;
    const char *operands; /* as the usage line shows them */
    const char *summary, *description;
    unsigned option_groups;
    unsigned refused_groups; /* among those: parsed only so that the command can say why not */
    enum completion completion;
    bool can_be_swept;
    bool (*run)(const struct options *options, struct error *error);
    struct example examples[MAX_EXAMPLES + 1]; /* ends with a NULL line */
};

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
