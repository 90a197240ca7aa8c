#include "cli/outputs.h"

#include <errno.h>
#include <inttypes.h>
#include <unistd.h>

#include "output/figures.h"

void outputs_begin(struct outputs *outputs, const struct options *options)
{
    *outputs = (struct outputs){.options = options, .prints_to_terminal = isatty(STDOUT_FILENO)};
    outputs->supervisor = supervisor_new(&outputs->statistics);
}

static bool open_for(struct outputs *outputs, const char *engine, const struct symbols *symbols,
                     struct error *error)
{
    const struct options *options = outputs->options;
    struct instrument_setup setup = {&options->trace, &options->log, &options->parameters, engine,
                                     symbols};
    supervisor_catch_signals();
    return (!options->stats_file ||
            output_file_open(&outputs->stats_file, options->stats_file, error)) &&
           instruments_open(&outputs->supervisor.instruments, &setup, error);
}

bool outputs_open(struct outputs *outputs, struct error *error)
{
    return open_for(outputs, NULL, NULL, error);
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
    /* What a script's files include is not known until it has run. */
    bool keeps = !outputs->base || options_spare_base(outputs->options, outputs->base, error);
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
    session->engine->report(session->state, stderr);
    fprintf(stderr, "%-14s%s", "Answers", figure_count(statistics->answers).text);
    if (statistics->rounds > 0) {
        fprintf(stderr, " in %s", figure_of(statistics->rounds, "round").text);
    }
    if (session->checker) {
        fprintf(stderr, "; %s checked against the reference, none missing\n",
                figure_of(statistics->joined_and_checked, "result").text);
    } else {
        fputs("; not checked\n", stderr);
    }
    struct host_statistics host = supervisor_host_statistics(&outputs->supervisor);
    fprintf(stderr, "%-14s%.2f s, %" PRIu64 " MB", "This computer", host.wall_s,
            host.peak_memory_bytes >> 20);
    if (statistics->cycles > 0) {
        fprintf(stderr, ", %s cycles a second", figure_count(host.cycles_per_s).text);
    }
    fputc('\n', stderr);
}

bool outputs_run_session(struct outputs *outputs, const struct engine *engine,
                         struct knowledge_base *base, session_work *work, void *context,
                         struct error *error)
{
    const struct options *options = outputs->options;
    struct symbols *symbols = knowledge_base_symbols(base);
    if (!open_for(outputs, engine->name, symbols, error)) {
        return false;
    }
    outputs->base = base;
    struct session session;
    outputs->writer = writer_new(symbols);
    struct engine_setup setup = {&options->parameters, symbols, &outputs->supervisor,
                                 options->microcode};
    bool ok = session_open(&session, engine, setup, base, !options->no_check, &outputs->statistics,
                           error) &&
              work(&session, context, error);
    ok = finish_answers(outputs, ok, error);
    if (ok) {
        json_t *object = session_collect(&session);
        report(outputs, &session);
        ok = outputs_write_statistics(outputs, object, error);
    }
    session_close(&session);
    writer_free(outputs->writer);
    return ok;
}
