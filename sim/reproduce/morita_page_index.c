/* What the term order buys as an index: of a relation's pages on the disk, and of a kept run's. */
#include "models/support/figures.h"
#include "sim/reproduce/experiment.h"
#include "sim/reproduce/workloads.h"

enum {
    EDGES = 20000
};

#define ROW "%-44s%9s%12s%14s\n"

static const struct trial {
    const char *name, *key;
    enum query_kind kind;
    const char *query, *parameter, *statistic;
} trials[] = {
    {"One key", "one_key", QUERY_SELECT, "e(7777,_)", "ue.clustered", "disk.sectors"},
    {"A join with 3 keys", "few_keys", QUERY_JOIN, "few(K), e(K,_)", "ue.clustered",
     "disk.sectors"},
    {"A second argument", "second_argument", QUERY_SELECT, "e(_,7777)", "ue.clustered",
     "disk.sectors"},
    {"A node's ancestors", "ancestors", QUERY_SOLVE, "above(19999,_)", "ue.skip_pages", "cycles"},
};

/* Sets the share of the statistic that is left with the parameter on. */
static bool run_trial(struct reproduction_context *context, const struct trial *trial,
                      const char *program, struct figure *share, struct error *error)
{
    struct parameters parameters = *context->parameters;
    uint64_t figures[2] = {0};
    json_t *entry = json_object();
    json_object_set_new(context->statistics, trial->key, entry);
    for (int on = 0; on < 2; on++) {
        parameters_set(&parameters, trial->parameter, switch_names[on], "", error);
        json_t *run = experiment_without_microcode(
            &(struct experiment){&ue_engine, trial->kind, &parameters, program, trial->query, NULL},
            context, error);
        if (!run) {
            return false;
        }
        uint64_t sectors = statistics_get(run, "disk.sectors");
        uint64_t cycles = statistics_get(run, "cycles");
        uint64_t time_ns = statistics_get(run, "sim_time_ns");
        figures[on] = statistics_get(run, trial->statistic);
        json_decref(run);
        char name[FIGURE_SIZE];
        snprintf(name, sizeof name, "%-21s%s=%s", on ? "" : trial->name, trial->parameter,
                 switch_names[on]);
        text_format(context->page, ROW, name, figure_count(sectors).text, figure_count(cycles).text,
                    figure_time(time_ns).text);
        json_object_set_new(entry, switch_names[on],
                            json_pack("{sIsIsI}", "sectors", (json_int_t)sectors, "cycles",
                                      (json_int_t)cycles, "sim_time_ns", (json_int_t)time_ns));
    }
    *share = figure_share(figures[1], figures[0]);
    return true;
}

bool reproduce_page_index(struct reproduction_context *context, struct error *error)
{
    text_buffer program = {0};
    workload_tree(&program, "e", EDGES);
    text_append_string(&program, "few(5). few(9000). few(15000).\n"
                                 "above(X,Y) :- e(X,Y). above(X,Y) :- e(X,Z), above(Z,Y).\n");
    text_format(
        context->page,
        "On a random tree of %s edges e(Child,Parent). The order starts with the first\n"
        "argument, so it is no help with the second. The index's own sectors count.\n\n" ROW,
        figure_count(EDGES).text, "", "sectors", "cycles", "time");
    struct figure shares[COUNT_OF(trials)] = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < COUNT_OF(trials); i++) {
        ok = run_trial(context, &trials[i], text_terminate(&program), &shares[i], error);
    }
    text_format(&context->summary,
                "one key takes %s of the sectors, and its ancestors %s of the cycles",
                shares[0].text, shares[COUNT_OF(trials) - 1].text);
    VECTOR_FREE(program);
    return ok;
}
