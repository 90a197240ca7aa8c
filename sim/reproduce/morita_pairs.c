/* Which pairs the pair generation unit omits, in each order. */
#include <inttypes.h>

#include "models/support/figures.h"
#include "models/term/linearise.h"
#include "sim/reproduce/claim.h"
#include "sim/reproduce/experiment.h"
#include "sim/reproduce/workloads.h"

static const enum term_order orders[] = {ORDER_FAMILY, ORDER_LEVEL};

/* These terms are this project's, not the figure's. */
static const char *const terms[] = {
    "X",         "f(X,Y)",    "f(X,a)",    "f(g(X),a)", "f(g(X),b)",
    "f(g(a),X)", "f(g(b),X)", "f(g(a),a)", "f(a,X)",    "g(X)",
};

static json_t *join_in_order(struct reproduction_context *context, enum term_order order,
                             text_buffer *program, struct error *error)
{
    struct parameters parameters = *context->parameters;
    parameters.ue.order = order;
    return join_experiment(context, &ue_engine, &parameters, text_terminate(program), "l(T), r(T)",
                           NULL, error);
}

/* Each cell is a join of its own, so that the engine's counts say what became of that pair. */
static bool draw_row(struct reproduction_context *context, enum term_order order, size_t row,
                     json_t *matrix, struct error *error)
{
    char marks[COUNT_OF(terms) + 1] = "";
    text_buffer program = {0};
    bool ok = true;
    for (size_t column = 0; ok && column < COUNT_OF(terms); column++) {
        program.count = 0;
        text_format(&program, "l(%s). r(%s).", terms[row], terms[column]);
        json_t *run = join_in_order(context, order, &program, error);
        ok = run != NULL;
        marks[column] = ".o#"[statistics_get(run, "candidates") + statistics_get(run, "answers")];
        text_format(context->page, " %c", marks[column]);
        json_decref(run);
    }
    json_array_append_new(matrix, json_string(marks));
    VECTOR_FREE(program);
    return ok;
}

static bool draw_matrices(struct reproduction_context *context, struct error *error)
{
    json_t *matrices = json_pack("{s[]s[]}", "family", "level");
    json_object_set_new(context->statistics, "matrix", matrices);
    text_format(context->page,
                "In the manner of Figure 4: # unifies, o is kept in vain, . is omitted.\n\n"
                "%14s %-23s %s\n%13s",
                "", "family (left-most)", "level (outer-most)", "");
    for (size_t i = 0; i < 2 * COUNT_OF(terms); i++) {
        text_format(context->page, "%s %zu",
                    i == COUNT_OF(terms) ? "     "
                    : i                  ? ""
                                         : " ",
                    i % COUNT_OF(terms));
    }
    bool ok = true;
    for (size_t row = 0; ok && row < COUNT_OF(terms); row++) {
        text_format(context->page, "\n%zu  %-11s", row, terms[row]);
        for (size_t i = 0; ok && i < COUNT_OF(orders); i++) {
            text_append_string(context->page, i ? "     " : "");
            ok = draw_row(context, orders[i], row,
                          json_object_get(matrices, order_names[orders[i]]), error);
        }
    }
    return ok;
}

enum {
    TUPLES = 60
};

static void write_workload(size_t which, text_buffer *program)
{
    static const char *const patterns[] = {"%s(f(g(%" PRIu32 "),_)).", "%s(f(g(_),%" PRIu32 "))."};
    for (uint32_t side = 0; side < 2; side++) {
        const char *name = side ? "r" : "l";
        for (uint32_t i = 0; which < COUNT_OF(patterns) && i < TUPLES; i++) {
            text_format(program, patterns[which], name, i);
            text_append_string(program, "\n");
        }
        if (which >= COUNT_OF(patterns)) {
            workload_terms(program, name, TUPLES,
                           (struct tree_shape){3, which == 2 ? 5 : 20, side});
        }
    }
}

static bool compare_orders(struct reproduction_context *context, struct error *error)
{
    static const char *const workloads[] = {"f(g(N),X)", "f(g(X),N)", "trees, 5% variables",
                                            "trees, 20% variables"};
    json_t *rows = json_array();
    json_object_set_new(context->statistics, "kept", rows);
    text_format(context->page, "\n\nPairs kept, of %s:\n\n%-24s%10s%10s%10s\n",
                figure_count((uint64_t)TUPLES * TUPLES).text, "keys", "family", "level", "unified");
    size_t wins[2] = {0};
    for (size_t i = 0; i < COUNT_OF(workloads); i++) {
        text_buffer program = {0};
        write_workload(i, &program);
        json_t *family = join_in_order(context, ORDER_FAMILY, &program, error);
        json_t *level = family ? join_in_order(context, ORDER_LEVEL, &program, error) : NULL;
        uint64_t by_family = statistics_get(family, "candidates");
        uint64_t by_level = statistics_get(level, "candidates");
        uint64_t unified = statistics_get(level, "answers");
        json_decref(family);
        json_decref(level);
        VECTOR_FREE(program);
        if (!level) {
            return false;
        }
        wins[ORDER_FAMILY] += by_family < by_level;
        wins[ORDER_LEVEL] += by_level < by_family;
        text_format(context->page, "%-24s%10s%10s%10s\n", workloads[i],
                    figure_count(by_family).text, figure_count(by_level).text,
                    figure_count(unified).text);
        json_array_append_new(rows, json_pack("{sssIsIsI}", "keys", workloads[i], "family",
                                              (json_int_t)by_family, "level", (json_int_t)by_level,
                                              "unified", (json_int_t)unified));
    }
    text_append_string(context->page, "\n");
    judge_usual_claim(context,
                      (struct claim){"Level order omits more pairs in general", "true in 1 of 4",
                                     "It stops at the shallowest variable, before deep symbols "
                                     "that family order has read by then."},
                      wins[ORDER_LEVEL], COUNT_OF(workloads));
    text_format(&context->summary, "of %zu joins, level order omits more in %zu and family in %zu",
                COUNT_OF(workloads), wins[ORDER_LEVEL], wins[ORDER_FAMILY]);
    return true;
}

bool reproduce_pairs(struct reproduction_context *context, struct error *error)
{
    return draw_matrices(context, error) && compare_orders(context, error);
}
