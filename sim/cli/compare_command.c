#include "sim/cli/command.h"

#include "models/support/figures.h"
#include "sim/cli/outputs.h"
#include "sim/cli/query_input.h"
#include "sim/software/statistics.h"

enum {
    /* In millions: a few seconds. It holds unless index.max_candidates is set. */
    DEFAULT_MAX_CANDIDATES = 50
};

#define ROW "%-11s%12s%15s%11s%22s  %s\n"

struct comparison {
    struct outputs outputs;
    struct parameters parameters;
    struct knowledge_base *base;
    query_vector queries;
    VECTOR(const struct engine *) engines;
    json_t *runs, *host_times; /* by engine */
};

static bool check_usage(const struct options *options, struct error *error)
{
    const char *fault = NULL;
    if (options->trace.path) {
        fault = "has no waveform; use --trace with join or select";
    } else if (options->log.path) {
        fault = "has no events; use --log with join or select";
    } else if (options->count) {
        fault = "has no option --count; its table counts the answers";
    }
    return !fault || error_set(error, STATUS_BAD_INPUT, "compare %s", fault);
}

/* `names` are separated by commas; NULL stands for all. */
static bool choose_engines(struct comparison *comparison, const char *names, struct error *error)
{
    for (size_t i = 0; !names && engines[i]; i++) {
        VECTOR_PUSH(comparison->engines, engines[i]);
    }
    while (names) {
        size_t length = strcspn(names, ",");
        char *name = text_copy(names, length);
        const struct engine *engine = engine_find(name, error);
        free(name);
        if (!engine) {
            return false;
        }
        VECTOR_PUSH(comparison->engines, engine);
        names = names[length] ? names + length + 1 : NULL;
    }
    return true;
}

/* Every engine builds its answers, so that their times compare. */
static bool discard_answer(void *context, const struct answer *answer, struct error *error)
{
    (void)context;
    (void)answer;
    (void)error;
    return true;
}

/* The run's statistics, or NULL. */
static json_t *run_queries(struct comparison *comparison, const struct engine *engine, bool checks,
                           struct error *error)
{
    struct outputs *outputs = &comparison->outputs;
    struct session_setup setup = outputs_session_setup(outputs, engine, comparison->base);
    setup.parameters = &comparison->parameters;
    setup.is_checked = checks;
    struct session session;
    outputs->statistics = (struct run_statistics){0};
    bool ok = session_open(&session, setup, error);
    for (size_t i = 0; ok && i < comparison->queries.count; i++) {
        const struct query *query = &comparison->queries.items[i];
        ok = session_answer(&session, query->goals.count == 1 ? QUERY_SELECT : QUERY_JOIN, query,
                            (struct answer_sink){.take = discard_answer}, error);
    }
    json_t *run = ok ? session_collect(&session) : NULL;
    session_close(&session);
    supervisor_clear_line(&outputs->supervisor);
    return run;
}

/* A software engine is timed without the check, which may cost more than the engine. */
static json_t *measure(struct comparison *comparison, const struct engine *engine, double *host_s,
                       struct error *error)
{
    const struct supervisor *supervisor = &comparison->outputs.supervisor;
    bool checks = !comparison->outputs.options->no_check;
    if (engine_is_software(engine)) {
        double started_s = supervisor_host_statistics(supervisor).wall_s;
        json_t *run = run_queries(comparison, engine, false, error);
        *host_s = supervisor_host_statistics(supervisor).wall_s - started_s;
        if (!run || !checks) {
            return run;
        }
        json_decref(run);
    }
    return run_queries(comparison, engine, checks, error);
}

