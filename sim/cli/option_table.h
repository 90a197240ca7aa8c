/* Every option, declared once. The parser, --help, the man page and completion all read this. */
#ifndef KBSIM_SIM_CLI_OPTION_TABLE_H
#define KBSIM_SIM_CLI_OPTION_TABLE_H

#include <stdbool.h>

/* The groups of options that a command may take. */
enum {
    TAKES_PARAMETERS = 1,  /* --preset, --set, --config */
    TAKES_QUERIES = 2,     /* --query, --queries */
    TAKES_ENGINE = 4,      /* --engine, --no-check */
    TAKES_STATS = 8,       /* --stats */
    TAKES_MICROCODE = 16,  /* --microcode */
    TAKES_COUNT = 32,      /* --count */
    TAKES_TRACE = 64,      /* --trace, --log and their kind */
    TAKES_SWEEP = 128,     /* --vary and its kind */
    TAKES_VECTORS = 256,   /* --vectors */
    TAKES_IMAGES = 512,    /* asm's --output */
    TAKES_PICTURES = 1024, /* --timeline, --replay and its kind */
};

/* A code below FIRST_LONG_OPTION is also the option's letter. */
enum option_code {
    OPTION_HELP = 'h',
    OPTION_JOBS = 'j',
    OPTION_OUTPUT = 'o',
    OPTION_QUERY = 'q',
    FIRST_LONG_OPTION = 256,
    OPTION_QUERIES,
    OPTION_ENGINE,
    OPTION_COUNT,
    OPTION_NO_CHECK,
    OPTION_PRESET,
    OPTION_SET,
    OPTION_CONFIG,
    OPTION_MICROCODE,
    OPTION_STATS,
    OPTION_TRACE,
    OPTION_TRACE_FROM,
    OPTION_TRACE_TO,
    OPTION_TRACE_SCOPE,
    OPTION_TRACE_ENGINE,
    OPTION_LOG,
    OPTION_LOG_FROM,
    OPTION_LOG_TO,
    OPTION_LOG_CHANNELS,
    OPTION_LOG_ENGINE,
    OPTION_TIMELINE,
    OPTION_REPLAY,
    OPTION_REPLAY_FROM,
    OPTION_REPLAY_TO,
    OPTION_REPLAY_ENGINE,
    OPTION_VECTORS,
    OPTION_VARY,
    OPTION_PLOT,
    OPTION_PLOT_STATISTIC,
    OPTION_PLOT_KIND,
    OPTION_PLOT_LOG,
    OPTION_RESTART,
    OPTION_SLURM,
    OPTION_SLURM_OPTION,
    OPTION_POINT,
};

/* What completion offers for a value or an operand. */
enum completion {
    COMPLETE_NOTHING,
    COMPLETE_FILE,
    COMPLETE_ENGINE,
    COMPLETE_PRESET,
    COMPLETE_SETTING,
    COMPLETE_STATISTIC,
    COMPLETE_REPRODUCTION,
    COMPLETE_JOB, /* a command that a sweep can run, and then files */
};

struct option_entry {
    const char *name;
    const char *value; /* as the help names it; NULL if it takes none */
    enum option_code code;
    unsigned group; /* 0 if every command takes it */
    enum completion completion;
    const char *meaning;
};

/* Ends with a NULL name. */
extern const struct option_entry option_table[];

static inline bool option_is_in(const struct option_entry *option, unsigned groups)
{
    return (option->group & ~groups) == 0;
}

#endif
