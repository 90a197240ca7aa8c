#include "models/query/resolution.h"

#include "models/query/call_graph.h"
#include "models/query/rounds.h"
#include "models/support/arithmetic.h"
#include "models/unify/substitution.h"

enum {
    /* With no facts to cut it short, a rule-goal graph can be far larger than the search that it is
     * to help. It may hold so many symbols, and so many more for each rule of the query. */
    GRAPH_SYMBOLS = 1000000,
    GRAPH_SYMBOLS_PER_RULE = 100,
    GRAPH_WORK = 20, /* millions, as solve.max_work */
};

static struct rounds rounds_for(struct resolution *resolution)
{
    return (struct rounds){&resolution->joiner, &resolution->rounds,
                           .most_dropped = solve_work_limit(&resolution->limits)};
}

static symbol_t place_named(struct symbols *symbols, const char *place)
{
    return symbol_intern(symbols, SYMBOL_RESERVED, place, strlen(place), 0);
}

/* There is at least one rule. */
static bool run_search(struct resolution *resolution, struct rounds *rounds,
                       const struct clause *rules, size_t count, const char *place,
                       struct error *error)
{
    struct goal_search *search = &rounds->search;
    symbol_t place_symbol = place_named(search->symbols, place);
    bool ok = true;
    for (size_t i = 0; ok && i < count; i++) {
        ok = goal_search_add_rule(search, rules[i].term, count, place_symbol, error);
    }
    ok = ok && rounds_run(rounds, error);
    const struct tables *tables = &search->tables;
    resolution->tests += search->control.tester.tests;
    resolution->tables += tables->all.count - cell_is_variable(tables->goals.terms.items[0]);
    resolution->materialised +=
        tables->answers.terms.count - tables->all.items[search->root].answers.count;
    return ok;
}

/* ---- solve */

struct answer_writer {
    const struct query *query;
    struct answer_sink sink;
    term_vector values;
    cell_vector cells;
    const struct symbols *symbols;
};

/* The instance's arguments are the values of the query's variables. */
static bool write_answer(void *context, const struct cell *instance, struct error *error)
{
    struct answer_writer *writer = context;
    if (writer->sink.count) {
        ++*writer->sink.count;
        return true;
    }
    substitution_read(instance + 1, instance->size - 1, &writer->values);
    cell_vector *cells = &writer->cells;
    cells->count = 0;
    for (size_t i = 0; i < writer->query->goals.count; i++) {
        const struct cell *goal = writer->query->goals.items[i].term;
        for (const struct cell *cell = goal; cell < term_next(goal); cell++) {
            const struct cell *value =
                cell_is_variable(cell) ? writer->values.items[cell_variable(cell)] : cell;
            cells_append(cells, value, cell_is_variable(cell) ? value->size : 1);
            if (cells->count > MAX_TERM_SYMBOLS) {
                return refuse_large_result(error);
            }
        }
    }
    cells_measure(writer->symbols, cells->items, cells->count);
    struct answer answer = {.cells = cells->items, .cell_count = cells->count};
    return writer->sink.take(writer->sink.context, &answer, error);
}

/* Makes query(V1,...,Vn):-Goals. */
static cell_vector rule_for(const struct query *query, struct symbols *symbols)
{
    cell_vector rule = {0};
    VECTOR_PUSH(rule, (struct cell){.symbol = SYMBOL_NECK});
    VECTOR_PUSH(
        rule, (struct cell){.symbol = symbol_numbered(symbols, "query", 0, query->variable_count)});
    for (uint32_t i = 0; i < query->variable_count; i++) {
        VECTOR_PUSH(rule, (struct cell){.symbol = CELL_VARIABLE | i});
    }
    for (size_t i = 0; i < query->goals.count; i++) {
        if (i + 1 < query->goals.count) {
            VECTOR_PUSH(rule, (struct cell){.symbol = SYMBOL_COMMA});
        }
        cells_append(&rule, query->goals.items[i].term, query->goals.items[i].term->size);
    }
    cells_measure(symbols, rule.items, rule.count);
    return rule;
}

bool resolve(struct resolution *resolution, const struct query *query, struct answer_sink sink,
             struct error *error)
{
    static const char place[] = "the query";
    struct rounds rounds = rounds_for(resolution);
    goal_search_open(&rounds.search, &resolution->program, &resolution->limits);
    struct answer_writer writer = {query, sink, .symbols = rounds.search.symbols};
    rounds.search.take = write_answer;
    rounds.search.context = &writer;

