#include "sim/cli/outputs.h"

#include <errno.h>
#include <inttypes.h>
#include <unistd.h>

#include "models/support/figures.h"
#include "sim/cli/input_statistics.h"

struct knowledge_base *outputs_new_base(const struct options *options)
{
    struct knowledge_base *base = knowledge_base_new(stderr);
    if (options->replay.path) {
        knowledge_base_keep_names(base);
    }
    return base;
}

void outputs_begin(struct outputs *outputs, const struct options *options)
{
    *outputs = (struct outputs){.options = options, .prints_to_terminal = isatty(STDOUT_FILENO)};
    outputs->supervisor = supervisor_new(&outputs->statistics);
}

bool outputs_open(struct outputs *outputs, const struct engine *engine, struct knowledge_base *base,
                  struct error *error)
{
    const struct options *options = outputs->options;
    struct instrument_setup setup = {
        .trace = &options->trace, .log = &options->log, .vectors = options->vectors};
    outputs->base = base;
    if (engine) {
        setup.engine = engine->name;
        setup.channels = engine->log_channels;
        setup.symbols = knowledge_base_symbols(base);
        setup.timeline = options->timeline;
        setup.replay = options->replay;
        setup.replay.title = options->query          ? options->query
                             : options->queries_file ? options->queries_file
                                                     : options->operands.items[0];
        setup.source_names = knowledge_base_names(base);
        options_warn_of_unread(options, &engine, 1);
        outputs->writer = writer_new(setup.symbols);
    }
    supervisor_catch_signals();
    return (!options->stats_file ||
            output_file_open(&outputs->stats_file, options->stats_file, error)) &&
           instruments_open(&outputs->supervisor.instruments, &setup, error);
}

struct session_setup outputs_session_setup(struct outputs *outputs, const struct engine *engine,
                                           struct knowledge_base *base)
{
    const struct options *options = outputs->options;
    return (struct session_setup){engine,
                                  &options->parameters,
                                  base,
                                  &outputs->supervisor,
                                  &outputs->statistics,
                                  options->microcode,
                                  !options->no_check};
}

bool outputs_print(struct outputs *outputs, struct error *error)
{
    if (outputs->prints_to_terminal) {
        supervisor_clear_line(&outputs->supervisor);
    }
    size_t length = outputs->text.count;
    outputs->text.count = 0;
    return length == 0 || fwrite(outputs->text.items, 1, length, stdout) == length ||
           cannot_write("standard output", errno, error);
}

bool outputs_write_statistics(struct outputs *outputs, json_t *object, struct error *error)
{
    struct output_file *file = &outputs->stats_file;
    struct host_statistics host = supervisor_host_statistics(&outputs->supervisor);
    statistics_add_host(object, &host);
    bool ok = true;
    if (file->stream) {
        statistics_add_inputs(object, outputs->options, outputs->base);
        fflush(stdout); /* it may be the same file */
        ok = json_dumpf(object, file->stream, JSON_INDENT(2) | JSON_REAL_PRECISION(6)) == 0 &&
                     fputc('\n', file->stream) != EOF
                 ? output_file_commit(file, error)
                 : cannot_write(file->name, errno, error);
    }
    json_decref(object);
    return ok;
}

bool outputs_close(struct outputs *outputs, struct error *error)
{
    output_file_discard(&outputs->stats_file);
    VECTOR_FREE(outputs->text);
    writer_free(outputs->writer);
    /* What a script's files include is not known until it has run. */
    bool keeps =
        !outputs->base || options_check_loaded_files(outputs->options, outputs->base, error);
    return instruments_close(outputs->supervisor.instruments, keeps, error);
}

static bool finish_answers(struct outputs *outputs, bool ok, struct error *error)
{
    const struct run_statistics *statistics = &outputs->statistics;
    supervisor_clear_line(&outputs->supervisor);
    if (ok && outputs->options->count) {
        printf("%" PRIu64 "\n", statistics->answers);
    }
    ok = ok && (fflush(stdout) == 0 || cannot_write("standard output", errno, error));
    if (!ok && statistics->answers > 0) {
        error_add_note(error, "The run stopped after %s; the output is not complete.",
                       figure_of(statistics->answers, "answer").text);
    }
    return ok;
}

static void report(const struct outputs *outputs, const struct session *session)
{
    const struct run_statistics *statistics = &outputs->statistics;
    fputc('\n', stderr);
    session->setup.engine->report(session->state, stderr);
    fprintf(stderr, "%-14s%s", "Answers", figure_count(statistics->answers).text);
    if (statistics->rounds > 0) {
        fprintf(stderr, " in %s", figure_of(statistics->rounds, "round").text);
    }
    if (statistics->materialised > 0) {
        fprintf(stderr, ", %s materialised", figure_of(statistics->materialised, "tuple").text);
    }
    if (statistics->built_ins > 0) {
        fprintf(stderr, ", with %s run by the host",
                figure_of(statistics->built_ins, "built-in").text);
    }
    if (session->checker) {
        fprintf(stderr, "; %s checked against the reference, none missing\n",
                figure_of(statistics->joined_and_checked, "result").text);
    } else {
        fputs("; not checked\n", stderr);
    }
    const struct preset *preset = outputs->options->preset;
    if (preset) {
        fprintf(stderr, "%-14s%s: %s\n", "Preset", preset->name, preset->caveat);
    }
    struct host_statistics host = supervisor_host_statistics(&outputs->supervisor);
    fprintf(stderr, "%-14s%.2f s, %" PRIu64 " MB", "This computer", host.wall_s,
            host.peak_memory_bytes >> 20);
    if (statistics->cycles > 0) {
        fprintf(stderr, ", %s cycles a second", figure_count(host.cycles_per_s).text);
    }
    fputc('\n', stderr);
}

bool outputs_report(struct outputs *outputs, struct session *session, bool ok, struct error *error)
{
    if (!finish_answers(outputs, ok, error)) {
        return false;
    }
    json_t *object = session_collect(session);
    report(outputs, session);
    return outputs_write_statistics(outputs, object, error);
}