static void write_row(text_buffer *text, const struct engine *engine, const json_t *run,
                      double host_s)
{
    bool is_software = engine_is_software(engine);
    uint64_t answers = statistics_get(run, "answers");
    uint64_t candidates = statistics_get(run, "candidates");
    uint64_t time_ns = is_software ? (uint64_t)(host_s * 1e9) : statistics_get(run, "sim_time_ns");
    char work[2 * FIGURE_SIZE];
    char time[2 * FIGURE_SIZE];
    snprintf(work, sizeof work, "%s %-6s",
             figure_count(is_software ? software_work(run) : statistics_get(run, "cycles")).text,
             is_software ? "steps" : "cycles");
    snprintf(time, sizeof time, "%10s %s", figure_time(time_ns).text,
             is_software ? "host" : "simulated");
    text_format(text, ROW, engine->name, figure_count(answers).text, figure_count(candidates).text,
                candidates ? figure_share(answers, candidates).text : "-", work, time);
}

static void write_absence(struct comparison *comparison, const struct engine *engine,
                          const char *reason)
{
    text_format(&comparison->outputs.text, "%-11s no result: %s\n", engine->name, reason);
    json_object_set_new(comparison->runs, engine->name, json_pack("{ss}", "no_result", reason));
}

/* A limit that stops one engine is a finding; any other failure ends the command. */
static bool add_row(struct comparison *comparison, const struct engine *engine, struct error *error)
{
    double host_s = 0;
    json_t *run = measure(comparison, engine, &host_s, error);
    if (!run && error->status == STATUS_LIMIT) {
        write_absence(comparison, engine, error->message);
        error_clear(error);
        return true;
    }
    if (!run) {
        error_add_place(error, "%s", engine->name);
        return false;
    }
    write_row(&comparison->outputs.text, engine, run, host_s);
    json_object_del(run, "config");
    json_object_set_new(comparison->runs, engine->name, run);
    if (engine_is_software(engine)) {
        json_object_set_new(comparison->host_times, engine->name, json_real(host_s));
    }
    return true;
}

static bool write_table(struct comparison *comparison, struct error *error)
{
    struct outputs *outputs = &comparison->outputs;
    text_format(&outputs->text, ROW, "engine", "answers", "candidates", "precision", "work       ",
                "      time");
    for (size_t i = 0; i < comparison->engines.count; i++) {
        if (!add_row(comparison, comparison->engines.items[i], error) ||
            !outputs_print(outputs, error)) {
            return false;
        }
        fflush(stdout); /* the next row may take long; main() reports a failure */
    }
    text_format(
        &outputs->text,
        "\nPrecision is answers over the candidates of all restrictions and joins.\n"
        "Cycles and simulated time are the modelled machine's. Steps (symbols and index\n"
        "nodes handled) and host time are this computer's, indexing included, loading not.\n"
        "The answers were %s against the reference.\n",
        outputs->options->no_check ? "not checked" : "checked");
    if (!outputs_print(outputs, error)) {
        return false;
    }
    json_t *object = json_pack("{sOs{sO}}", "engines", comparison->runs, "host", "engine_s",
                               comparison->host_times);
    statistics_add_config(object, &comparison->parameters);
    outputs->statistics = (struct run_statistics){0};
    return outputs_write_statistics(outputs, object, error);
}

bool compare_command(const struct options *options, struct error *error)
{
    struct comparison comparison = {
        .parameters = options->parameters,
        .base = knowledge_base_new(stderr),
        .runs = json_object(),
        .host_times = json_object(),
    };
    if (comparison.parameters.index.max_candidates == 0) {
        comparison.parameters.index.max_candidates = DEFAULT_MAX_CANDIDATES;
    }
    outputs_begin(&comparison.outputs, options);

    bool ok = check_usage(options, error) && choose_engines(&comparison, options->engine, error) &&
              query_load(options, options->command, comparison.base, &comparison.queries, error) &&
              outputs_open(&comparison.outputs, NULL, NULL, error) &&
              write_table(&comparison, error);

    ok = outputs_close(&comparison.outputs, error) && ok;
    json_decref(comparison.runs);
    json_decref(comparison.host_times);
    VECTOR_FREE(comparison.engines);
    queries_free(&comparison.queries);
    knowledge_base_free(comparison.base);
    return ok;
}
