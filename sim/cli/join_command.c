#include "cli/join_command.h"

#include <errno.h>
#include <inttypes.h>
#include <unistd.h>

#include "engine.h"
#include "output/figures.h"
#include "output/output_file.h"
#include "reference/checker.h"
#include "term/writer.h"

#define DEFAULT_ENGINE "ue"

struct run {
    const struct options *options;
    struct knowledge_base *base;
    query_vector queries;

    const struct engine *engine;
    void *engine_state;
    struct supervisor supervisor;
    struct checker *checker; /* NULL with --no-check */

    struct writer *writer;
    text_buffer text;
    bool prints_to_terminal;
    struct output_file stats_file;
    struct run_statistics statistics;
};

static bool check_usage(const struct options *options, struct error *error)
{
    if (options->operands.count == 0) {
        return error_set(error, STATUS_BAD_INPUT,
                         "join needs a Prolog file, or - for standard input");
    }
    if (!options->query == !options->queries_file) {
        return error_set(error, STATUS_BAD_INPUT,
                         "join needs either --query 'GOAL, GOAL' or --queries FILE");
    }
    return true;
}

static bool load(struct run *run, struct error *error)
{
    const struct options *options = run->options;
    for (size_t i = 0; i < options->operands.count; i++) {
        if (!knowledge_base_load_file(run->base, options->operands.items[i], error)) {
            return false;
        }
    }
    return options->query
               ? query_parse(run->base, options->query, &run->queries, error)
               : queries_read_file(run->base, options->queries_file, &run->queries, error);
}

/* Before the simulation, so that a wrong path does not waste a long run. */
static bool open_outputs(struct run *run, struct error *error)
{
    const struct options *options = run->options;
    supervisor_catch_signals();
    if (options->stats_file && !output_file_open(&run->stats_file, options->stats_file, error)) {
        return false;
    }
    if (options->trace.path) {
        run->supervisor.waveform = waveform_open(&options->trace, error);
        return run->supervisor.waveform != NULL;
    }
    return true;
}

static bool print_text(struct run *run, struct error *error)
{
    if (run->prints_to_terminal) {
        supervisor_clear_line(&run->supervisor);
    }
    size_t length = run->text.count;
    run->text.count = 0;
    return fwrite(run->text.items, 1, length, stdout) == length ||
           cannot_write("standard output", errno, error);
}

/* An answer is printed only once it has passed. */
static bool take_answer(void *context, const struct answer *answer, struct error *error)
{
    struct run *run = context;
    if (run->checker) {
        if (!checker_accept(run->checker, answer, run->engine->now_ns(run->engine_state), error)) {
            return false;
        }
        run->statistics.checked++;
    }
    run->statistics.answers++;
    if (run->options->count) {
        return true;
    }
    write_conjunction(run->writer, answer->cells, answer->cell_count, &run->text);
    return print_text(run, error);
}

static bool run_query(struct run *run, const struct query *query, struct error *error)
{
    if (run->options->queries_file && !run->options->count) {
        write_query(run->writer, query, &run->text);
        if (!print_text(run, error)) {
            return false;
        }
    }
    if (run->checker) {
        checker_begin(run->checker, query);
    }
    run->statistics.queries++;
    return run->engine->join(run->engine_state, query, (struct answer_sink){run, take_answer},
                             error) &&
           (!run->checker ||
            checker_finish(run->checker, run->engine->now_ns(run->engine_state), error));
}

static bool run_queries(struct run *run, struct error *error)
{
    bool ok = supervisor_poll(&run->supervisor, 0, error);
    for (size_t i = 0; ok && i < run->queries.count; i++) {
        ok = run_query(run, &run->queries.items[i], error);
    }
    supervisor_clear_line(&run->supervisor);
    if (ok && run->options->count) {
        printf("%" PRIu64 "\n", run->statistics.answers);
    }
    ok = ok && (fflush(stdout) == 0 || cannot_write("standard output", errno, error));
    if (!ok && run->statistics.queries > 0 && !run->options->count) {
        error_add_note(error, "The run stopped after %s; the output is not complete.",
                       figure_of(run->statistics.answers, "answer").text);
    }
    return ok;
}

static json_t *report(struct run *run)
{
    json_t *object = json_pack("{ss}", "engine", run->engine->name);
    json_t *own = json_object();
    run->engine->collect(run->engine_state, &run->statistics, own);
    struct host_statistics host = supervisor_host_statistics(&run->supervisor);
    statistics_add_config(object, &run->options->parameters);
    statistics_add(object, "", run_statistics_table, &run->statistics);
    json_object_update_new(object, own);
    statistics_add_host(object, &host);

    fputc('\n', stderr);
    run->engine->report(run->engine_state, stderr);
    fprintf(stderr, "%-14s%s, ", "Answers", figure_count(run->statistics.answers).text);
    if (run->checker) {
        fprintf(stderr, "%s checked against the reference, none missing\n",
                figure_count(run->statistics.checked).text);
    } else {
        fputs("not checked\n", stderr);
    }
    fprintf(stderr, "%-14s%.2f s, %s cycles a second, %" PRIu64 " MB\n", "This computer",
            host.wall_s, figure_count(host.cycles_per_s).text, host.peak_memory_bytes >> 20);
    return object;
}

static bool write_statistics(struct output_file *file, const json_t *object, struct error *error)
{
    if (json_dumpf(object, file->stream, JSON_INDENT(2) | JSON_REAL_PRECISION(6)) != 0 ||
        fputc('\n', file->stream) == EOF) {
        return cannot_write(file->name, errno, error);
    }
    return output_file_commit(file, error);
}

static bool simulate(struct run *run, struct error *error)
{
    struct symbols *symbols = knowledge_base_symbols(run->base);
    run->writer = writer_new(symbols);
    run->checker = run->options->no_check ? NULL : checker_new(symbols);
    run->engine_state = run->engine->open(
        &(struct engine_setup){&run->options->parameters, symbols, &run->supervisor});

    bool ok = run_queries(run, error);
    if (ok) {
        json_t *object = report(run);
        ok = !run->stats_file.stream || write_statistics(&run->stats_file, object, error);
        json_decref(object);
    }
    run->engine->close(run->engine_state);
    if (run->checker) {
        checker_free(run->checker);
    }
    writer_free(run->writer);
    return ok;
}

bool join_command(const struct options *options, struct error *error)
{
    struct run run = {
        .options = options,
        .base = knowledge_base_new(stderr),
        .engine = engine_find(options->engine ? options->engine : DEFAULT_ENGINE, error),
        .prints_to_terminal = isatty(STDOUT_FILENO),
    };
    run.supervisor = supervisor_new(&run.statistics);
    bool ok = run.engine && check_usage(options, error) && load(&run, error) &&
              open_outputs(&run, error) && simulate(&run, error);

    /* The waveform of a run that failed or was interrupted is the one most worth keeping. */
    if (run.supervisor.waveform) {
        ok = waveform_close(run.supervisor.waveform, error) && ok;
    }
    output_file_discard(&run.stats_file);
    VECTOR_FREE(run.text);
    queries_free(&run.queries);
    knowledge_base_free(run.base);
    return ok;
}
