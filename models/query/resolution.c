#include "models/query/resolution.h"

#include <inttypes.h>

#include "models/query/call_graph.h"
#include "models/query/completion.h"
#include "models/query/goal_search.h"
#include "models/support/arithmetic.h"
#include "models/unify/substitution.h"

enum {
    /* Final consumers wait only where that saves much, and not so long that an endless search
     * would seem to have no answers. */
    LEAST_WAITING_TABLES = 64,
    LONGEST_WAIT_ROUNDS = 32,
    /* With no facts to cut it short, a rule-goal graph can be far larger than the search that it is
     * to help. It may hold so many symbols, and so many more for each rule of the query. */
    GRAPH_SYMBOLS = 1000000,
    GRAPH_SYMBOLS_PER_RULE = 100,
    GRAPH_SYMBOLS_PER_PAIR = 16, /* about the least that a result of its joins comes to hold */
    GRAPH_WORK = 20,             /* millions, as solve.max_work */
};

/* A search, and the engine that it runs on. */
struct rounds {
    struct resolution *resolution;
    struct goal_search search;
    struct procedure *joined; /* whose clauses the join in progress has */
    uint64_t work_at_review;  /* when dormant tables were last looked for */

    struct error held; /* the search's failure, until the join in progress ends */
    uint64_t dropped;  /* symbols in that join's results since */
    bool is_join_cut;  /* a join did not end, so the engine may be in the middle of a job */
};

static bool charge_host(struct rounds *rounds, struct error *error)
{
    struct goal_search *search = &rounds->search;
    const struct joiner *joiner = &rounds->resolution->joiner;
    uint64_t symbols = search->uncharged + tester_take_work(&search->control.tester);
    search->uncharged = 0;
    if (search->graph) {
        symbols += search->graph->uncharged;
        search->graph->uncharged = 0;
    }
    return joiner->charge_symbols(joiner->context, symbols, error);
}

/* After each join, and after any other work. */
static bool catch_up(struct rounds *rounds, struct error *error)
{
    return goal_search_catch_up(&rounds->search, error) && charge_host(rounds, error);
}

/* A search that may start again lets the join end first, if it does so within the limit on work. */
static bool take_result(struct rounds *rounds, const struct answer *answer,
                        const struct cell *clause, const struct cell *attributes)
{
    struct goal_search *search = &rounds->search;
    if (rounds->held.status == STATUS_OK &&
        goal_search_advance(search, clause, rounds->joined, answer->origins[0], attributes,
                            &rounds->held)) {
        return true;
    }
    rounds->dropped += answer->cell_count;
    return (search->graph || search->generalised.count > 0) &&
           rounds->dropped <= solve_work_limit(&rounds->resolution->limits);
}

/* Returns false, with any failure that was held. */
static bool release_failure(struct rounds *rounds, struct error *error)
{
    if (rounds->held.status != STATUS_OK) {
        error_set(error, rounds->held.status, "%s", rounds->held.message);
        error_clear(&rounds->held);
    }
    return false;
}

static bool end_join(struct rounds *rounds, bool has_ended, struct error *error)
{
    rounds->is_join_cut = !has_ended;
    return has_ended && rounds->held.status == STATUS_OK ? catch_up(rounds, error)
                                                         : release_failure(rounds, error);
}

static bool take_resolvent(void *context, const struct answer *answer, struct error *error)
{
    struct rounds *rounds = context;
    const struct cell *clause = answer->cells;
    rounds->search.work += answer->cell_count;
    return take_result(rounds, answer, clause, term_next(clause) + clause_head(clause)->size) ||
           release_failure(rounds, error);
}

static bool take_consumer(void *context, const struct answer *answer, struct error *error)
{
    struct rounds *rounds = context;
    const struct cell *consumer = term_next(answer->cells);
    rounds->search.work += consumer->size;
    return take_result(rounds, answer, NULL, term_next(consumer + 1)) ||
           release_failure(rounds, error);
}

static bool resume(struct rounds *rounds, const struct cell *consumer, struct error *error)
{
    rounds->search.work += consumer->size;
    return goal_search_advance(&rounds->search, NULL, NULL, 0, term_next(consumer + 1), error);
}

static bool join_frontier(struct rounds *rounds, struct error *error)
{
    struct goal_search *search = &rounds->search;
    bool ok = true;
    for (size_t i = 0; ok && i < search->joining.relations.count; i++) {
        const struct waiting_relation *relation = &search->joining.relations.items[i];
        rounds->joined =
            program_find(search->program, &(struct cell){relation->stored->functor, 1});
        ok = waiting_relation_join(relation, search->symbols, &rounds->resolution->joiner,
                                   (struct answer_sink){rounds, .take = take_resolvent}, error);
        ok = end_join(rounds, ok, error);
    }
    return ok;
}

/* In a graph, every answer of a table unifies with all its consumers. */
static bool graph_has_room(const struct goal_search *search, const struct table_join *join,
                           struct error *error)
{
    return join->pairs <= search->limits->max_symbols / GRAPH_SYMBOLS_PER_PAIR ||
           error_set(error, STATUS_LIMIT, "the rule-goal graph is too large");
}

static bool join_tables(struct rounds *rounds, enum consumer_kind kind, struct error *error)
{
    struct table_join joins[2];
    tables_take_joins(&rounds->search.tables, kind, joins);
    bool ok = true;
    for (struct table_join *join = joins; join < joins + COUNT_OF(joins); join++) {
        ok = ok && (!rounds->search.is_drawing || graph_has_room(&rounds->search, join, error));
        if (ok && join->symbols > 0) {
            rounds->search.work += join->symbols;
            rounds->search.uncharged += join->answers.clauses.count + join->consumers.clauses.count;
            ok = table_join_run(join, &rounds->resolution->joiner,
                                (struct answer_sink){rounds, .take = take_consumer}, error);
            ok = end_join(rounds, ok, error);
        }
        table_join_free(join);
    }
    return ok;
}