    cell_vector rule = rule_for(query, rounds.search.symbols);
    bool ok =
        call_graph_survey(&resolution->program, term_next(rule.items + 1), place, error) &&
        run_search(resolution, &rounds, &(struct clause){.term = rule.items}, 1, place, error);
    VECTOR_FREE(rule);
    VECTOR_FREE(writer.values);
    VECTOR_FREE(writer.cells);
    goal_search_close(&rounds.search);
    return ok;
}

/* ---- call/1 */

static void copy_answers(struct goal_search *search, struct derived_relation *result)
{
    const term_vector *answers = &search->tables.all.items[search->root].answers;
    for (size_t i = 0; i < answers->count; i++) {
        search->tuple.count = 0;
        cells_append(&search->tuple, answers->items[i] + 1, answers->items[i]->size - 1);
        search->tuple.items[0].symbol = result->predicate.functor;
        derived_relation_add(result, search->tuple.items, NULL);
    }
}

static const char call_place[] = "call";

bool draw_rule_graph(struct resolution *resolution, const struct predicate *rules,
                     struct rule_graph *graph, bool *is_drawn, struct error *error)
{
    resolution->program.tables_all = true;
    *is_drawn = call_graph_classify(&resolution->program, rules, &graph->uncharged);
    struct solve_parameters limits = resolution->limits;
    limits.max_symbols = (uint32_t)least_of(
        limits.max_symbols, GRAPH_SYMBOLS + GRAPH_SYMBOLS_PER_RULE * rules->clauses.count);
    limits.max_work = (uint32_t)least_of(limits.max_work, GRAPH_WORK);

    struct rounds rounds = rounds_for(resolution);
    struct goal_search *search = &rounds.search;
    goal_search_open(search, &resolution->program, &limits);
    search->graph = graph;
    *is_drawn = *is_drawn &&
                goal_search_draw(search, rules, place_named(search->symbols, call_place), error) &&
                rounds_run(&rounds, error);
    if (*is_drawn) {
        rule_graph_find_common(graph, &search->tables, &resolution->program);
    } else if (error->status == STATUS_LIMIT) {
        error_clear(error);
    }
    bool ok = error->status == STATUS_OK && rounds_charge_host(&rounds, error);
    goal_search_close(search);
    return ok;
}

static bool is_stopped_by_program(const struct error *error)
{
    return error->status == STATUS_LIMIT || error->status == STATUS_BAD_INPUT;
}

/* Generalising is a guess: the whole relation may be endless, and a test may need the bindings
 * that it drops. */
static bool has_guessed_wrong(const struct goal_search *search, const struct error *error)
{
    return search->generalised.count > 0 &&
           (error->status == STATUS_OK ? search->control.tester.tests > 0
                                       : is_stopped_by_program(error));
}

/* `graph` may be NULL. */
static bool search_rules(struct resolution *resolution, const struct predicate *rules,
                         struct rule_graph *graph, struct derived_relation *result,
                         struct error *error)
{
    bool ok = true;
    bool may_generalise = true;
    for (bool is_due = true; is_due;) {
        struct rounds rounds = rounds_for(resolution);
        struct goal_search *search = &rounds.search;
        goal_search_open(search, &resolution->program, &resolution->limits);
        search->graph = graph;
        search->may_generalise = may_generalise;
        ok = run_search(resolution, &rounds, rules->clauses.items, rules->clauses.count, call_place,
                        error);
        if (has_guessed_wrong(search, error)) {
            may_generalise = false;
            for (size_t i = 0; i < search->generalised.count; i++) {
                search->generalised.items[i]->is_generalised = false;
            }
        } else if (graph && is_stopped_by_program(error)) {
            /* A common expression lacks the bindings that facts give, and so may be too large. And
             * with no table, a goal goes on after its first proof. */
            graph = NULL;
        } else {
            is_due = false;
        }
        if (is_due) {
            error_clear(error);
        } else if (ok) {
            copy_answers(search, result);
        }
        goal_search_close(search);
    }
    return ok;
}

bool resolve_rules(struct resolution *resolution, const struct predicate *rules,
                   struct derived_relation *result, struct error *error)
{
    if (rules->clauses.count == 0) {
        return true;
    }
    resolution->program.tables_all = true;
    struct rule_graph graph = rule_graph_new(knowledge_base_symbols(resolution->program.base));
    bool is_drawn = false;
    bool ok = (resolution->limits.materialise == MATERIALISE_ALL ||
               draw_rule_graph(resolution, rules, &graph, &is_drawn, error)) &&
              search_rules(resolution, rules, is_drawn ? &graph : NULL, result, error);
    rule_graph_free(&graph);
    return ok;
}

void resolution_free(struct resolution *resolution)
{
    program_withdraw(&resolution->program, &resolution->joiner);
    program_free(&resolution->program);
}
