#include "sim/cli/help.h"

#include <unistd.h>

#include "models/support/text.h"
#include "sim/kernel/engine.h"
#include "sim/sweep/process.h"

enum {
    WIDTH = 80,
    SUMMARY_COLUMN = 34,
    MEANING_COLUMN = 25,
};

/* The cursor is at column `indent`. */
static void print_wrapped(const char *text, int indent, FILE *to)
{
    for (int column = indent; *text; text += strspn(text, " ")) {
        int length = (int)strcspn(text, " ");
        if (column > indent && column + 1 + length > WIDTH) {
            column = fprintf(to, "\n%*s", indent, "") - 1;
        }
        column += fprintf(to, "%s%.*s", column > indent ? " " : "", length, text);
        text += length;
    }
    fputc('\n', to);
}

/* Pads a line of `used` columns, and goes on with the text. */
static void print_beside(int used, int column, const char *text, FILE *to)
{
    fprintf(to, "%*s", used < column ? column - used : 1, "");
    print_wrapped(text, column, to);
}

static void print_option(const struct option_entry *option, FILE *to)
{
    int used =
        option->code < FIRST_LONG_OPTION ? fprintf(to, "  -%c, ", option->code) : fprintf(to, "  ");
    used += fprintf(to, "--%s %s", option->name, option->value ? option->value : "");
    print_beside(used, MEANING_COLUMN, option->meaning, to);
}

static void print_engines(FILE *to)
{
    text_buffer text = {0};
    for (size_t i = 0; engines[i]; i++) {
        text_format(&text, "%s%s", engines[i]->name, engines[i + 1] ? ", " : ".");
    }
    print_wrapped(text_terminate(&text), fprintf(to, "\nEngines: ") - 1, to);
    VECTOR_FREE(text);
}

static void print_options(const struct command *command, FILE *to)
{
    for (const struct option_entry *option = option_table; option->name; option++) {
        if (command_offers(command, option)) {
            print_option(option, to);
        }
    }
    if (command->option_groups & TAKES_ENGINE) {
        print_engines(to);
    }
}

static void print_example(const struct example *example, FILE *to)
{
    fprintf(to, "  # %s\n  ", example->purpose);
    for (const char *at = example->line; *at; at++) {
        fputc(*at, to);
        fputs(*at == '\n' ? "      " : "", to);
    }
    fputc('\n', to);
}

/* They are found from the program's own place, so an installed tree can be moved. */
static void print_examples_heading(FILE *to)
{
    static const char *const places[] = {"share/kbsim/examples", "examples"};
    char *program = process_own_path();
    char *folder = NULL;
    for (size_t i = 0; !folder && i < COUNT_OF(places); i++) {
        text_buffer path = {0};
        text_format(&path, "%.*s/../%s", (int)(strrchr(program, '/') - program), program,
                    places[i]);
        folder = realpath(text_terminate(&path), NULL);
        VECTOR_FREE(path);
    }
    if (folder && access("examples/family.pl", R_OK) != 0) {
        text_buffer word = {0};
        append_shell_word(&word, folder);
        fprintf(to, "\nExamples, after cp -r %s .\n", text_terminate(&word));
        VECTOR_FREE(word);
    } else {
        fputs("\nExamples:\n", to);
    }
    free(folder);
    free(program);
}

void help_program(FILE *to)
{
    fprintf(to, "kbsim %s.\n\nUsage: kbsim COMMAND [OPTION...]\n\n", program_summary);
    for (const struct command *command = commands; command->name; command++) {
        int used = fprintf(to, "  %s %s", command->name, command->operands);
        print_beside(used, SUMMARY_COLUMN, command->summary, to);
    }
    fputs("\n`kbsim COMMAND --help` gives a command's options and examples, and\n"
          "`kbsim --version` the release.\n\n",
          to);
    print_wrapped(program_description, 0, to);
    fprintf(to, "\nThe options of %s, which most commands share:\n", commands->name);
    print_options(commands, to);
    print_examples_heading(to);
    print_example(commands[0].examples, to);
    print_wrapped(exit_statuses, fprintf(to, "\nExit status: ") - 1, to);
}

void help_command(const struct command *command, FILE *to)
{
    fprintf(to, "Usage: kbsim %s %s%s[OPTION...]\n\n", command->name, command->operands,
            *command->operands ? " " : "");
    print_wrapped(command->description, 0, to);
    fputs("\nOptions:\n", to);
    print_options(command, to);
    print_examples_heading(to);
    for (const struct example *example = command->examples; example->line; example++) {
        print_example(example, to);
    }
}
