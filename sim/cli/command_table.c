#include "sim/cli/command_table.h"

#include <string.h>

const char program_summary[] = "simulates knowledge-base machines of the 1980s, clock by clock";

const char program_description[] =
    "The engines ue (ICOT's unification engine) and clare (CLARE's clause filters) are hardware, "
    "and the others software. A FILE is Prolog, TPTP CNF or Datalog's NAME.facts, plain or packed "
    "with gzip; - is standard input. Answers "
    "go to standard output and the timing report to standard error.";

const char exit_statuses[] = "0 done; 1 a check failed; 2 bad usage or input; 3 a limit was passed "
                             "or a file could not be written.";

enum {
    SIMULATION = TAKES_PARAMETERS | TAKES_STATS | TAKES_TRACE | TAKES_MICROCODE,
    SESSION = SIMULATION | TAKES_ENGINE | TAKES_COUNT | TAKES_VECTORS | TAKES_PICTURES,
};

#define GRANDPARENTS "examples/family.pl -q 'parent(A,B), parent(B,C)'"

const struct command commands[] = {
    {
        .name = "join",
        .operands = "FILE... -q GOALS",
        .summary = "unification join of one or more goals",
        .description = "Prints each way in which the goals unify with the heads of clauses: one "
                       "instantiated clause for each goal. Shared variables join and constants "
                       "restrict, at any depth. A rule's body is carried along, not run.",
        .option_groups = SESSION | TAKES_QUERIES,
        .completion = COMPLETE_FILE,
        .input = INPUT_QUERIES,
        .query_kind = QUERY_JOIN,
        .default_engine = &ue_engine,
        .run = query_command,
        .examples = {{"Grandparents, on the unification engine", "kbsim join " GRANDPARENTS},
                     {"The same on another machine, with a waveform",
                      "kbsim join " GRANDPARENTS " \\\n--set ue.elements=2 --trace join.vcd"},
                     {"All resolution partners of a TPTP problem",
                      "kbsim join examples/barber.p -q 'tptp_pos(C,I,A), tptp_neg(D,J,A)'"}},
    },
    {
        .name = "select",
        .operands = "FILE... -q GOAL",
        .summary = "the clauses whose head unifies, in order",
        .description = "Prints each clause whose head unifies with the goal, instantiated, in the "
                       "order of the files.",
        .option_groups = SESSION | TAKES_QUERIES,
        .completion = COMPLETE_FILE,
        .input = INPUT_QUERIES,
        .query_kind = QUERY_SELECT,
        .default_engine = &clare_engine,
        .run = query_command,
        .examples = {{"Couples of one name, through CLARE's filters",
                      "kbsim select examples/couples.pl -q 'married_couple(S,S)'"},
                     {"With microcode of one's own",
                      "kbsim select examples/couples.pl -q 'married_couple(evans,W)' \\\n"
                      "--microcode examples/first_argument.mc"}},
    },
    {
        .name = "solve",
        .operands = "FILE... -q GOALS",
        .summary = "resolution by repeated joins",
        .description = "Proves the goals breadth first, and prints each distinct instance once. It "
                       "ends when a round of joins finds nothing new. Rules may use disjunction, "
                       "negation, tests "
                       "and arithmetic, and may be tabled or left recursive; they may not use cut.",
        .option_groups = SESSION | TAKES_QUERIES,
        .completion = COMPLETE_FILE,
        .input = INPUT_QUERIES,
        .query_kind = QUERY_SOLVE,
        .default_engine = &ue_engine,
        .run = query_command,
        .examples = {{"Every way to split a list",
                      "kbsim solve examples/ancestor.pl -q 'append(Front,Back,[a,b,c])'"}},
    },
    {
        .name = "run",
        .operands = "SCRIPT",
        .summary = "algebra, updates and queries on one machine",
        .description = "Runs a script's statements in order: load, insert, delete, join, select, "
                       "solve, definitions of relations, and timed requests from clients.",
        .option_groups = SESSION,
        .completion = COMPLETE_FILE,
        .input = INPUT_SCRIPT,
        .default_engine = &ue_engine,
        .run = run_command,
        .examples = {{"Each kind of statement", "kbsim run examples/algebra.kbs"},
                     {"Clients of CLARE's server",
                      "kbsim run examples/clients.kbs --stats clients.json"}},
    },
    {
        .name = "compare",
        .operands = "FILE... -q GOALS",
        .summary = "one query on every engine, as a table",
        .description = "Prints each engine's answers, candidates, work, simulated time and "
                       "speed-up for one query.",
        .option_groups =
            (SESSION | TAKES_QUERIES) & ~(TAKES_MICROCODE | TAKES_VECTORS | TAKES_PICTURES),
        .refused_groups = TAKES_COUNT | TAKES_TRACE,
        .completion = COMPLETE_FILE,
        .run = compare_command,
        .examples = {{"All engines", "kbsim compare " GRANDPARENTS},
                     {"Two of them", "kbsim compare " GRANDPARENTS " \\\n--engine ue,trie"}},
    },
    {
        .name = "sweep",
        .operands = "JOB... --vary KEY=VALUES",
        .summary = "one job over many parameter values",
        .description = "A JOB is join, select, solve or run, with its files and options. It is run "
                       "for every combination of the values and engines, and gives one CSV and a "
                       "plot. The same command again resumes an interrupted sweep and retries the "
                       "points that failed.",
        .option_groups =
            TAKES_PARAMETERS | TAKES_MICROCODE | TAKES_ENGINE | TAKES_QUERIES | TAKES_SWEEP,
        .completion = COMPLETE_JOB,
        .run = sweep_command,
        .examples = {{"Fourteen machines, to sweep.csv and sweep.png",
                      "kbsim sweep join " GRANDPARENTS " \\\n"
                      "--vary memory.word_ns=100..6400x2 --vary ue.clock_ns=100,1000 \\\n"
                      "--set disk.model=none"},
                     {"CLARE's search modes on two disks",
                      "kbsim sweep select examples/couples.pl -q 'married_couple(S,S)' \\\n"
                      "--vary clare.mode=software,fs1,fs2,both \\\n"
                      "--vary disk.model=eagle,micropolis -o modes.csv"}},
    },
    {
        .name = "reproduce",
        .operands = "[NAME...]",
        .summary = "the papers' tables, paper beside measured",
        .description = "Measures the papers' tables, figures and claims; all of them by default.",
        .option_groups = SIMULATION,
        .completion = COMPLETE_REPRODUCTION,
        .run = reproduce_command,
        .examples = {{"CLARE's Table 1", "kbsim reproduce table1"},
                     {"What a slower comparator would do to it",
                      "kbsim reproduce table1 --set tue.comparator_ns=40"}},
    },
    {
        .name = "asm",
        .operands = "SOURCE",
        .summary = "assemble and list CLARE's microcode",
        .description = "Checks a microprogram for FS2 and prints its listing. Other commands run "
                       "the source itself, with --microcode.",
        .option_groups = TAKES_IMAGES,
        .completion = COMPLETE_FILE,
        .run = asm_command,
        .examples = {{"A filter on the first argument", "kbsim asm examples/first_argument.mc"}},
    },
    {
        .name = "generate",
        .operands = "",
        .summary = "a large seeded knowledge base",
        .description = "Writes Prolog text to standard output. The generate.* parameters give its "
                       "size, which is by default three million facts.",
        .option_groups = TAKES_PARAMETERS,
        .run = generate_command,
        .examples = {{"A small one",
                      "kbsim generate --set generate.predicates=10 --set generate.rules=20 \\\n"
                      "--set generate.facts=1000 > base.pl"}},
    },
    {
        .name = "config",
        .operands = "",
        .summary = "every parameter, as a loadable INI file",
        .description = "Prints each parameter with its value, unit, range and meaning, after "
                       "--preset, --config and --set have been applied.",
        .option_groups = TAKES_PARAMETERS,
        .run = config_command,
        .examples = {{"Save a machine, for --config",
                      "kbsim config --set ue.engines=4 > four-engines.ini"}},
    },
    {0},
};

const struct command *command_find(const char *name)
{
    const struct command *command = commands;
    while (command->name && strcmp(command->name, name) != 0) {
        command++;
    }
    return command->name ? command : NULL;
}
