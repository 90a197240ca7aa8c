/* Prints the man page from the tables of commands and options. */
#include <string.h>

#include "sim/cli/command_table.h"
#include "sim/kernel/engine.h"
#include "sim/observe/statistics.h"

/* So that what is copied from the page can be pasted into a shell. */
static void print_text(const char *text)
{
    static const char special[] = "\\-'`";
    static const char *const escapes[] = {"\\e", "\\-", "\\(aq", "\\(ga"};
    for (fputs("\\&", stdout); *text; text++) {
        const char *found = strchr(special, *text);
        if (found) {
            fputs(escapes[found - special], stdout);
        } else {
            putchar(*text);
            fputs(*text == '\n' ? "    " : "", stdout);
        }
    }
}

static void print_after(const char *markup, const char *text)
{
    fputs(markup, stdout);
    print_text(text);
}

static void print_command(const struct command *command)
{
    print_after("\n.SS kbsim ", command->name);
    print_after(" ", command->operands);
    print_after("\n", command->description);
    fputs("\n.PP\nOptions:", stdout);
    for (const struct option_entry *option = option_table; option->name; option++) {
        if (command_offers(command, option)) {
            print_after("\n\\-\\-", option->name);
        }
    }
    for (const struct example *example = command->examples; example->line; example++) {
        print_after("\n.PP\n", example->purpose);
        print_after(":\n.RS 2\n.EX\n", example->line);
        fputs("\n.EE\n.RE", stdout);
    }
}

static void print_option(const struct option_entry *option)
{
    fputs("\n.TP\n\\fB", stdout);
    if (option->code < FIRST_LONG_OPTION) {
        printf("\\-%c, ", option->code);
    }
    print_after("\\-\\-", option->name);
    print_after("\\fR \\fI", option->value ? option->value : "");
    print_after("\\fR\n", option->meaning);
}

int main(void)
{
    print_after(".TH KBSIM 1 \"\" \"kbsim " KBSIM_VERSION
                "\" \"User Commands\"\n.nr HY 0\n.nh\n.ad l\n"
                ".SH NAME\nkbsim \\- ",
                program_summary);
    print_after("\n.SH SYNOPSIS\n\\fBkbsim\\fR \\fICOMMAND\\fR [\\fIOPTION\\fR...]\n.br\n"
                "\\fBkbsim\\fR [\\fICOMMAND\\fR] \\fB\\-\\-help\\fR\n.br\n"
                "\\fBkbsim \\-\\-version\\fR\n.SH DESCRIPTION\n",
                program_description);
    for (size_t i = 0; engines[i]; i++) {
        print_after(i == 0 ? "\n.PP\nEngines: " : ", ", engines[i]->name);
    }
    fputs(".\n.SH COMMANDS\nThe examples need a copy of the folder examples; see FILES.", stdout);
    for (const struct command *command = commands; command->name; command++) {
        print_command(command);
    }
    fputs("\n.SH OPTIONS", stdout);
    for (const struct option_entry *option = option_table; option->name; option++) {
        print_option(option);
    }
    print_after("\n.SH EXIT STATUS\n", exit_statuses);
    puts("\n.SH ENVIRONMENT\n.TP\n.B TPTP\n"
         "The TPTP library's folder, for an include that is not beside its problem.\n"
         ".SH FILES\nThese are under the prefix of the installation, which is /usr for the Debian "
         "package.\n"
         ".TP\n.I share/doc/kbsim\nThe manual, which starts at README.md.\n"
         ".TP\n.I share/kbsim\nThe folders examples, firmware (the stock microcode) and rtl (the "
         "Verilog).\n"
         ".SH SEE ALSO\n.BR gtkwave (1),\n.BR gnuplot (1),\n.BR sbatch (1)");
    return fflush(stdout) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
