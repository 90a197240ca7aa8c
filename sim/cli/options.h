/* The command line. */
#ifndef KBSIM_SIM_CLI_OPTIONS_H
#define KBSIM_SIM_CLI_OPTIONS_H

#include "models/support/allocate.h"
#include "models/term/knowledge_base.h"
#include "sim/cli/option_table.h"
#include "sim/observe/replay.h"
#include "sim/observe/waveform.h"
#include "sim/session/presets.h"

struct sweep_options {
    const struct command *job; /* the first operand, if that names a command */
    string_vector varied, slurm_options;
    const char *output, *plot, *statistic, *plot_kind, *jobs, *point;
    bool restart, slurm, plot_log;
};

struct options {
    const struct command *command;

    string_vector operands, config_files, settings;
    const char *query, *queries_file, *engine, *stats_file, *microcode, *timeline;
    const char *vectors; /* the folder of --vectors, or of asm's --output */
    bool count, no_check, help;
    struct waveform_options trace;
    struct event_log_options log;
    struct replay_options replay;
    struct sweep_options sweep;
    const struct preset *preset;  /* or NULL */
    struct parameters parameters; /* the defaults, then the preset, each --config and each --set */
};

/* argv[0] is the command's name. Free the options whether or not this succeeds. */
bool options_parse(int argc, char **argv, unsigned groups, struct options *options,
                   struct error *error);
void options_free(struct options *options);

/* Warns if none of the engines reads the parameter of a KEY=... setting. `parameters` is NULL if
 * the disk's model is not known. */
void warn_if_unread(const char *option, const char *setting, const struct engine *const *chosen,
                    size_t count, const struct parameters *parameters);
/* The same for each --set. A file of parameters may well describe both machines. */
void options_warn_of_unread(const struct options *options, const struct engine *const *chosen,
                            size_t count);

/* Fails if one of the command's outputs would overwrite the file. */
bool options_check_input(const struct options *options, const char *path, struct error *error);
/* The same for every file that was loaded, which takes in those that were included. */
bool options_check_loaded_files(const struct options *options, const struct knowledge_base *base,
                                struct error *error);
/* Fails if one output would overwrite another, or a file that the command line names. */
bool options_check_outputs(const struct options *options, struct error *error);

/* Reads a time such as 250ns or 1.5ms. */
bool parse_time(const char *text, uint64_t *time_ns);

#endif