/* Goes on with the lists that have woken or, if none has, with the negations that hold. */
static bool resume_waiting(struct rounds *rounds, struct error *error)
{
    struct tables *tables = &rounds->search.tables;
    term_vector consumers = tables->woken;
    tables->woken = (term_vector){0};
    bool ok = consumers.count > 0 || tables_resume_negations(tables, &consumers, error);
    for (size_t i = 0; ok && i < consumers.count; i++) {
        ok = resume(rounds, consumers.items[i], error);
    }
    VECTOR_FREE(consumers);
    return ok && catch_up(rounds, error);
}

static bool has_feeding_joins_due(const struct goal_search *search)
{
    return search->next.relations.count > 0 || search->tables.due[CONSUMERS_FEEDING].count > 0;
}

static bool has_joins_due(const struct goal_search *search)
{
    return has_feeding_joins_due(search) || search->tables.due[CONSUMERS_FINAL].count > 0;
}

static bool run_round(struct rounds *rounds, struct error *error)
{
    struct goal_search *search = &rounds->search;
    if (search->tables.has_newly_settled && search->work >= 2 * rounds->work_at_review) {
        rounds->work_at_review = search->work;
        tables_find_dormant(&search->tables, search->root);
    }
    if (search->tables.woken.count > 0 || !has_joins_due(search)) {
        return resume_waiting(rounds, error);
    }
    search->joining = search->next;
    search->next = (struct frontier){0};
    bool ok = join_frontier(rounds, error);
    frontier_free(&search->joining);
    rounds->resolution->rounds++;
    ok = ok && join_tables(rounds, CONSUMERS_FEEDING, error);
    bool may_wait = has_feeding_joins_due(search) &&
                    search->tables.due[CONSUMERS_FINAL].count >= LEAST_WAITING_TABLES &&
                    rounds->resolution->rounds % LONGEST_WAIT_ROUNDS != 0;
    return ok && (may_wait || join_tables(rounds, CONSUMERS_FINAL, error));
}

static bool has_ended(const struct goal_search *search)
{
    return search->tables.all.items[search->root].is_settled ||
           (!has_joins_due(search) && search->tables.negations.count == 0 &&
            search->tables.woken.count == 0);
}

static bool run_rounds(struct rounds *rounds, struct error *error)
{
    struct goal_search *search = &rounds->search;
    bool ok = catch_up(rounds, error);
    for (uint32_t round = 0; ok && !has_ended(search); round++) {
        if (round == search->limits->max_rounds) {
            error_set(error, STATUS_LIMIT,
                      "the search has not ended after the limit of %" PRIu32
                      " rounds (solve.max_rounds)",
                      round);
            ok = advise_on_limit(error);
        }
        ok = ok && goal_search_is_within_limits(search, error) && run_round(rounds, error);
    }
    return ok;
}

static symbol_t place_named(struct symbols *symbols, const char *place)
{
    return symbol_intern(symbols, SYMBOL_RESERVED, place, strlen(place), 0);
}

/* There is at least one rule. */
static bool run_search(struct rounds *rounds, const struct clause *rules, size_t count,
                       const char *place, struct error *error)
{
    struct resolution *resolution = rounds->resolution;
    struct goal_search *search = &rounds->search;
    symbol_t place_symbol = place_named(search->symbols, place);
    bool ok = true;
    for (size_t i = 0; ok && i < count; i++) {
        ok = goal_search_add_rule(search, rules[i].term, count, place_symbol, error);
    }
    ok = ok && run_rounds(rounds, error);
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
    struct rounds rounds = {.resolution = resolution};
    goal_search_open(&rounds.search, &resolution->program, &resolution->limits);
    struct answer_writer writer = {query, sink, .symbols = rounds.search.symbols};
    rounds.search.take = write_answer;
    rounds.search.context = &writer;

    cell_vector rule = rule_for(query, rounds.search.symbols);
    bool ok = call_graph_survey(&resolution->program, term_next(rule.items + 1), place, error) &&
              run_search(&rounds, &(struct clause){.term = rule.items}, 1, place, error);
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

    struct rounds rounds = {.resolution = resolution};
    struct goal_search *search = &rounds.search;
    goal_search_open(search, &resolution->program, &limits);
    search->graph = graph;
    *is_drawn = *is_drawn &&
                goal_search_draw(search, rules, place_named(search->symbols, call_place), error) &&
                run_rounds(&rounds, error);
    if (*is_drawn) {
        rule_graph_find_common(graph, &search->tables, &resolution->program);
    } else if (error->status == STATUS_LIMIT && !rounds.is_join_cut) {
        error_clear(error);
    }
    bool ok = error->status == STATUS_OK && charge_host(&rounds, error);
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
        struct rounds rounds = {.resolution = resolution};
        struct goal_search *search = &rounds.search;
        goal_search_open(search, &resolution->program, &resolution->limits);
        search->graph = graph;
        search->may_generalise = may_generalise;
        ok = run_search(&rounds, rules->clauses.items, rules->clauses.count, call_place, error);
        if (has_guessed_wrong(search, error)) {
            may_generalise = false;
            for (size_t i = 0; i < search->generalised.count; i++) {
                search->generalised.items[i]->is_generalised = false;
            }
        } else if (graph && is_stopped_by_program(error) && !rounds.is_join_cut) {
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
