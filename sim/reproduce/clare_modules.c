/* The paper's Prolog keeps small modules in memory, and leaves large ones on the disk. */
#include "models/support/figures.h"
#include "sim/clare/engine.h"
#include "sim/reproduce/experiment.h"
#include "sim/reproduce/workloads.h"

enum {
    FACTS = 8000,
    SMALL_BYTES = 2048,
};

static const char rules[] = "anc(X,Y) :- e(X,Y).\n"
                            "anc(X,Y) :- e(X,Z), anc(Z,Y).\n"
                            "app([],L,L).\n"
                            "app([H|T],L,[H|R]) :- app(T,L,R).\n";

static const char *const queries[] = {"app(X,Y,[a,b,c,d,e,f,g,h])", "anc(4321,A)"};

static bool solve_with(struct reproduction_context *context, const char *program, const char *query,
                       uint32_t small_bytes, json_t *row, struct error *error)
{
    struct parameters parameters = *context->parameters;
    parameters.clare.small_module_bytes = small_bytes;
    json_t *run = experiment_run(
        &(struct experiment){&clare_engine, QUERY_SOLVE, &parameters, program, query, NULL},
        context, error);
    uint64_t sectors = statistics_get(run, "disk.sectors");
    uint64_t time_ns = statistics_get(run, "sim_time_ns");
    text_format(context->page, "%10s%13s", figure_count(sectors).text, figure_time(time_ns).text);
    json_object_set_new(
        row, small_bytes ? "in_memory" : "on_disk",
        json_pack("{sI sI}", "sectors", (json_int_t)sectors, "sim_time_ns", (json_int_t)time_ns));
    json_decref(run);
    return run != NULL;
}

bool reproduce_modules(struct reproduction_context *context, struct error *error)
{
    text_buffer program = {0};
    text_append_string(&program, rules);
    workload_tree(&program, "e", FACTS);
    text_format(
        context->page,
        "`solve` on these rules and %s facts of e, with clare.small_module_bytes at 0 and "
        "at %d.\nThe facts stay on the disk either way.\n\n%s\n%51s%23s\n%-28s%10s%13s%10s%13s\n",
        figure_count(FACTS).text, SMALL_BYTES, rules, "rules on the disk", "rules in memory",
        "query", "sectors", "time", "sectors", "time");
    text_append_string(&context->summary, "with its rules in memory, solve is");
    bool ok = true;
    for (size_t i = 0; ok && i < COUNT_OF(queries); i++) {
        json_t *row = json_object();
        json_object_set_new(context->statistics, queries[i], row);
        text_format(context->page, "%-28s", queries[i]);
        ok = solve_with(context, text_terminate(&program), queries[i], 0, row, error) &&
             solve_with(context, program.items, queries[i], SMALL_BYTES, row, error);
        text_append_string(context->page, "\n");
        text_format(&context->summary, "%s %.1f", i ? " and" : "",
                    (double)statistics_get(row, "on_disk.sim_time_ns") /
                        (double)statistics_get(row, "in_memory.sim_time_ns"));
    }
    text_append_string(&context->summary, " times as fast on two queries");
    VECTOR_FREE(program);
    return ok;
}
