/* The worked trace and the evaluation of TR-401. The paper plots times on its own prototype; it
 * says that they follow the comparisons, which are counted here. */
#include <inttypes.h>
#include <math.h>

#include "models/support/figures.h"
#include "sim/reproduce/claim.h"
#include "sim/reproduce/experiment.h"
#include "sim/software/engines.h"

struct search_cost {
    uint64_t comparisons, backtracks, tuple_cells, index_cells, index_steps;
};

static bool measure(struct reproduction_context *context, enum trie_form form, const char *program,
                    const char *query, struct search_cost *cost, struct error *error)
{
    struct parameters parameters = *context->parameters;
    parameters.index.trie = form;
    json_t *run = join_experiment(context, &trie_engine, &parameters, program, query, NULL, error);
    *cost = (struct search_cost){
        statistics_get(run, "software.search_steps"), statistics_get(run, "software.backtracks"),
        statistics_get(run, "software.tuple_cells"), statistics_get(run, "software.trie_cells"),
        statistics_get(run, "software.build_steps")};
    json_decref(run);
    return run != NULL;
}

bool reproduce_trie_trace(struct reproduction_context *context, struct error *error)
{
    static const char figure1[] = "t(p(X,g(Y)), r(X,Y)). t(q(f(a,X),g(X)), r(f(a,X),X))."
                                  " t(p(X,g(b)), r(h(a,b),f(a))). t(q(f(X,Y),g(c)), s(X,g(Y,c)))."
                                  " t(p(f(a,b),h(X)), s(a,g(b,c))). t(p(f(a,X),h(X)), s(a,X)).";
    struct search_cost costs[TRIE_FLAT + 1];
    char texts[TRIE_FLAT + 1][FIGURE_SIZE];
    for (enum trie_form form = 0; form <= TRIE_FLAT; form++) {
        if (!measure(context, form, figure1, "t(p(f(a,b),h(c)), _)", &costs[form], error)) {
            return false;
        }
        snprintf(texts[form], FIGURE_SIZE, "%" PRIu64 " comparisons, %" PRIu64 " backtracks",
                 costs[form].comparisons, costs[form].backtracks);
    }
    context->finding = FINDING_REPRODUCED;
    text_append_string(context->page, "Figure 1 restricted by p(f(a,b),h(c)).\n\n");
    set_beside_paper(context, "flat", "20 comparisons, 6 backtracks", texts[TRIE_FLAT]);
    set_beside_paper(context, "trie", "11 comparisons, 4 backtracks", texts[TRIE_UNHASHED]);
    text_format(context->page,
                "trie with hashing, which the paper does not count\n  measured  %s\n",
                texts[TRIE_HASHED]);
    json_object_set_new(context->statistics, "hashed",
                        json_pack("{ss}", "measured", texts[TRIE_HASHED]));
    if (context->finding == FINDING_REPRODUCED) {
        text_format(&context->summary, "%s without the trie; %s with it", texts[TRIE_FLAT],
                    texts[TRIE_UNHASHED]);
    }
    return true;
}

enum relation_type {
    TYPE_A,
    TYPE_B,
    TYPE_C,
    TYPE_D,
    TYPES,
};

enum {
    FIRST_SYMBOLS = 16, /* the paper's */
    BRANCHES = 8,       /* the paper's */
    LATER_CELLS = 4,    /* an assumption: the fewest that give type C 1,000 different terms */
    SIZES = 5,
};

static const uint32_t sizes[SIZES] = {50, 250, 500, 750, 1000};

static void write_key(text_buffer *text, enum relation_type type, uint32_t number)
{
    uint32_t first_symbols = type == TYPE_B || type == TYPE_D ? FIRST_SYMBOLS : 1;
    text_format(text, "p%" PRIu32, number % first_symbols);
    number /= first_symbols;
    for (uint32_t cell = 1; cell <= LATER_CELLS; cell++) {
        uint32_t symbols = cell == LATER_CELLS ? UINT32_MAX : type >= TYPE_C ? BRANCHES : 1;
        text_format(text, "%se%" PRIu32, cell == 1 ? "(" : ",", number % symbols);
        number /= symbols;
    }
    text_append_string(text, ")");
}

