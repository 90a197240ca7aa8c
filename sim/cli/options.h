/* The command line. */
#ifndef KBSIM_CLI_OPTIONS_H
#define KBSIM_CLI_OPTIONS_H

#include "host/parameters.h"
#include "output/event_log.h"
#include "output/waveform.h"
#include "support/allocate.h"

/* The groups of options that a command may take. */
enum {
    TAKES_PARAMETERS = 1, /* --set, --config */
    TAKES_QUERIES = 2,    /* --query, --queries */
    TAKES_ENGINE = 4,     /* --engine, --count, --no-check */
    TAKES_OUTPUTS = 8,    /* --stats, --trace, --log and their kind */
    TAKES_MICROCODE = 16, /* --microcode */
};

typedef VECTOR(const char *) argument_vector;

struct options {
    argument_vector operands, config_files, settings;
    const char *query, *queries_file, *engine, *stats_file, *microcode;
    bool count, no_check, help;
    struct waveform_options trace;
    struct event_log_options log;
    struct parameters parameters; /* the defaults, then each --config, then each --set */
};

/* argv[0] is the command's name. Free the options whether or not this succeeds. */
bool options_parse(int argc, char **argv, unsigned groups, struct options *options,
                   struct error *error);
void options_free(struct options *options);

/* Fails if --stats, --trace or --log would overwrite the file. */
bool options_spare_file(const struct options *options, const char *path, struct error *error);

/* Reads a time such as 250ns or 1.5ms. */
bool parse_time(const char *text, uint64_t *time_ns);

#endif
