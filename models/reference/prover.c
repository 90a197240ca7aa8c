/* Resolvents are taken oldest first, so an endless branch starves no other. */
#include "models/reference/prover.h"

#include "models/reference/proof_tables.h"

static void prove_relation(struct prover *prover, node_t goal)
{
    symbol_t functor = node_symbol(prover->unifier, goal);
    if (functor & CELL_VARIABLE) {
        return;
    }
    uint32_t method = number_map_get(&prover->setup->methods, functor);
    if (method == NO_ITEM) {
        const struct predicate *predicate = knowledge_base_find(prover->setup->base, functor);
        method = predicate && predicate->has_rules ? PROVE_BY_TABLE : PROVE_BY_CLAUSES;
    }
    if (method == PROVE_BY_CLAUSES) {
        resolvent_try_clauses(prover, goal);
    } else {
        table_wait_for(prover, goal, false, method == PROVE_BY_GENERAL_TABLE);
    }
}

/* For `;` and `->`. Returns whether it has put one branch on the stack. */
static bool choose_branch(struct prover *prover, node_t goal, enum goal_form form)
{
    struct unifier *unifier = prover->unifier;
    node_t first = form == FORM_IF ? goal : node_argument(unifier, goal, 0);
    node_t branch = first;
    if (goal_form(&prover->conditions, first) != FORM_IF) {
        resolvent_submit(prover, node_argument(unifier, goal, 1));
    } else if (condition_decide(&prover->conditions, node_argument(unifier, first, 0)) ==
               CONDITION_HOLDS) {
        branch = node_argument(unifier, first, 1);
    } else if (form == FORM_OR) {
        branch = node_argument(unifier, goal, 1);
    } else {
        return false;
    }
    VECTOR_PUSH(prover->stack, branch);
    return true;
}

/* Returns whether the resolvent in hand goes on. */
static bool prove_goal(struct prover *prover, node_t goal)
{
    enum goal_form form = goal_form(&prover->conditions, goal);
    switch (form) {
    case FORM_RELATION:
        prove_relation(prover, goal);
        return false;
    case FORM_TEST:
        return test_holds(&prover->conditions, goal);
    case FORM_AND:
        VECTOR_PUSH(prover->stack, node_argument(prover->unifier, goal, 1));
        VECTOR_PUSH(prover->stack, node_argument(prover->unifier, goal, 0));
        return true;
    case FORM_NOT: {
        enum verdict verdict = condition_decide(&prover->conditions, goal);
        if (verdict == CONDITION_HAS_RELATION) {
            table_wait_for(prover, goal, true, false);
        }
        return verdict == CONDITION_HOLDS;
    }
    default:
        return choose_branch(prover, goal, form);
    }
}

static void advance(struct prover *prover, struct resolvent resolvent)
{
    resolvent_take_in_hand(prover, resolvent);
    if (resolvent.opens_table) {
        resolvent_try_clauses(prover, VECTOR_POP(prover->stack));
        return;
    }
    while (prover->stack.count > 1) {
        if (!prove_goal(prover, VECTOR_POP(prover->stack))) {
            return;
        }
    }
    resolvent_submit(prover, NO_ITEM);
}

static bool is_within_limit(const struct prover *prover)
{
    return prover->symbols < prover->setup->max_symbols;
}

/* Takes all that is queued, and then all the tables' news. */
static void run_generation(struct prover *prover)
{
    resolvent_vector queue = prover->queue;
    struct arena cells = prover->queued;
    prover->queue = (resolvent_vector){0};
    prover->queued = (struct arena){0};
    for (size_t i = 0; i < queue.count && is_within_limit(prover); i++) {
        struct resolvent resolvent = queue.items[i];
        if (prover->tables.items[resolvent.owner].sleeps) {
            resolvent.cells =
                arena_copy(&prover->kept, resolvent.cells, resolvent.count * sizeof(struct cell));
            VECTOR_PUSH(prover->tables.items[resolvent.owner].put_off, resolvent);
        } else if (!table_is_closed(prover, resolvent.owner)) {
            advance(prover, resolvent);
        }
    }
    VECTOR_FREE(queue);
    arena_free(&cells);

    item_vector with_news = prover->with_news;
    prover->with_news = (item_vector){0};
    for (size_t i = 0; i < with_news.count && is_within_limit(prover); i++) {
        table_pass_answers_on(prover, &prover->tables.items[with_news.items[i]]);
    }
    VECTOR_FREE(with_news);
}

/* Each time that the work has doubled. */
static void review_demand(struct prover *prover)
{
    if (prover->symbols > 2 * prover->symbols_at_review) {
        prover->symbols_at_review = prover->symbols;
        for (size_t i = 0; i < prover->tables.count; i++) {
            prover->tables.items[i].sleeps = true;
        }
        table_rouse(prover, 0);
    }
}

static void prover_free(struct prover *prover)
{
    for (size_t i = 0; i < prover->tables.count; i++) {
        term_set_free(&prover->tables.items[i].answers);
        VECTOR_FREE(prover->tables.items[i].waiting);
        VECTOR_FREE(prover->tables.items[i].put_off);
        VECTOR_FREE(prover->tables.items[i].used);
    }
    VECTOR_FREE(prover->tables);
    conditions_free(&prover->conditions);
    term_set_free(&prover->goals);
    VECTOR_FREE(prover->with_news);
    VECTOR_FREE(prover->negations);
    VECTOR_FREE(prover->queue);
    arena_free(&prover->queued);
    arena_free(&prover->kept);
    digest_set_free(&prover->seen);
    VECTOR_FREE(prover->stack);
    VECTOR_FREE(prover->terms);
    VECTOR_FREE(prover->cells);
    VECTOR_FREE(prover->candidates);
}

bool prove_rules(const struct proof_setup *setup, const struct predicate *rules,
                 struct derived_relation *heads, struct error *error)
{
    struct prover prover = {setup, .conditions.base = setup->base};
    prover.unifier = &prover.conditions.unifier;
    VECTOR_PUSH(prover.tables, (struct proof_table){0});
    for (size_t i = 0; i < rules->clauses.count; i++) {
        const struct cell *rule = rules->clauses.items[i].term;
        VECTOR_PUSH(prover.queue, (struct resolvent){rule + 1, .count = rule->size - 1});
        prover.tables.items[0].needs_one_answer =
            rule[1].size == 1 ||
            (rules->clauses.count == 1 && cells_variable_span(rule + 1, rule[1].size) == 0);
    }
    while (is_within_limit(&prover) && !table_is_closed(&prover, 0) &&
           (prover.queue.count > 0 || prover.with_news.count > 0 ||
            tables_decide_negations(&prover))) {
        run_generation(&prover);
        review_demand(&prover);
    }
    const term_vector *answers = &prover.tables.items[0].answers.terms;
    for (size_t i = 0; i < answers->count; i++) {
        prover.cells.count = 0;
        cells_append(&prover.cells, answers->items[i], answers->items[i]->size);
        derived_relation_add(heads, prover.cells.items, error);
    }
    bool ok = is_within_limit(&prover) ||
              error_set(error, STATUS_LIMIT,
                        "the search has ended, but the reference's own has not; raise "
                        "solve.max_work, or give --no-check");
    prover_free(&prover);
    return ok;
}