/* Searches for one of the tuples. Each has a second attribute, as in Figure 1, of the key's size.
 */
static bool search_relation(struct reproduction_context *context, enum relation_type type,
                            uint32_t tuples, enum trie_form form, struct search_cost *cost,
                            struct error *error)
{
    text_buffer program = {0};
    text_buffer query = {0};
    for (uint32_t number = 0; number < tuples; number++) {
        text_append_string(&program, "t(");
        write_key(&program, type, number);
        text_format(&program, ",r(%" PRIu32 ",a,b,c)).\n", number);
    }
    text_append_string(&query, "t(");
    write_key(&query, type, tuples / 2);
    text_append_string(&query, ",_)");
    bool ok = measure(context, form, text_terminate(&program), text_terminate(&query), cost, error);
    VECTOR_FREE(program);
    VECTOR_FREE(query);
    return ok;
}

struct curves {
    struct search_cost flat[TYPES][SIZES], indexed[TYPES][SIZES];
};

static bool measure_curves(struct reproduction_context *context, struct curves *curves,
                           struct error *error)
{
    for (enum relation_type type = 0; type < TYPES; type++) {
        for (size_t i = 0; i < SIZES; i++) {
            if (!search_relation(context, type, sizes[i], TRIE_FLAT, &curves->flat[type][i],
                                 error) ||
                !search_relation(context, type, sizes[i], TRIE_HASHED, &curves->indexed[type][i],
                                 error)) {
                return false;
            }
        }
    }
    return true;
}

static void show_curve(struct reproduction_context *context, enum relation_type type,
                       const char *form, const struct search_cost costs[SIZES])
{
    char name[FIGURE_SIZE];
    snprintf(name, sizeof name, "%c_%s", 'A' + type, form);
    json_t *counts = json_array();
    json_object_set_new(context->statistics, name, counts);
    text_format(context->page, "\ntype %c, %-8s", 'A' + type, form);
    for (size_t i = 0; i < SIZES; i++) {
        text_format(context->page, "%8s", figure_count(costs[i].comparisons).text);
        json_array_append_new(counts, json_integer((json_int_t)costs[i].comparisons));
    }
}

static double cost_ratio(struct search_cost a, struct search_cost b)
{
    return (double)a.comparisons / (double)b.comparisons;
}

static double growth(const struct search_cost costs[SIZES])
{
    return cost_ratio(costs[SIZES - 1], costs[0]);
}

/* The one yardstick. On a logarithmic scale it lies halfway between a cost that is constant and one
 * that is proportional to the tuples. */
static double large_ratio(void)
{
    return sqrt((double)sizes[SIZES - 1] / sizes[0]);
}

static void judge_ratio(struct reproduction_context *context, struct claim claim, double ratio,
                        bool is_claimed_large)
{
    char measured[FIGURE_SIZE];
    snprintf(measured, sizeof measured, "%.1f times", ratio);
    judge_claim(context, claim, (ratio > large_ratio()) == is_claimed_large, measured);
}

static void judge_shapes(struct reproduction_context *context, const struct curves *curves)
{
    static const struct claim indexed[TYPES] = {
        {.text = "Figure 9: type A grows even with the index"},
        {"Figure 10: type B hardly grows", "9.6 times",
         "Hashing divides type A's list of leaves by 16, and that list still grows with the "
         "tuples."},
        {.text = "Figure 11: type C hardly grows"},
        {.text = "Figure 12: type D hardly grows"},
    };
    double least_flat = INFINITY;
    for (enum relation_type type = 0; type < TYPES; type++) {
        least_flat = fmin(least_flat, growth(curves->flat[type]));
    }
    judge_ratio(context, (struct claim){.text = "Without the index every type grows; the least"},
                least_flat, true);
    for (enum relation_type type = 0; type < TYPES; type++) {
        judge_ratio(context, indexed[type], growth(curves->indexed[type]), type == TYPE_A);
    }
    judge_ratio(context, (struct claim){.text = "Figure 12: hashing adds little; type C over D"},
                cost_ratio(curves->indexed[TYPE_C][SIZES - 1], curves->indexed[TYPE_D][SIZES - 1]),
                false);
}

