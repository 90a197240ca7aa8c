/* What a second preprocess and sort unit buys. */
#include "models/support/figures.h"
#include "sim/reproduce/experiment.h"
#include "sim/reproduce/workloads.h"

#define ROW "%-32s%12s%12s%8s\n"

static const struct trial {
    const char *name, *key;
    uint32_t edges; /* or 0, for formulas */
} trials[] = {
    {"A tree of 300 edges", "small_tree", 300},
    {"A tree of 4,000 edges", "tree", 4000},
    {"A tree of 10,000 edges", "large_tree", 10000},
    {"60 formulas, with many answers", "formulas", 0},
};

enum {
    FORMULAS = 60
};

/* Sets the share of the cycles that is left with two sorters. */
static bool run_trial(struct reproduction_context *context, const struct trial *trial,
                      struct figure *share, struct error *error)
{
    text_buffer program = {0};
    if (trial->edges > 0) {
        workload_tree(&program, "e", trial->edges);
    } else {
        workload_formulas(&program, "thm", FORMULAS);
    }
    const char *query = trial->edges > 0 ? "e(A,B), e(B,C)" : "thm(i(A,B)), thm(A)";
    struct parameters parameters = *context->parameters;
    uint64_t cycles[2] = {0};
    bool ok = true;
    for (uint32_t sorters = 1; ok && sorters <= 2; sorters++) {
        parameters.ue.sorters = sorters;
        json_t *run = experiment_without_microcode(
            &(struct experiment){&ue_engine, QUERY_JOIN, &parameters, text_terminate(&program),
                                 query, NULL},
            context, error);
        ok = run != NULL;
        cycles[sorters - 1] = ok ? statistics_get(run, "cycles") : 0;
        json_decref(run);
    }
    VECTOR_FREE(program);
    if (ok) {
        *share = figure_share(cycles[1], cycles[0]);
        text_format(context->page, ROW, trial->name, figure_count(cycles[0]).text,
                    figure_count(cycles[1]).text, share->text);
        json_object_set_new(context->statistics, trial->key,
                            json_pack("{sIsI}", "one_sorter_cycles", (json_int_t)cycles[0],
                                      "two_sorters_cycles", (json_int_t)cycles[1]));
    }
    return ok;
}

bool reproduce_sorters(struct reproduction_context *context, struct error *error)
{
    text_format(context->page,
                "Cycles to join a relation with itself. The second sorter takes a relation\n"
                "that fits one batch, which then needs no job of its own.\n\n" ROW,
                "", "one sorter", "two", "share");
    struct figure shares[COUNT_OF(trials)] = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < COUNT_OF(trials); i++) {
        ok = run_trial(context, &trials[i], &shares[i], error);
    }
    text_format(&context->summary, "a join of 4,000 edges takes %s of the cycles, of 10,000 %s",
                shares[1].text, shares[2].text);
    return ok;
}
