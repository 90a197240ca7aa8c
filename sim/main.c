/* kbsim: picks the command, and turns its outcome into a message and an exit status. */
#include <errno.h>
#include <signal.h>
#include <string.h>

#include "cli/asm_command.h"
#include "cli/compare_command.h"
#include "cli/config_file.h"
#include "cli/generate_command.h"
#include "cli/query_command.h"
#include "cli/reproduce_command.h"
#include "cli/run_command.h"
#include "output/output_file.h"
#include "supervisor.h"

static const char usage[] =
    "kbsim simulates knowledge-base machines of the 1980s, clock by clock.\n"
    "\n"
    "  kbsim join FILE... -q 'r(X,B), t(X,C)'   unification join of one or more goals\n"
    "  kbsim select FILE... -q 'p(f(A,c),B)'    the clauses whose head unifies, in order\n"
    "  kbsim solve FILE... -q 'ancestor(a,X)'   resolution by repeated joins\n"
    "  kbsim run SCRIPT                         algebra, updates and queries on one machine\n"
    "  kbsim compare FILE... -q 'r(X), t(X)'    one query on every engine, as a table\n"
    "  kbsim reproduce [NAME...]                the papers' tables, paper beside measured\n"
    "  kbsim asm SOURCE                         assemble and list CLARE's microcode\n"
    "  kbsim generate                           a large seeded knowledge base (generate.*)\n"
    "  kbsim config                             every parameter, as a loadable INI file\n"
    "\n"
    "A FILE is Prolog text, or - for standard input. Answers go to standard output and the\n"
    "timing report to standard error.\n"
    "\n"
    "  -q, --query GOALS     the query; the final full stop is optional\n"
    "  --queries FILE        many queries, each ended by a full stop, on one load\n"
    "  --engine NAME         hardware: ue (the default), clare (for select and clients)\n"
    "                        software: nested, sort, trie, lattice, lattice-up, prefix-net,\n"
    "                        outline, hash\n"
    "  --microcode FILE      run this microcode on CLARE's FS2\n"
    "  --set KEY=VALUE       set a machine parameter, such as ue.order=family\n"
    "  --config FILE         set parameters from an INI file; --set overrides it\n"
    "  --count               print only the number of answers\n"
    "  --no-check            do not check the answers against the reference\n"
    "  --stats FILE          write the statistics as JSON\n"
    "  --trace FILE          write a waveform, VCD or FST by the file's ending\n"
    "  --trace-from TIME     start it at this simulated time, such as 250ns or 3ms\n"
    "  --trace-to TIME       end it there\n"
    "  --trace-scope NAMES   keep only these instances, such as functor_stack,sort\n"
    "\n"
    "Exit status: 0 done; 1 a check failed; 2 bad usage or input; 3 a limit was passed or a\n"
    "file could not be written.\n";

static bool config_command(const struct options *options, struct error *error)
{
    if (options->operands.count > 0) {
        return error_set(error, STATUS_BAD_INPUT,
                         "config takes no operand; to read %s, use --config",
                         options->operands.items[0]);
    }
    config_file_write(&options->parameters, stdout);
    return true;
}

enum {
    SIMULATION = TAKES_PARAMETERS | TAKES_OUTPUTS | TAKES_MICROCODE
};

static const struct command {
    const char *name;
    unsigned option_groups;
    bool (*run)(const struct options *options, struct error *error);
} commands[] = {
    {"join", SIMULATION | TAKES_ENGINE | TAKES_QUERIES, join_command},
    {"select", SIMULATION | TAKES_ENGINE | TAKES_QUERIES, select_command},
    {"solve", SIMULATION | TAKES_ENGINE | TAKES_QUERIES, solve_command},
    {"run", SIMULATION | TAKES_ENGINE, run_command},
    {"compare", TAKES_PARAMETERS | TAKES_OUTPUTS | TAKES_ENGINE | TAKES_QUERIES, compare_command},
    {"reproduce", SIMULATION, reproduce_command},
    {"generate", TAKES_PARAMETERS, generate_command},
    {"asm", 0, asm_command},
    {"config", TAKES_PARAMETERS, config_command},
};

static bool perform(const struct command *command, int argc, char **argv, struct error *error)
{
    struct options options;
    bool ok = options_parse(argc, argv, command->option_groups, &options, error);
    if (ok && options.help) {
        fputs(usage, stdout);
    } else if (ok) {
        ok = command->run(&options, error);
    }
    options_free(&options);
    return ok;
}

static bool dispatch(int argc, char **argv, struct error *error)
{
    if (argc < 2) {
        fputs(usage, stderr);
        return error_set(error, STATUS_BAD_INPUT, "no command given");
    }
    const char *name = argv[1];
    if (strcmp(name, "--help") == 0 || strcmp(name, "-h") == 0 || strcmp(name, "help") == 0) {
        fputs(usage, stdout);
        return true;
    }
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        if (strcmp(name, commands[i].name) == 0) {
            return perform(&commands[i], argc - 1, argv + 1, error);
        }
    }
    return error_set(error, STATUS_BAD_INPUT, "there is no command '%s'; see `kbsim --help`", name);
}

int main(int argc, char **argv)
{
    signal(SIGXFSZ, SIG_IGN); /* a file size limit then reads as a failed write */
    struct error error = {0};
    bool ok = dispatch(argc, argv, &error);
    if (fflush(stdout) != 0 && ok) {
        ok = cannot_write("standard output", errno, &error);
    }
    if (!ok && !supervisor_reader_left()) {
        fprintf(stderr, "kbsim: %s\n", error.message);
    }
    enum status status = error.status;
    error_clear(&error);
    supervisor_pass_on_signal();
    return (int)status;
}
