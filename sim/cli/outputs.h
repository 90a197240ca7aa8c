/* Where a command's results go: standard output, --stats, --trace and --log. */
#ifndef KBSIM_CLI_OUTPUTS_H
#define KBSIM_CLI_OUTPUTS_H

#include "cli/options.h"
#include "output/output_file.h"
#include "session.h"
#include "term/writer.h"

/* Must not move once begun. */
struct outputs {
    const struct options *options;
    struct run_statistics statistics;
    struct supervisor supervisor; /* holds the instruments */
    struct output_file stats_file;
    const struct knowledge_base *base; /* of the session, if there was one */
    struct writer *writer;             /* during a session */
    text_buffer text;                  /* waiting for outputs_print() */
    bool prints_to_terminal;
};

/* Starts the wall clock. */
void outputs_begin(struct outputs *outputs, const struct options *options);

/* Before the simulation, so that a wrong path does not waste a long run. */
bool outputs_open(struct outputs *outputs, struct error *error);

bool outputs_print(struct outputs *outputs, struct error *error);

/* Adds the host's statistics to `object`, writes it if --stats asks for that, and releases it. */
bool outputs_write_statistics(struct outputs *outputs, json_t *object, struct error *error);

/* Keeps the waveform and the log even if the run failed: those are most worth having. */
bool outputs_close(struct outputs *outputs, struct error *error);

typedef bool session_work(struct session *session, void *context, struct error *error);

/* Opens the outputs and the engine, does the work, then prints --count and the report. */
bool outputs_run_session(struct outputs *outputs, const struct engine *engine,
                         struct knowledge_base *base, session_work *work, void *context,
                         struct error *error);

#endif
