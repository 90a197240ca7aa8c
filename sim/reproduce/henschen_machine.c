/* The machine that TR-402 envisions, against Morita's engine. The paper gives no times. */
#include <math.h>

#include "models/support/figures.h"
#include "sim/reproduce/experiment.h"
#include "sim/reproduce/lattice_workloads.h"
#include "sim/software/engines.h"

static const uint32_t pool_sizes[] = {1, 2, 4, 8, 16};

/* On the same pairs. */
struct unit_rate {
    uint64_t cycles, symbols;
};

static void show_rate(text_buffer *page, const char *name, struct unit_rate rate)
{
    text_format(page, "%-10s%14s%10s%17.0f\n", name, figure_count(rate.cycles).text,
                figure_count(rate.symbols).text,
                100.0 * (double)rate.cycles / (double)rate.symbols);
}

/* Runs Morita's engine, and starts the workload's row with its time. */
static bool measure_rtl(struct reproduction_context *context,
                        const struct lattice_workload *workload, struct unit_rate *total,
                        struct error *error)
{
    struct parameters parameters = *context->parameters;
    parameters.index.order = parameters.ue.order;
    json_t *rtl = lattice_workload_run(context, workload, &ue_engine, &parameters, error);
    json_t *software =
        rtl ? lattice_workload_run(context, workload, &sort_engine, &parameters, error) : NULL;
    struct unit_rate rate = {statistics_get(rtl, "units.unification.busy"),
                             statistics_get(software, "software.unify_steps")};
    show_rate(context->page, workload->name, rate);
    total->cycles += rate.cycles;
    total->symbols += rate.symbols;
    json_object_set_new(
        json_object_get(context->statistics, "workloads"), workload->name,
        json_pack("{sI s[]}", "ue_ns", (json_int_t)statistics_get(rtl, "sim_time_ns"), "pools"));
    json_decref(rtl);
    json_decref(software);
    return software != NULL;
}

static bool show_unit_rate(struct reproduction_context *context, struct error *error)
{
    text_format(
        context->page,
        "TR-402's machine is a model with no RTL. Its cost for a symbol comes from the "
        "cycles in which the\nRTL's unification unit is busy, and the symbols that the sort "
        "engine handles to unify the same pairs.\n\n%-10s%14s%10s%17s\n",
        "workload", "busy cycles", "symbols", "for 100 symbols");
    struct unit_rate total = {0};
    for (size_t i = 0; i < LATTICE_WORKLOADS; i++) {
        if (!measure_rtl(context, &lattice_workloads[i], &total, error)) {
            return false;
        }
    }
    show_rate(context->page, "all", total);
    text_format(context->page, "\nThe model runs with lattice.cycles_per_hundred_symbols=%u.\n",
                context->parameters->lattice.cycles_per_hundred_symbols);
    json_object_set_new(
        context->statistics, "cycles_per_hundred_symbols",
        json_integer(llround(100.0 * (double)total.cycles / (double)total.symbols)));
    return true;
}

static bool show_pools(struct reproduction_context *context,
                       const struct lattice_workload *workload, struct error *error)
{
    json_t *row =
        json_object_get(json_object_get(context->statistics, "workloads"), workload->name);
    uint64_t ue_ns = statistics_get(row, "ue_ns");
    text_format(context->page, "\n%-10s%12s", workload->name, figure_time(ue_ns).text);
    struct parameters parameters = *context->parameters;
    uint64_t time_ns = 0;
    for (size_t i = 0; i < COUNT_OF(pool_sizes); i++) {
        parameters.lattice.processors = pool_sizes[i];
        json_t *run = lattice_workload_run(context, workload, &lattice_engine, &parameters, error);
        if (!run) {
            return false;
        }
        time_ns = statistics_get(run, "sim_time_ns");
        text_format(context->page, "%12s", figure_time(time_ns).text);
        json_array_append_new(json_object_get(row, "pools"),
                              json_pack("{si sI}", "processors", (int)pool_sizes[i], "sim_time_ns",
                                        (json_int_t)time_ns));
        json_decref(run);
    }
    text_format(&context->summary, "%s %s (%s)", workload == lattice_workloads ? "" : ",",
                figure_ratio((double)ue_ns / (double)time_ns).text, workload->name);
    return true;
}

bool reproduce_lattice_pool(struct reproduction_context *context, struct error *error)
{
    json_object_set_new(context->statistics, "workloads", json_object());
    if (!show_unit_rate(context, error)) {
        return false;
    }
    text_format(
        context->page,
        "\nTimes with the relations in memory. The permanent lattice is taken to exist, "
        "while Morita's engine sorts.\n\n%22s  TR-402's machine, by lattice.processors\n%-10s%12s",
        "Morita's", "workload", "engine");
    for (size_t i = 0; i < COUNT_OF(pool_sizes); i++) {
        text_format(context->page, "%12u", pool_sizes[i]);
    }
    text_format(&context->summary, "a model with %u engines, over Morita's engine:",
                pool_sizes[COUNT_OF(pool_sizes) - 1]);
    for (size_t i = 0; i < LATTICE_WORKLOADS; i++) {
        if (!show_pools(context, &lattice_workloads[i], error)) {
            return false;
        }
    }
    text_append_string(context->page, "\n");
    lattice_workloads_explain(context->page);
    return true;
}
