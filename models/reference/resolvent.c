#include "models/reference/resolvent.h"

bool table_is_closed(const struct prover *prover, uint32_t number)
{
    const struct proof_table *table = &prover->tables.items[number];
    return table->needs_one_answer && table->answers.terms.count > 0;
}

void table_give_news(struct prover *prover, uint32_t number)
{
    struct proof_table *table = &prover->tables.items[number];
    if (!table->has_news) {
        table->has_news = true;
        VECTOR_PUSH(*(table->is_negation ? &prover->negations : &prover->with_news), number);
    }
}

static node_t add_fresh(struct prover *prover, const struct cell *term)
{
    node_t variables =
        unifier_add_variables(prover->unifier, cells_variable_span(term, term->size));
    return unifier_add_term(prover->unifier, term, variables);
}

/* Leaves the instances in `cells`. One that is too large ends the proof. */
static bool instantiate(struct prover *prover, const node_t *terms, size_t count)
{
    bool fits = unifier_instantiate(prover->unifier, terms, count, &prover->cells);
    prover->symbols += fits ? prover->cells.count : prover->setup->max_symbols;
    return fits;
}

bool resolvent_write(struct prover *prover, bool waits)
{
    prover->terms.count = 0;
    VECTOR_PUSH(prover->terms, prover->stack.items[0]);
    for (size_t i = prover->stack.count; i-- > 1;) {
        VECTOR_PUSH(prover->terms, prover->stack.items[i]);
    }
    return instantiate(prover, prover->terms.items, prover->terms.count) &&
           (prover->stack.count == 1 || digest_set_add(&prover->seen, 2 * prover->owner + waits,
                                                       prover->cells.items, prover->cells.count));
}

struct resolvent resolvent_keep(const struct prover *prover, struct arena *arena)
{
    return (struct resolvent){
        arena_copy(arena, prover->cells.items, prover->cells.count * sizeof(struct cell)),
        (uint32_t)prover->cells.count, .owner = prover->owner};
}

void resolvent_submit(struct prover *prover, node_t goal)
{
    size_t height = prover->stack.count;
    if (goal != NO_ITEM) {
        VECTOR_PUSH(prover->stack, goal);
    }
    uint32_t place = 0;
    if (!resolvent_write(prover, false)) {
        /* nothing new */
    } else if (prover->stack.count > 1) {
        VECTOR_PUSH(prover->queue, resolvent_keep(prover, &prover->queued));
    } else if (term_set_add(&prover->tables.items[prover->owner].answers, prover->cells.items,
                            &place)) {
        table_give_news(prover, prover->owner);
    }
    prover->stack.count = height;
}

void resolvent_take_in_hand(struct prover *prover, struct resolvent resolvent)
{
    unifier_undo(prover->unifier, (struct unifier_mark){0});
    node_t variables = unifier_add_variables(prover->unifier,
                                             cells_variable_span(resolvent.cells, resolvent.count));
    prover->owner = resolvent.owner;
    prover->terms.count = prover->stack.count = 0;
    for (uint32_t at = 0; at < resolvent.count; at += resolvent.cells[at].size) {
        node_t term = unifier_add_term(prover->unifier, resolvent.cells + at, variables);
        if (at == 0) {
            VECTOR_PUSH(prover->stack, term);
        } else {
            VECTOR_PUSH(prover->terms, term);
        }
    }
    while (prover->terms.count > 0) {
        VECTOR_PUSH(prover->stack, VECTOR_POP(prover->terms));
    }
}

/* ---- Clauses */

void resolvent_try_clause(struct prover *prover, node_t goal, const struct cell *clause)
{
    struct unifier_mark mark = unifier_mark(prover->unifier);
    node_t copy = add_fresh(prover, clause);
    bool is_rule = clause_is_rule(clause);
    if (unifier_unify(prover->unifier, goal, copy + is_rule)) {
        resolvent_submit(prover, is_rule ? copy + 1 + clause[1].size : NO_ITEM);
    }
    unifier_undo(prover->unifier, mark);
}

static void try_library(struct prover *prover, node_t goal, symbol_t p)
{
    const struct symbols *symbols = knowledge_base_symbols(prover->setup->base);
    const struct cell x = {CELL_VARIABLE, 1};
    const struct cell y = {CELL_VARIABLE | 1, 1};
    const struct cell xs = {CELL_VARIABLE | 2, 1};
    const struct cell zs = {CELL_VARIABLE | 3, 1};
    const struct cell list = {SYMBOL_LIST, 3};
    if (symbol_is(symbols, p, "member", 2)) {
        resolvent_try_clause(prover, goal, (struct cell[]){{p, 5}, x, list, x, xs});
        resolvent_try_clause(
            prover, goal, (struct cell[]){{SYMBOL_NECK, 9}, {p, 5}, x, list, y, xs, {p, 3}, x, xs});
    } else if (symbol_is(symbols, p, "append", 3)) {
        resolvent_try_clause(prover, goal, (struct cell[]){{p, 4}, {SYMBOL_NIL, 1}, y, y});
        resolvent_try_clause(
            prover, goal,
            (struct cell[]){
                {SYMBOL_NECK, 13}, {p, 8}, list, x, xs, y, list, x, zs, {p, 4}, xs, y, zs});
    }
}

void resolvent_try_clauses(struct prover *prover, node_t goal)
{
    symbol_t functor = node_symbol(prover->unifier, goal);
    const struct predicate *predicate = knowledge_base_find(prover->setup->base, functor);
    if (!predicate) {
        try_library(prover, goal, functor);
        return;
    }
    prover->candidates.count = 0;
    clause_index_search(reference_join_index(prover->setup->join, predicate), prover->unifier,
                        unifier_resolve(prover->unifier, goal), &prover->candidates);
    for (size_t i = 0; i < prover->candidates.count; i++) {
        resolvent_try_clause(prover, goal,
                             predicate->clauses.items[prover->candidates.items[i]].term);
    }
}