bool reproduce_trie_search(struct reproduction_context *context, struct error *error)
{
    struct curves curves;
    if (!measure_curves(context, &curves, error)) {
        return false;
    }
    text_format(context->page, "Comparisons to find one tuple.\n\n%-16s", "tuples");
    json_t *tuples = json_array();
    json_object_set_new(context->statistics, "tuples", tuples);
    for (size_t i = 0; i < SIZES; i++) {
        text_format(context->page, "%8s", figure_count(sizes[i]).text);
        json_array_append_new(tuples, json_integer(sizes[i]));
    }
    for (enum relation_type type = 0; type < TYPES; type++) {
        show_curve(context, type, "flat", curves.flat[type]);
        show_curve(context, type, "indexed", curves.indexed[type]);
    }
    text_format(context->page,
                "\n\nThe claims are those of the paper's text. The tuples grow %" PRIu32
                " times, and a ratio counts as large\nabove the square root of that, %.1f. This "
                "yardstick and the keys' five cells are assumptions.\n\n",
                sizes[SIZES - 1] / sizes[0], large_ratio());
    judge_shapes(context, &curves);
    text_format(&context->summary, "%" PRIu32 " times the tuples multiply the comparisons by",
                sizes[SIZES - 1] / sizes[0]);
    for (enum relation_type type = 0; type < TYPES; type++) {
        text_format(&context->summary, "%s %.1f (%c)", type ? "," : "",
                    growth(curves.indexed[type]), 'A' + type);
    }
    return true;
}

static void show_insertions(struct reproduction_context *context, enum relation_type type,
                            const struct search_cost costs[SIZES])
{
    json_t *rows = json_array();
    json_object_set_new(context->statistics, (char[]){(char)('A' + type), '\0'}, rows);
    for (size_t i = 0; i < SIZES; i++) {
        const struct search_cost *cost = &costs[i];
        text_format(context->page, "%-6c%8s%13s%13s%8s%13s\n", 'A' + type,
                    figure_count(sizes[i]).text, figure_count(cost->tuple_cells).text,
                    figure_count(cost->index_cells).text,
                    figure_share(cost->index_cells, cost->tuple_cells).text,
                    figure_count(cost->index_steps).text);
        json_array_append_new(rows, json_pack("{sIsIsIsI}", "tuples", (json_int_t)sizes[i],
                                              "tuple_cells", (json_int_t)cost->tuple_cells,
                                              "index_cells", (json_int_t)cost->index_cells,
                                              "index_steps", (json_int_t)cost->index_steps));
    }
}

bool reproduce_trie_insert(struct reproduction_context *context, struct error *error)
{
    struct curves curves;
    if (!measure_curves(context, &curves, error)) {
        return false;
    }
    text_format(context->page, "%-6s%8s%13s%13s%8s%13s\n", "type", "tuples", "tuple cells",
                "index cells", "share", "index steps");
    for (enum relation_type type = 0; type < TYPES; type++) {
        show_insertions(context, type, curves.indexed[type]);
    }
    text_append_string(context->page,
                       "\nAn insertion here finds each alternate cell by hashing, so it always "
                       "takes a step for each cell.\nThe paper's one figure, a sixth of the time "
                       "of Quintus Prolog's consult, cannot be checked.\n");
    const struct search_cost *least = &curves.indexed[TYPE_A][SIZES - 1];
    const struct search_cost *most = &curves.indexed[TYPE_D][SIZES - 1];
    text_format(&context->summary,
                "the index adds %s (A) to %s (D) in cells; the paper's times cannot be checked",
                figure_share(least->index_cells, least->tuple_cells).text,
                figure_share(most->index_cells, most->tuple_cells).text);
    return true;
}
