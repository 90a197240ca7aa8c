/* Was the hardware worth building? Both machines against the best software method, under each
 * preset, with all of them on the same disk and the same processor. */
#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "models/support/figures.h"
#include "sim/reproduce/experiment.h"
#include "sim/reproduce/workloads.h"
#include "sim/session/presets.h"

enum {
    POINTS = 4,
    TERM_TUPLES = 50,
    TERM_DEPTH = 4,
    MACHINES = 2,
};

#define ROW "%10s%12s %-11s%-10s%9s  %-19s%9s  %s\n"

static const struct engine *const machines[MACHINES] = {&ue_engine, &clare_engine};

static void make_tree(text_buffer *program, uint32_t facts)
{
    workload_tree(program, "e", facts);
}

static void make_terms(text_buffer *program, uint32_t percent)
{
    workload_terms(program, "l", TERM_TUPLES, (struct tree_shape){TERM_DEPTH, percent, 0});
    workload_terms(program, "r", TERM_TUPLES, (struct tree_shape){TERM_DEPTH, percent, 1});
}

static const struct series {
    const char *name, *title, *axis;
    enum query_kind kind;
    const char *query;
    void (*make)(text_buffer *program, uint32_t point);
    uint32_t points[POINTS];
} all_series[] = {
    {"join",
     "A join of ground facts",
     "facts",
     QUERY_JOIN,
     "e(A,B), e(B,C)",
     make_tree,
     {30, 300, 3000, 20000}},
    {"select",
     "One fact selected",
     "facts",
     QUERY_SELECT,
     "e(7,_)",
     make_tree,
     {30, 300, 3000, 20000}},
    {"variables",
     "A join of 50 terms with 50, as more subterms are variables",
     "percent",
     QUERY_JOIN,
     "l(T), r(T)",
     make_terms,
     {0, 10, 25, 50}},
};

/* One preset's part of the study. */
struct study {
    struct reproduction_context *context;
    const struct preset *preset;
    struct parameters parameters;
    double least[MACHINES], most[MACHINES]; /* of the speed-ups */
    struct error *error;
};

static bool is_in_a_preset(const char *key)
{
    for (const struct preset *preset = presets; preset->name; preset++) {
        for (const struct preset_setting *next = preset->settings; next->key; next++) {
            if (strcmp(next->key, key) == 0) {
                return true;
            }
        }
    }
    return false;
}

/* The parameters that no preset has are the user's. */
static bool choose_parameters(struct study *study)
{
    bool ok = true;
    study->parameters = parameters_default();
    for (const struct parameter *next = parameter_after(NULL); ok && next;
         next = parameter_after(next)) {
        char value[PARAMETER_TEXT_SIZE];
        parameter_value_text(next, study->context->parameters, value);
        ok = is_in_a_preset(next->key) ||
             parameters_set(&study->parameters, next->key, value, "--set", study->error);
    }
    study->parameters.lattice.processors = 0;
    study->parameters.index.max_candidates = 1; /* million: a method with more is not the best */
    return ok && preset_apply(study->preset, &study->parameters, study->error);
}

static json_t *run_on(struct study *study, const struct engine *engine, const struct series *series,
                      const char *program)
{
    return experiment_without_microcode(&(struct experiment){engine, series->kind,
                                                             &study->parameters, program,
                                                             series->query, NULL},
                                        study->context, study->error);
}

static uint64_t time_of(const json_t *run)
{
    return statistics_get(run, "sim_time_ns");
}

static json_t *best_software(struct study *study, const struct series *series, const char *program)
{
    json_t *best = NULL;
    for (size_t i = 0; engines[i] && study->error->status == STATUS_OK; i++) {
        json_t *run =
            engine_is_software(engines[i]) ? run_on(study, engines[i], series, program) : NULL;
        if (study->error->status == STATUS_LIMIT) {
            error_clear(study->error);
        }
        bool is_better = run && (!best || time_of(run) < time_of(best));
        json_decref(is_better ? best : run);
        best = is_better ? run : best;
    }
    return best;
}

