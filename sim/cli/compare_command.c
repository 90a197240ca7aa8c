#include "sim/cli/command.h"

#include "models/support/figures.h"
#include "sim/cli/outputs.h"
#include "sim/cli/query_input.h"
#include "sim/software/statistics.h"

enum {
    /* In millions: a few seconds. It holds unless index.max_candidates is set. */
    DEFAULT_MAX_CANDIDATES = 50
};

#define ROW "%-11s%12s%15s%11s%22s%12s%10s%12s\n"

struct comparison {
    struct outputs outputs;
    struct parameters parameters;
    struct knowledge_base *base;
    query_vector queries;
    VECTOR(const struct engine *) engines;
    json_t *runs, *host_times;     /* by engine */
    const struct engine *baseline; /* for the speed-ups */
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

static const json_t *run_of(const struct comparison *comparison, const struct engine *engine)
{
    return json_object_get(comparison->runs, engine->name);
}

static uint64_t time_of(const struct comparison *comparison, const struct engine *engine)
{
    return statistics_get(run_of(comparison, engine), "sim_time_ns");
}

static bool ran_in_software(const struct comparison *comparison, const struct engine *engine)
{
    return engine_is_software(engine) && !software_ran_on_machine(run_of(comparison, engine));
}

/* Software goes before hardware, and then the faster. */
static void consider_as_baseline(struct comparison *comparison, const struct engine *engine)
{
    const struct engine *best = comparison->baseline;
    if (!best || (ran_in_software(comparison, engine) == ran_in_software(comparison, best)
                      ? time_of(comparison, engine) < time_of(comparison, best)
                      : ran_in_software(comparison, engine))) {
        comparison->baseline = engine;
    }
}

/* A limit that stops one engine is a finding; any other failure ends the command. */
static bool run_engine(struct comparison *comparison, const struct engine *engine,
                       struct error *error)
{
    double host_s = 0;
    json_t *run = measure(comparison, engine, &host_s, error);
    if (!run && error->status == STATUS_LIMIT) {
        json_object_set_new(comparison->runs, engine->name,
                            json_pack("{ss}", "no_result", error->message));
        error_clear(error);
        return true;
    }
    if (!run) {
        error_add_place(error, "%s", engine->name);
        return false;
    }
    json_object_del(run, "config");
    json_object_set_new(comparison->runs, engine->name, run);
    if (engine_is_software(engine)) {
        json_object_set_new(comparison->host_times, engine->name, json_real(host_s));
    }
    consider_as_baseline(comparison, engine);
    return true;
}

static void write_row(struct comparison *comparison, const struct engine *engine)
{
    text_buffer *text = &comparison->outputs.text;
    json_t *run = json_object_get(comparison->runs, engine->name);
    const char *absence = json_string_value(json_object_get(run, "no_result"));
    if (absence) {
        text_format(text, "%-11s no result: %s\n", engine->name, absence);
        return;
    }
    bool is_software = engine_is_software(engine);
    uint64_t answers = statistics_get(run, "answers");
    uint64_t pairs = statistics_get(run, "unifications");
    uint64_t time_ns = time_of(comparison, engine);
    double host_s = json_real_value(json_object_get(comparison->host_times, engine->name));
    char work[2 * FIGURE_SIZE];
    snprintf(work, sizeof work, "%s %-6s",
             figure_count(is_software ? software_work(run) : statistics_get(run, "cycles")).text,
             is_software ? "steps" : "cycles");
    struct figure speed_up = {"-"};
    if (time_ns > 0) {
        double ratio = (double)time_of(comparison, comparison->baseline) / (double)time_ns;
        json_object_set_new(run, "speed_up", json_real(ratio));
        speed_up = figure_ratio(ratio);
    }
    text_format(text, ROW, engine->name, figure_count(answers).text, figure_count(pairs).text,
                pairs ? figure_share(answers, pairs).text : "-", work, figure_time(time_ns).text,
                speed_up.text, is_software ? figure_time((uint64_t)(host_s * 1e9)).text : "-");
}

static void write_method(struct comparison *comparison, const struct engine *engine)
{
    text_buffer method = {0};
    if (engine->describe_method) {
        engine->describe_method(run_of(comparison, engine), &method);
    }
    if (method.count > 0) {
        text_format(&comparison->outputs.text, "On %s, %s.\n", engine->name,
                    text_terminate(&method));
    }
    VECTOR_FREE(method);
}

static void write_legend(struct comparison *comparison)
{
    const struct options *options = comparison->outputs.options;
    const struct engine *baseline = comparison->baseline;
    text_buffer *text = &comparison->outputs.text;
    text_append_string(text, "\n");
    if (baseline) {
        text_format(text, "Time is simulated. Speed-up is over %s, the fastest %s here.\n",
                    baseline->name, ran_in_software(comparison, baseline) ? "software" : "engine");
    }
    for (size_t i = 0; i < comparison->engines.count; i++) {
        write_method(comparison, comparison->engines.items[i]);
    }
    if (options->preset) {
        text_format(text, "Preset %s: %s.\n", options->preset->name, options->preset->caveat);
    } else {
        text_append_string(
            text,
            "The default machines flatter the hardware and its hosts; --preset period does not.\n");
    }
    text_format(
        text,
        "Candidates are all pairs unified in full, also by a host. Precision is answers over "
        "them.\n"
        "Software's time is estimated from its steps. Host time is this computer's, and no part\n"
        "of the comparison. The answers were %s against the reference.\n",
        options->no_check ? "not checked" : "checked");
}

static bool write_table(struct comparison *comparison, struct error *error)
{
    struct outputs *outputs = &comparison->outputs;
    options_warn_of_unread(outputs->options, comparison->engines.items, comparison->engines.count);
    for (size_t i = 0; i < comparison->engines.count; i++) {
        if (!run_engine(comparison, comparison->engines.items[i], error)) {
            return false;
        }
    }
    text_format(&outputs->text, ROW, "engine", "answers", "candidates", "precision", "work       ",
                "time", "speed-up", "host time");
    for (size_t i = 0; i < comparison->engines.count; i++) {
        write_row(comparison, comparison->engines.items[i]);
    }
    write_legend(comparison);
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
              outputs_open(&comparison.outputs, NULL, comparison.base, error) &&
              write_table(&comparison, error);

    ok = outputs_close(&comparison.outputs, error) && ok;
    json_decref(comparison.runs);
    json_decref(comparison.host_times);
    VECTOR_FREE(comparison.engines);
    queries_free(&comparison.queries);
    knowledge_base_free(comparison.base);
    return ok;
}
