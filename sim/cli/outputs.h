/* Where a command's results go: standard output, --stats, and the instruments' files. */
#ifndef KBSIM_SIM_CLI_OUTPUTS_H
#define KBSIM_SIM_CLI_OUTPUTS_H

#include "models/support/output_file.h"
#include "models/syntax/writer.h"
#include "sim/cli/options.h"
#include "sim/session/session.h"

/* Must not move once begun. */
struct outputs {
    const struct options *options;
    struct run_statistics statistics;
    struct supervisor supervisor; /* holds the instruments */
    struct output_file stats_file;
    const struct knowledge_base *base; /* if the command has one */
    struct writer *writer;             /* during a session */
    text_buffer text;                  /* waiting for outputs_print() */
    bool prints_to_terminal;
};

/* An empty base that keeps what the outputs will need. */
struct knowledge_base *outputs_new_base(const struct options *options);

/* Starts the wall clock. */
void outputs_begin(struct outputs *outputs, const struct options *options);

/* Before the simulation, so that a wrong path does not waste a long run. The engine is NULL for
 * a command that prints no answers, and the base for one that loads no files. */
bool outputs_open(struct outputs *outputs, const struct engine *engine, struct knowledge_base *base,
                  struct error *error);

/* A session as the options ask for it, with these outputs watching. */
struct session_setup outputs_session_setup(struct outputs *outputs, const struct engine *engine,
                                           struct knowledge_base *base);

bool outputs_print(struct outputs *outputs, struct error *error);

/* Adds the host's statistics to `object`, writes it if --stats asks for that, and releases it. */
bool outputs_write_statistics(struct outputs *outputs, json_t *object, struct error *error);

/* After the last query: --count, the report and --stats. If not `ok`, it notes how far the run got.
 */
bool outputs_report(struct outputs *outputs, struct session *session, bool ok, struct error *error);

/* Keeps the waveform and the log even if the run failed: those are most worth having. */
bool outputs_close(struct outputs *outputs, struct error *error);

#endif
