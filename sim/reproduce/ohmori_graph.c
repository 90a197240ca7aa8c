/* Figure 1 of Ohmori and Tanaka. Its two rules are the paper's. The goals g1 and g2 are rebuilt
 * from what section 3 says of the figure. */
#include "models/query/resolution.h"
#include "models/syntax/writer.h"
#include "sim/reproduce/experiment.h"
#include "sim/reproduce/ohmori_definition.h"
#include "sim/software/engines.h"

/* The paper's `rdbcall` is a query of the facts. */
static const char rules[] = "q(X,a) :- q_facts(X).\n"
                            "s(f(X),Y) :- s_facts(X,Y).\n";
static const char facts[] = "q_facts(h(b)). q_facts(h(f(c))). q_facts(k).\n"
                            "s_facts(c,a). s_facts(c,d).\n";
static const char g1[] = "q(h(X),Y), s(X,Y)";

/* Each g2 tries one sentence of the text. */
static const struct {
    const char *name, *g2, *common;
} cases[] = {
    {"g1 alone shares nothing", "true", "none"},
    {"g2 shares (*1), which the binding at (*2) has not reached", "q(h(b),_)",
     "(q(h(A),a):-q_facts(h(A)))"},
    {"a more general g2 replaces (*1)", "q(_,a)", "(q(A,a):-q_facts(A))"},
    {"g1 has the goal s(X,a), not s(X,Y)", "s(f(c),a)", "(s(f(A),a):-s_facts(A,a))"},
};

static void write_common(const struct rule_graph *graph, const struct symbols *symbols,
                         text_buffer *text)
{
    struct writer *writer = writer_new(symbols);
    cell_vector rule = {0};
    for (size_t i = 0; i < graph->common.nodes.count; i++) {
        const struct cell *node = graph->common.nodes.items[i];
        rule.count = 0;
        VECTOR_PUSH(rule, (struct cell){SYMBOL_NECK, node->size - RULE_NODE_HEAD + 1});
        cells_append(&rule, node + RULE_NODE_HEAD, node->size - RULE_NODE_HEAD);
        text_append_string(text, i ? ", " : "");
        write_excerpt(writer, rule.items, rule.count, text);
    }
    text_append_string(text, text->count ? "" : "none");
    VECTOR_FREE(rule);
    writer_free(writer);
}

static bool list_common(struct definition_bench *bench, text_buffer *text, struct error *error)
{
    struct symbols *symbols = knowledge_base_symbols(bench->base);
    const struct predicate *goals =
        knowledge_base_find(bench->base, symbol_find(symbols, SYMBOL_NAME, "g", 1, 1));
    struct resolution resolution = {.program.base = bench->base,
                                    .joiner = session_joiner(&bench->session),
                                    .limits = bench->session.setup.parameters->solve};
    struct rule_graph graph = rule_graph_new(symbols);
    bool is_drawn = false;
    bool ok = draw_rule_graph(&resolution, goals, &graph, &is_drawn, error);
    write_common(&graph, symbols, text);
    rule_graph_free(&graph);
    resolution_free(&resolution);
    return ok;
}

static bool try_case(struct reproduction_context *context, size_t which, struct error *error)
{
    char *program =
        text_from("%s%sg(g1(X,Y)) :- %s.\ng(g2) :- %s.\n", rules, facts, g1, cases[which].g2);
    struct definition_bench bench;
    text_buffer common = {0};
    text_buffer answers = {0};
    bool ok = definition_bench_open(&bench, &hash_engine, context->parameters, program, error) &&
              list_common(&bench, &common, error) &&
              definition_bench_evaluate(&bench, "i(A), (clause(g(A),B), call(B))", &answers, error);
    set_beside_paper(context, cases[which].name, cases[which].common, text_terminate(&common));
    text_format(context->page, "  with g2 = %s: %s; tuples materialised: %llu\n", cases[which].g2,
                text_terminate(&answers), (unsigned long long)bench.statistics.materialised);
    json_object_set_new(json_object_get(context->statistics, cases[which].name), "materialised",
                        json_integer((json_int_t)bench.statistics.materialised));
    definition_bench_close(&bench);
    VECTOR_FREE(common);
    VECTOR_FREE(answers);
    free(program);
    return ok;
}

bool reproduce_rule_graph(struct reproduction_context *context, struct error *error)
{
    context->finding = FINDING_REPRODUCED;
    text_format(
        context->page,
        "The rules are the figure's. The goals are rebuilt from the text, and the facts are "
        "kbsim's.\n\n%s%sg1 = %s\n\nIts rule node for q is (*1), and that for s is (*2). "
        "For each g2, `paper` is the common\nexpression that the text calls for.\n\n",
        rules, facts, g1);
    bool ok = true;
    for (size_t i = 0; ok && i < COUNT_OF(cases); i++) {
        ok = try_case(context, i, error);
    }
    if (context->finding == FINDING_REPRODUCED) {
        text_append_string(&context->summary,
                           "the node is shared and replaced, on goals rebuilt from the text");
    }
    return ok;
}
