/* What a command is. Each has a file NAME_command.c, and an entry in command_table.c. */
#ifndef KBSIM_SIM_CLI_COMMAND_H
#define KBSIM_SIM_CLI_COMMAND_H

#include "sim/cli/options.h"
#include "sim/session/session.h"

typedef bool command_run(const struct options *options, struct error *error);

command_run query_command; /* join, select and solve */
command_run run_command, compare_command, sweep_command, reproduce_command, asm_command,
    generate_command, config_command;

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
    enum {
        INPUT_OTHER, /* a sweep cannot run it */
        INPUT_QUERIES,
        INPUT_SCRIPT,
    } input;
    enum query_kind query_kind; /* of its queries */
    const struct engine *default_engine;
    command_run *run;
    struct example examples[MAX_EXAMPLES + 1]; /* ends with a NULL line */
};

#endif
