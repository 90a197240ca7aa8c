/* Sections 5 and 6 of TR-402 make claims without data, so the terms here are this project's. */
#include "models/query/input.h"
#include "models/software/generality.h"
#include "models/support/figures.h"
#include "sim/reproduce/claim.h"
#include "sim/reproduce/experiment.h"
#include "sim/reproduce/workloads.h"
#include "sim/software/engines.h"

enum {
    TUPLES = 200,
    PAIRS = TUPLES * TUPLES,
    CLAIMED_LEAST_PERCENT = 80,
};

static const struct workload {
    const char *name;
    struct tree_shape shape;
    bool is_varied;
} workloads[] = {
    {"plain, depth 3, 5%", {3, 5, 0}, false},   {"plain, depth 4, 20%", {4, 20, 0}, false},
    {"varied, depth 3, 5%", {3, 5, 0}, true},   {"varied, depth 3, 20%", {3, 20, 0}, true},
    {"varied, depth 5, 20%", {5, 20, 0}, true}, {"varied, depth 5, 40%", {5, 40, 0}, true},
};

static const char legend[] =
    "\nThe percentage is the chance that a subterm is a variable. Plain trees differ only in "
    "their\n"
    "leaves and repeat no variable; varied ones have two functors and three variables.\n";

/* `name` has no f and no underscore. */
static void write_relation(text_buffer *program, const char *name, const struct workload *workload,
                           uint32_t seed)
{
    struct tree_shape shape = workload->shape;
    shape.seed = seed;
    size_t start = program->count;
    workload_terms(program, name, TUPLES, shape);
    for (size_t i = start; workload->is_varied && i < program->count; i++) {
        if (program->items[i] == 'f') {
            program->items[i] = "fg"[number_mix(i) % 2];
        } else if (program->items[i] == '_') {
            program->items[i] = "XYZ"[number_mix(i) % 3];
        }
    }
}

/* Every term must come back from its substitutions as it went in. */
static bool weigh_order(const struct predicate *relation, struct index_counts *counts,
                        struct error *error)
{
    struct generality *order = generality_create(counts);
    for (uint32_t row = 0; row < relation->clauses.count; row++) {
        generality_insert(order, row, relation->clauses.items[row].term);
    }
    cell_vector rebuilt = {0};
    bool ok = true;
    for (uint32_t row = 0; ok && row < relation->clauses.count; row++) {
        const struct cell *term = relation->clauses.items[row].term;
        generality_rebuild(order, order->node_of.items[row], &rebuilt);
        ok = (rebuilt.count == term->size &&
              memcmp(rebuilt.items, term, term->size * sizeof *term) == 0) ||
             error_set(error, STATUS_CHECK_FAILED, "term %u was rebuilt wrongly", row + 1);
    }
    generality_count_storage(order, counts);
    generality_destroy(order);
    VECTOR_FREE(rebuilt);
    return ok;
}

static bool weigh_workload(const struct workload *workload, struct index_counts *counts,
                           struct error *error)
{
    struct knowledge_base *base = knowledge_base_new(stderr);
    text_buffer program = {0};
    query_vector queries = {0};
    write_relation(&program, "t", workload, 0);
    bool ok = knowledge_base_load_text(base, "storage", text_terminate(&program), error) &&
              query_parse(base, "t(_)", &queries, error) &&
              weigh_order(queries.items[0].goals.items[0].predicate, counts, error);
    queries_free(&queries);
    VECTOR_FREE(program);
    knowledge_base_free(base);
    return ok;
}

