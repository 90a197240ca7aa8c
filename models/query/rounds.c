#include "models/query/rounds.h"

#include <inttypes.h>

#include "models/query/completion.h"

enum {
    /* Final consumers wait only where that saves much, and not so long that an endless search
     * would seem to have no answers. */
    LEAST_WAITING_TABLES = 64,
    LONGEST_WAIT_ROUNDS = 32,
    /* About the least that a result of a graph's joins comes to hold. */
    GRAPH_SYMBOLS_PER_PAIR = 16,
};

bool rounds_charge_host(struct rounds *rounds, struct error *error)
{
    struct goal_search *search = &rounds->search;
    const struct joiner *joiner = rounds->joiner;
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
    return goal_search_catch_up(&rounds->search, error) && rounds_charge_host(rounds, error);
}

/* A search that may start again lets the join end first, if it does so within the limit on work.
 * ICOT's machine cannot go on after a join that was cut short. */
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
           rounds->dropped <= rounds->most_dropped;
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
        ok = waiting_relation_join(relation, search->symbols, rounds->joiner,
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
            ok = table_join_run(join, rounds->joiner,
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
    ++*rounds->count;
    ok = ok && join_tables(rounds, CONSUMERS_FEEDING, error);
    bool may_wait = has_feeding_joins_due(search) &&
                    search->tables.due[CONSUMERS_FINAL].count >= LEAST_WAITING_TABLES &&
                    *rounds->count % LONGEST_WAIT_ROUNDS != 0;
    return ok && (may_wait || join_tables(rounds, CONSUMERS_FINAL, error));
}

static bool has_ended(const struct goal_search *search)
{
    return search->tables.all.items[search->root].is_settled ||
           (!has_joins_due(search) && search->tables.negations.count == 0 &&
            search->tables.woken.count == 0);
}

bool rounds_run(struct rounds *rounds, struct error *error)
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