/* The part that takes the most time, or that the engine itself names. */
static const char *limit_of(const json_t *run)
{
    static const char *const parts[][2] = {
        {"time.disk_ns", "disk"},          {"time.control_processor_ns", "processor"},
        {"time.host_ns", "host"},          {"time.search_ns", "FS2 and disk"},
        {"time.index_ns", "FS1 and disk"}, {"time.bus_ns", "bus"},
    };
    size_t most = 0;
    for (size_t i = 1; i < COUNT_OF(parts); i++) {
        most = statistics_get(run, parts[i][0]) > statistics_get(run, parts[most][0]) ? i : most;
    }
    const char *named = json_string_value(json_object_get(run, "bottleneck"));
    return named ? named : parts[most][1];
}

static void record_point(struct study *study, const struct series *series, uint32_t point,
                         const json_t *software, json_t *const runs[MACHINES])
{
    const char *method = json_string_value(json_object_get(software, "engine"));
    json_t *row = json_pack("{ss ss si ss sI}", "preset", study->preset->name, "series",
                            series->name, "point", (int)point, "software", method, "software_ns",
                            (json_int_t)time_of(software));
    double gains[MACHINES];
    for (size_t i = 0; i < MACHINES; i++) {
        gains[i] = (double)time_of(software) / (double)time_of(runs[i]);
        study->least[i] = fmin(study->least[i], gains[i]);
        study->most[i] = fmax(study->most[i], gains[i]);
        json_object_set_new(row, machines[i]->name,
                            json_pack("{sI sf ss}", "sim_time_ns", (json_int_t)time_of(runs[i]),
                                      "speed_up", gains[i], "limit", limit_of(runs[i])));
    }
    json_array_append_new(json_object_get(study->context->statistics, "rows"), row);
    text_format(study->context->page, ROW, figure_count(point).text,
                figure_time(time_of(software)).text, method, limit_of(software),
                figure_ratio(gains[0]).text, limit_of(runs[0]), figure_ratio(gains[1]).text,
                limit_of(runs[1]));
}

static bool measure_point(struct study *study, const struct series *series, uint32_t point)
{
    text_buffer program = {0};
    series->make(&program, point);
    json_t *software = best_software(study, series, text_terminate(&program));
    json_t *runs[MACHINES] = {0};
    bool ok = study->error->status == STATUS_OK;
    for (size_t i = 0; ok && i < MACHINES; i++) {
        runs[i] = run_on(study, machines[i], series, program.items);
        ok = runs[i] != NULL;
    }
    if (ok) {
        record_point(study, series, point, software, runs);
    }
    json_decref(software);
    json_decref(runs[0]);
    json_decref(runs[1]);
    VECTOR_FREE(program);
    return ok;
}

static bool study_preset(struct study *study)
{
    struct reproduction_context *context = study->context;
    bool ok = choose_parameters(study);
    text_format(context->page, "\n--preset %s: %s.\n", study->preset->name, study->preset->caveat);
    for (const struct series *series = all_series; ok && series < all_series + COUNT_OF(all_series);
         series++) {
        text_format(context->page, "\n%s: %s\n" ROW, series->title, series->query, series->axis,
                    "software", "method", "limit", "ue", "limit", "clare", "limit");
        for (size_t i = 0; ok && i < POINTS; i++) {
            ok = measure_point(study, series, series->points[i]);
        }
    }
    text_format(&context->summary, "%s%s: ue %s to %s, clare %s to %s",
                context->summary.count ? "; " : "speed-up ", study->preset->name,
                figure_ratio(study->least[0]).text, figure_ratio(study->most[0]).text,
                figure_ratio(study->least[1]).text, figure_ratio(study->most[1]).text);
    return ok;
}

bool reproduce_speed_up(struct reproduction_context *context, struct error *error)
{
    json_object_set_new(context->statistics, "rows", json_array());
    text_append_string(
        context->page,
        "Each row is one query on a machine that has just started, with its data on the disk. It\n"
        "gives the time of the fastest software method, and each machine's speed-up over that.\n"
        "Below 1, the hardware loses. A limit is the part that holds the run back. Only CLARE\n"
        "finds an index on the disk; the others build theirs, or sort, within the time. The "
        "software\n"
        "is kbsim's own general C, so a program tuned to one query would be faster.\n");
    bool ok = true;
    for (const struct preset *preset = presets; ok && preset->name; preset++) {
        ok = study_preset(
            &(struct study){context, preset, .least = {INFINITY, INFINITY}, .error = error});
    }
    return ok && show_elements_on_formulas(context, error);
}
