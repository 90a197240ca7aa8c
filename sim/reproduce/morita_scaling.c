/* What more elements and more engines buy. The relations start in the page memory. */
#include <inttypes.h>

#include "generated/ue_defs.h"
#include "models/support/figures.h"
#include "sim/reproduce/experiment.h"
#include "sim/reproduce/workloads.h"

enum {
    TERM_TUPLES = 30,
    TREE_TUPLES = 10000,
    FORMULAS = 60,
};

static struct parameters without_disk(const struct reproduction_context *context)
{
    struct parameters parameters = *context->parameters;
    parameters.disk.model = DISK_NONE;
    return parameters;
}

static json_t *add_rows(struct reproduction_context *context)
{
    json_t *rows = json_array();
    json_object_set_new(context->statistics, "rows", rows);
    return rows;
}

static double ratio(uint64_t a, uint64_t b)
{
    return (double)a / (double)b;
}

bool reproduce_elements(struct reproduction_context *context, struct error *error)
{
    struct parameters parameters = without_disk(context);
    text_buffer program = {0};
    workload_terms(&program, "l", TERM_TUPLES, (struct tree_shape){4, 30, 0});
    workload_terms(&program, "r", TERM_TUPLES, (struct tree_shape){4, 30, 1});
    json_t *rows = add_rows(context);
    text_format(context->page,
                "%d x %d random terms, four deep, with 30%% variables.\n\n"
                "elements   ring: cycles  speed-up   network: cycles  speed-up\n",
                TERM_TUPLES, TERM_TUPLES);

    uint64_t cycles[UE_ELEMENTS][2] = {0};
    bool ok = true;
    for (uint32_t n = 0; ok && n < UE_ELEMENTS; n++) {
        for (uint32_t topology = 0; ok && topology < 2; topology++) {
            parameters.ue.elements = n + 1;
            parameters.ue.topology = topology;
            json_t *run = join_experiment(context, &ue_engine, &parameters,
                                          text_terminate(&program), "l(T), r(T)", NULL, error);
            cycles[n][topology] = statistics_get(run, "cycles");
            ok = run != NULL;
            json_decref(run);
        }
        uint64_t ring = cycles[n][TOPOLOGY_RING];
        uint64_t network = cycles[n][TOPOLOGY_NETWORK];
        text_format(context->page, "%8" PRIu32 "%15s%10.2f%18s%10.2f\n", n + 1,
                    figure_count(ring).text, ratio(cycles[0][TOPOLOGY_RING], ring),
                    figure_count(network).text, ratio(cycles[0][TOPOLOGY_NETWORK], network));
        json_array_append_new(rows,
                              json_pack("{sisIsI}", "elements", (int)n + 1, "ring_cycles",
                                        (json_int_t)ring, "network_cycles", (json_int_t)network));
    }
    const uint64_t *most = cycles[UE_ELEMENTS - 1];
    text_format(&context->summary,
                "%d elements are %.1f times as fast as one on the ring, %.1f on the network",
                UE_ELEMENTS, ratio(cycles[0][TOPOLOGY_RING], most[TOPOLOGY_RING]),
                ratio(cycles[0][TOPOLOGY_NETWORK], most[TOPOLOGY_NETWORK]));
    VECTOR_FREE(program);
    return ok;
}

bool show_elements_on_formulas(struct reproduction_context *context, struct error *error)
{
    struct parameters parameters = without_disk(context);
    text_buffer program = {0};
    workload_formulas(&program, "thm", FORMULAS);
    json_t *rows = json_array();
    json_object_set_new(context->statistics, "elements", rows);
    text_format(context->page,
                "\nWhat more elements buy on %d formulas like a proof's: thm(i(A,B)), thm(A)\n"
                "%10s%12s%17s\n",
                FORMULAS, "elements", "cycles", "output busy in");
    bool ok = true;
    for (uint32_t n = 1; ok && n <= UE_ELEMENTS; n *= 2) {
        parameters.ue.elements = n;
        json_t *run = join_experiment(context, &ue_engine, &parameters, text_terminate(&program),
                                      "thm(i(A,B)), thm(A)", NULL, error);
        uint64_t cycles = statistics_get(run, "cycles");
        text_format(context->page, "%10" PRIu32 "%12s%17s\n", n, figure_count(cycles).text,
                    figure_share(statistics_get(run, "units.postprocess.busy"), cycles).text);
        json_array_append_new(
            rows, json_pack("{sisI}", "elements", (int)n, "cycles", (json_int_t)cycles));
        ok = run != NULL;
        json_decref(run);
    }
    VECTOR_FREE(program);
    return ok;
}

bool reproduce_engines(struct reproduction_context *context, struct error *error)
{
    struct parameters parameters = without_disk(context);
    text_buffer program = {0};
    workload_tree(&program, "e", TREE_TUPLES);
    json_t *rows = add_rows(context);
    text_format(
        context->page,
        "e(A,B), e(B,C) on a random tree of %s edges. The control processor's time counts.\n\n"
        "engines   simulated time  speed-up   join jobs\n",
        figure_count(TREE_TUPLES).text);

    uint64_t times_ns[MAX_ENGINES] = {0};
    bool ok = true;
    for (uint32_t n = 0; ok && n < MAX_ENGINES; n++) {
        parameters.ue.engines = n + 1;
        json_t *run = join_experiment(context, &ue_engine, &parameters, text_terminate(&program),
                                      "e(A,B), e(B,C)", NULL, error);
        times_ns[n] = statistics_get(run, "sim_time_ns");
        text_format(context->page, "%7" PRIu32 "%17s%10.2f%12" PRIu64 "\n", n + 1,
                    figure_time(times_ns[n]).text, ratio(times_ns[0], times_ns[n]),
                    statistics_get(run, "control_processor.join_jobs"));
        json_array_append_new(rows, json_pack("{sisI}", "engines", (int)n + 1, "sim_time_ns",
                                              (json_int_t)times_ns[n]));
        ok = run != NULL;
        json_decref(run);
    }
    text_format(&context->summary, "%d engines are %.1f times as fast as one", MAX_ENGINES,
                ratio(times_ns[0], times_ns[MAX_ENGINES - 1]));
    VECTOR_FREE(program);
    return ok;
}
