/* kbsim: picks the command, and turns its outcome into a message and an exit status. */
#include <errno.h>
#include <gmp.h>
#include <signal.h>
#include <string.h>

#include "models/support/nearest_name.h"
#include "models/support/output_file.h"
#include "sim/cli/completion.h"
#include "sim/cli/help.h"
#include "sim/kernel/kernel.h"
#include "sim/observe/supervisor.h"

static bool perform(const struct command *command, int argc, char **argv, struct error *error)
{
    struct options options;
    bool ok = options_parse(argc, argv, command->option_groups, &options, error);
    options.command = command;
    options.sweep.job = options.operands.count > 0 ? command_find(options.operands.items[0]) : NULL;
    if (ok && options.help) {
        help_command(command, stdout);
    } else if (ok) {
        ok = command->run(&options, error);
    }
    options_free(&options);
    return ok;
}

static bool refuse_command(const char *name, struct error *error)
{
    struct nearest_name nearest = {.typed = name};
    for (const struct command *command = commands; command->name; command++) {
        nearest_consider(&nearest, command->name);
    }
    error_set(error, STATUS_BAD_INPUT, "there is no command '%s'; see `kbsim --help`", name);
    return nearest_suggest(&nearest, "", error);
}

static bool dispatch(int argc, char **argv, struct error *error)
{
    if (argc < 2) {
        help_program(stderr);
        return error_set(error, STATUS_BAD_INPUT, "no command given");
    }
    const char *name = argv[1];
    const struct command *command = command_find(name);
    if (command) {
        return perform(command, argc - 1, argv + 1, error);
    }
    if (strcmp(name, "--help") == 0 || strcmp(name, "-h") == 0 || strcmp(name, "help") == 0) {
        command = argc > 2 ? command_find(argv[2]) : NULL;
        command ? help_command(command, stdout) : help_program(stdout);
    } else if (strcmp(name, "--version") == 0) {
        puts("kbsim " KBSIM_VERSION);
    } else if (strcmp(name, "--complete") == 0) {
        complete(argc - 2, argv + 2);
    } else {
        return refuse_command(name, error);
    }
    return true;
}

static void *resize_block(void *block, size_t old_bytes, size_t bytes)
{
    (void)old_bytes;
    void *resized = realloc(block, bytes ? bytes : 1);
    if (!resized) {
        out_of_memory();
    }
    return resized;
}

static void *new_block(size_t bytes)
{
    return resize_block(NULL, 0, bytes);
}

/* Makes the libraries end the program as allocate() does when memory runs out: with a message and
 * STATUS_LIMIT. By themselves they abort, or leave things out. */
static void catch_memory_exhaustion(void)
{
    mp_set_memory_functions(new_block, resize_block, NULL);
    json_set_alloc_funcs(new_block, free);
    kernel_on_exhaustion(out_of_memory);
}

/* Before the libraries' constructors, since SystemC's need 3 MB. */
__attribute__((used, section(".preinit_array"))) static void (*const prepare)(void) =
    catch_memory_exhaustion;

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