bool reproduce_storage(struct reproduction_context *context, struct error *error)
{
    text_format(context->page,
                "Cells for the distinct ones of %d random trees, each rebuilt and compared. "
                "Pointers are not counted.\n\n%-26s%10s%16s%12s\n",
                TUPLES, "trees", "terms", "substitutions", "all links");
    size_t savings[2] = {0};
    for (size_t i = 0; i < COUNT_OF(workloads); i++) {
        struct index_counts counts = {0};
        if (!weigh_workload(&workloads[i], &counts, error)) {
            return false;
        }
        savings[0] += counts.substitution_cells < counts.term_cells;
        savings[1] += counts.link_cells < counts.term_cells;
        text_format(context->page, "%-26s%10s%16s%12s\n", workloads[i].name,
                    figure_count(counts.term_cells).text,
                    figure_count(counts.substitution_cells).text,
                    figure_count(counts.link_cells).text);
        json_object_set_new(context->statistics, workloads[i].name,
                            json_pack("{sIsIsI}", "term_cells", (json_int_t)counts.term_cells,
                                      "substitution_cells", (json_int_t)counts.substitution_cells,
                                      "link_cells", (json_int_t)counts.link_cells));
    }
    text_append_string(context->page, legend);
    text_format(&context->summary,
                "of %zu relations, one link a term saves cells in %zu, and all links in %zu",
                COUNT_OF(workloads), savings[0], savings[1]);
    return true;
}

struct filtering {
    uint64_t candidates, answers;
};

static bool filter_workload(struct reproduction_context *context, const struct engine *engine,
                            const struct workload *workload, struct filtering *filtering,
                            struct error *error)
{
    text_buffer program = {0};
    write_relation(&program, "l", workload, 0);
    write_relation(&program, "r", workload, 1);
    json_t *run = join_experiment(context, engine, context->parameters, text_terminate(&program),
                                  "l(T), r(T)", NULL, error);
    *filtering =
        (struct filtering){statistics_get(run, "candidates"), statistics_get(run, "answers")};
    json_decref(run);
    VECTOR_FREE(program);
    return run != NULL;
}

static void show_filtering(text_buffer *page, struct filtering filtering)
{
    text_format(page, "%11s%11s",
                figure_share(PAIRS - filtering.candidates, PAIRS - filtering.answers).text,
                figure_share(filtering.answers, filtering.candidates).text);
}

bool reproduce_outlines(struct reproduction_context *context, struct error *error)
{
    text_format(context->page,
                "Joins of %d by %d random trees. Eliminated: of the pairs that do not unify.\n"
                "Precision: the candidates that do.\n\n%-26s%22s%22s\n%-26s%11s%11s%11s%11s\n",
                TUPLES, TUPLES, "", "outlines", "prefixes", "trees", "eliminated", "precision",
                "eliminated", "precision");
    double least = 100;
    double most = 0;
    size_t accurate = 0;
    for (size_t i = 0; i < COUNT_OF(workloads); i++) {
        struct filtering outlines;
        struct filtering prefixes;
        if (!filter_workload(context, &outline_engine, &workloads[i], &outlines, error) ||
            !filter_workload(context, &prefix_net_engine, &workloads[i], &prefixes, error)) {
            return false;
        }
        double percent =
            100.0 * (double)(PAIRS - outlines.candidates) / (double)(PAIRS - outlines.answers);
        least = percent < least ? percent : least;
        most = percent > most ? percent : most;
        accurate += percent >= CLAIMED_LEAST_PERCENT;
        text_format(context->page, "%-26s", workloads[i].name);
        show_filtering(context->page, outlines);
        show_filtering(context->page, prefixes);
        text_append_string(context->page, "\n");
        json_object_set_new(context->statistics, workloads[i].name,
                            json_pack("{sIsIsIsI}", "pairs", (json_int_t)PAIRS, "outlines",
                                      (json_int_t)outlines.candidates, "prefixes",
                                      (json_int_t)prefixes.candidates, "unified",
                                      (json_int_t)outlines.answers));
    }
    text_format(context->page,
                "%sThe paper gives neither its outlines nor its test cases: these are a "
                "reconstruction.\n\n",
                legend);
    judge_usual_claim(context, (struct claim){.text = "Outlines usually eliminate 80% or more"},
                      accurate, COUNT_OF(workloads));
    text_format(
        &context->summary,
        "reconstructed outlines eliminate %.0f-%.0f%%, and %d%% or more in %zu of %zu joins", least,
        most, CLAIMED_LEAST_PERCENT, accurate, COUNT_OF(workloads));
    return true;
}
