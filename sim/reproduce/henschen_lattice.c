/* What the generality order of TR-402 buys. The paper has no data, so the terms are this project's.
 */
#include "models/support/figures.h"
#include "sim/reproduce/experiment.h"
#include "sim/reproduce/lattice_workloads.h"
#include "sim/software/engines.h"

static bool show_pairs(struct reproduction_context *context,
                       const struct lattice_workload *workload, const struct engine *engine,
                       bool has_tree, struct error *error)
{
    struct parameters parameters = *context->parameters;
    parameters.lattice.tree = has_tree;
    json_t *run = lattice_workload_run(context, workload, engine, &parameters, error);
    uint64_t rejections = statistics_get(run, "software.tree_rejections");
    uint64_t tried = statistics_get(run, "software.key_pairs");
    uint64_t derived = statistics_get(run, "software.derived");
    uint64_t unified = statistics_get(run, "software.unified");
    uint64_t time_ns = statistics_get(run, "sim_time_ns");
    text_format(context->page, "%-10s%-12s%-6s%11s%10s%10s%13s\n", workload->name, engine->name,
                has_tree ? "on" : "off", figure_count(rejections).text, figure_count(tried).text,
                figure_share(derived, unified).text, figure_time(time_ns).text);
    json_array_append_new(json_object_get(context->statistics, "rows"),
                          json_pack("{ss ss sb sI sI sI sI sI}", "workload", workload->name,
                                    "engine", engine->name, "tree", has_tree, "tree_rejections",
                                    (json_int_t)rejections, "key_pairs", (json_int_t)tried,
                                    "derived", (json_int_t)derived, "unified", (json_int_t)unified,
                                    "sim_time_ns", (json_int_t)time_ns));
    json_decref(run);
    return run != NULL;
}

/* Of the last two rows. */
static double tree_gain(const json_t *rows)
{
    size_t count = json_array_size(rows);
    return (double)statistics_get(json_array_get(rows, count - 1), "sim_time_ns") /
           (double)statistics_get(json_array_get(rows, count - 2), "sim_time_ns");
}

bool reproduce_lattice_tree(struct reproduction_context *context, struct error *error)
{
    json_t *rows = json_array();
    json_object_set_new(context->statistics, "rows", rows);
    text_format(context->page,
                "Both lattice engines take their first pairs from a discrimination tree, which the "
                "paper does not\nhave. With lattice.tree=off the order works alone. Pairs are of "
                "distinct keys, and the relations\nstart in memory. A derived unifier came from a "
                "neighbouring pair's.\n\n%-10s%-12s%-6s%11s%10s%10s%13s\n",
                "workload", "engine", "tree", "ruled out", "tried", "derived", "time");
    text_append_string(&context->summary, "the tree speeds up the top-down join by");
    for (size_t i = 0; i < LATTICE_WORKLOADS; i++) {
        const struct lattice_workload *workload = &lattice_workloads[i];
        if (!show_pairs(context, workload, &lattice_engine, true, error) ||
            !show_pairs(context, workload, &lattice_engine, false, error)) {
            return false;
        }
        text_format(&context->summary, "%s %s (%s)", i ? "," : "",
                    figure_ratio(tree_gain(rows)).text, workload->name);
        if (!show_pairs(context, workload, &lattice_up_engine, true, error) ||
            !show_pairs(context, workload, &lattice_up_engine, false, error)) {
            return false;
        }
    }
    lattice_workloads_explain(context->page);
    return true;
}

/* Leaves in `gain` the speed-up of the permanent lattice. */
static bool show_permanence(struct reproduction_context *context,
                            const struct lattice_workload *workload, double *gain,
                            struct error *error)
{
    json_t *row = json_object();
    json_object_set_new(context->statistics, workload->name, row);
    for (uint32_t is_permanent = 0; is_permanent < 2; is_permanent++) {
        struct parameters parameters = *context->parameters;
        parameters.lattice.permanent = is_permanent;
        json_t *run = lattice_workload_run(context, workload, &lattice_engine, &parameters, error);
        if (!run) {
            return false;
        }
        uint64_t before = statistics_get(run, "software.permanent_steps");
        uint64_t during = statistics_get(run, "software.build_steps");
        uint64_t cells = statistics_get(run, "software.term_cells");
        uint64_t time_ns = statistics_get(run, "sim_time_ns");
        text_format(context->page, "%-10s%-11s%12s%13s%12s%13s\n", workload->name,
                    is_permanent ? "permanent" : "its own", figure_count(before).text,
                    figure_count(during).text, figure_count(cells).text, figure_time(time_ns).text);
        json_object_set_new(row, is_permanent ? "permanent" : "own",
                            json_pack("{sI sI sI sI}", "permanent_steps", (json_int_t)before,
                                      "build_steps", (json_int_t)during, "term_cells",
                                      (json_int_t)cells, "sim_time_ns", (json_int_t)time_ns));
        json_decref(run);
    }
    *gain = (double)statistics_get(row, "own.sim_time_ns") /
            (double)statistics_get(row, "permanent.sim_time_ns");
    return true;
}

bool reproduce_sublattices(struct reproduction_context *context, struct error *error)
{
    text_format(context->page,
                "The top-down join builds each relation's order, or with lattice.permanent=on "
                "extracts it from one\nlattice that was made before. The relations start in "
                "memory. The cells are those of the terms kept.\n\n%-10s%-11s%12s%13s%12s%13s\n",
                "workload", "lattice", "steps before", "in the join", "cells", "time");
    text_append_string(&context->summary, "a permanent lattice speeds up a first join by");
    for (size_t i = 0; i < LATTICE_WORKLOADS; i++) {
        double gain;
        if (!show_permanence(context, &lattice_workloads[i], &gain, error)) {
            return false;
        }
        text_format(&context->summary, "%s %s (%s)", i ? "," : "", figure_ratio(gain).text,
                    lattice_workloads[i].name);
    }
    lattice_workloads_explain(context->page);
    return true;
}
