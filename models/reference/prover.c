/* A resolvent is a forest: the term that it would prove, and then its goals. It is owned by a
 * table, which gets that term when no goal is left. Resolvents are taken oldest first, so an
 * endless branch starves no other, and none is taken twice.
 *
 * A resolvent whose first goal has a table waits there, and goes on once for each answer. One that
 * waits on a negation goes on when nothing else can, if no other such one could feed that table.
 * A table that the rules reach only through tables that need no more answers is put to sleep.
 */
#include "models/reference/prover.h"

#include "models/reference/condition.h"
#include "models/support/chains.h"
#include "models/term/digest_set.h"

struct resolvent {
    const struct cell *cells;
    uint32_t count, owner;
    uint32_t answers_taken; /* while it waits */
    bool opens_table;       /* so its goal goes to the clauses */
};

typedef VECTOR(struct resolvent) resolvent_vector;

struct proof_table {
    struct term_set answers;
    resolvent_vector waiting;
    resolvent_vector put_off; /* its own, while it sleeps */
    item_vector used;
    bool is_negation, needs_one_answer, has_news, sleeps;
    uint64_t open_in; /* the last pass to find that it may still gain answers */
};

struct prover {
    const struct proof_setup *setup;
    struct conditions conditions;
    struct unifier *unifier;

    VECTOR(struct proof_table) tables; /* the first is the rules' own */
    struct term_set goals;             /* of the others */
    item_vector with_news, negations;
    resolvent_vector queue;
    struct arena queued, kept;
    struct digest_set seen;
    uint64_t symbols, symbols_at_review, passes;

    uint32_t owner;       /* of the resolvent in hand */
    VECTOR(node_t) stack; /* its goals, the first on top, over the term that it would prove */
    VECTOR(node_t) terms; /* scratch */
    cell_vector cells;
    origin_vector candidates;
};

static bool is_closed(const struct prover *prover, uint32_t number)
{
    const struct proof_table *table = &prover->tables.items[number];
    return table->needs_one_answer && table->answers.terms.count > 0;
}

static void give_news(struct prover *prover, uint32_t number)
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

/* Writes the resolvent in hand to `cells`. False if it is not new to this kind of use. */
static bool write_resolvent(struct prover *prover, bool waits)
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

static struct resolvent keep_cells(const struct prover *prover, struct arena *arena)
{
    return (struct resolvent){
        arena_copy(arena, prover->cells.items, prover->cells.count * sizeof(struct cell)),
        (uint32_t)prover->cells.count, .owner = prover->owner};
}

/* Queues the resolvent in hand, with `goal` in front unless that is NO_ITEM. */
static void submit(struct prover *prover, node_t goal)
{
    size_t height = prover->stack.count;
    if (goal != NO_ITEM) {
        VECTOR_PUSH(prover->stack, goal);
    }
    uint32_t place = 0;
    if (!write_resolvent(prover, false)) {
        /* nothing new */
    } else if (prover->stack.count > 1) {
        VECTOR_PUSH(prover->queue, keep_cells(prover, &prover->queued));
    } else if (term_set_add(&prover->tables.items[prover->owner].answers, prover->cells.items,
                            &place)) {
        give_news(prover, prover->owner);
    }
    prover->stack.count = height;
}

static void take_in_hand(struct prover *prover, struct resolvent resolvent)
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

static void try_clause(struct prover *prover, node_t goal, const struct cell *clause)
{
    struct unifier_mark mark = unifier_mark(prover->unifier);
    node_t copy = add_fresh(prover, clause);
    bool is_rule = clause_is_rule(clause);
    if (unifier_unify(prover->unifier, goal, copy + is_rule)) {
        submit(prover, is_rule ? copy + 1 + clause[1].size : NO_ITEM);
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
        try_clause(prover, goal, (struct cell[]){{p, 5}, x, list, x, xs});
        try_clause(prover, goal,
                   (struct cell[]){{SYMBOL_NECK, 9}, {p, 5}, x, list, y, xs, {p, 3}, x, xs});
    } else if (symbol_is(symbols, p, "append", 3)) {
        try_clause(prover, goal, (struct cell[]){{p, 4}, {SYMBOL_NIL, 1}, y, y});
        try_clause(prover, goal,
                   (struct cell[]){
                       {SYMBOL_NECK, 13}, {p, 8}, list, x, xs, y, list, x, zs, {p, 4}, xs, y, zs});
    }
}

static void try_clauses(struct prover *prover, node_t goal)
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
        try_clause(prover, goal, predicate->clauses.items[prover->candidates.items[i]].term);
    }
}

/* ---- Tables */

static void open_table(struct prover *prover, const struct cell *goal, bool is_negation)
{
    prover->owner = (uint32_t)prover->tables.count;
    VECTOR_PUSH(prover->tables,
                (struct proof_table){
                    .is_negation = is_negation,
                    .needs_one_answer = is_negation || cells_variable_span(goal, goal->size) == 0});
    prover->cells.count = 0;
    cells_append(&prover->cells, goal, goal->size);
    cells_append(&prover->cells, goal + is_negation, goal->size - is_negation);
    VECTOR_PUSH(prover->queue, keep_cells(prover, &prover->queued));
    VECTOR_LAST(prover->queue).opens_table = !is_negation;
}

/* Wakes the table, and those that it uses. */
static void rouse(struct prover *prover, uint32_t number)
{
    item_vector work = {0};
    VECTOR_PUSH(work, number);
    for (size_t next = 0; next < work.count; next++) {
        number = work.items[next];
        struct proof_table *table = &prover->tables.items[number];
        for (size_t i = 0; table->sleeps && !is_closed(prover, number) && i < table->used.count;
             i++) {
            VECTOR_PUSH(work, table->used.items[i]);
            give_news(prover, table->used.items[i]);
        }
        while (table->put_off.count > 0) {
            VECTOR_PUSH(prover->queue, VECTOR_POP(table->put_off));
        }
        table->sleeps = false;
    }
    VECTOR_FREE(work);
}

static void wait_for(struct prover *prover, node_t goal, bool is_negation, bool is_general)
{
    VECTOR_PUSH(prover->stack, goal);
    if (!write_resolvent(prover, true)) {
        return;
    }
    struct resolvent resolvent = keep_cells(prover, &prover->kept);
    struct cell *key = prover->cells.items + prover->cells.items->size;
    if (is_general) {
        key->size = 1 + symbol_arity(knowledge_base_symbols(prover->setup->base), key->symbol);
        for (uint32_t i = 1; i < key->size; i++) {
            key[i] = (struct cell){CELL_VARIABLE | i, 1};
        }
    }
    uint32_t place = 0;
    if (term_set_add(&prover->goals, key, &place)) {
        open_table(prover, prover->goals.terms.items[place], is_negation);
    }
    VECTOR_PUSH(prover->tables.items[place + 1].waiting, resolvent);
    VECTOR_PUSH(prover->tables.items[resolvent.owner].used, place + 1);
    give_news(prover, place + 1);
    rouse(prover, place + 1);
}

/* Answers may come to the table meanwhile, but no table and no waiting resolvent. */
static void pass_answers_on(struct prover *prover, struct proof_table *table)
{
    size_t answers = table->answers.terms.count;
    table->has_news = false;
    for (size_t i = 0; i < table->waiting.count; i++) {
        struct resolvent *resolvent = &table->waiting.items[i];
        if (resolvent->answers_taken < answers && !is_closed(prover, resolvent->owner) &&
            !prover->tables.items[resolvent->owner].sleeps) {
            take_in_hand(prover, *resolvent);
            node_t goal = VECTOR_POP(prover->stack);
            while (resolvent->answers_taken < answers) {
                try_clause(prover, goal, table->answers.terms.items[resolvent->answers_taken++]);
            }
        }
    }
}

static void mark_open_tables(struct prover *prover)
{
    item_vector work = {0};
    prover->passes++;
    for (size_t i = 0; i < prover->negations.count; i++) {
        VECTOR_PUSH(work, prover->negations.items[i]);
    }
    while (work.count > 0) {
        uint32_t number = VECTOR_POP(work);
        const resolvent_vector *waiting = &prover->tables.items[number].waiting;
        for (size_t i = 0; !is_closed(prover, number) && i < waiting->count; i++) {
            struct proof_table *fed = &prover->tables.items[waiting->items[i].owner];
            if (fed->open_in < prover->passes) {
                fed->open_in = prover->passes;
                VECTOR_PUSH(work, waiting->items[i].owner);
            }
        }
    }
    VECTOR_FREE(work);
}

/* Returns whether any was decided. */
static bool decide_negations(struct prover *prover)
{
    mark_open_tables(prover);
    item_vector negations = prover->negations;
    prover->negations = (item_vector){0};
    bool has_decided = false;
    for (size_t i = 0; i < negations.count; i++) {
        struct proof_table *table = &prover->tables.items[negations.items[i]];
        bool has_answer = is_closed(prover, negations.items[i]);
        if (!has_answer && (table->sleeps || table->open_in == prover->passes)) {
            VECTOR_PUSH(prover->negations, negations.items[i]);
            continue;
        }
        for (size_t n = 0; !has_answer && n < table->waiting.count; n++) {
            take_in_hand(prover, table->waiting.items[n]);
            prover->stack.count--;
            submit(prover, NO_ITEM);
        }
        table->waiting.count = 0;
        table->has_news = false;
        has_decided = true;
    }
    VECTOR_FREE(negations);
    return has_decided;
}

/* ---- Goals */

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
        try_clauses(prover, goal);
    } else {
        wait_for(prover, goal, false, method == PROVE_BY_GENERAL_TABLE);
    }
}

/* For `;` and `->`. Returns whether it has put one branch on the stack. */
static bool choose_branch(struct prover *prover, node_t goal, enum goal_form form)
{
    struct unifier *unifier = prover->unifier;
    node_t first = form == FORM_IF ? goal : node_argument(unifier, goal, 0);
    node_t branch = first;
    if (goal_form(&prover->conditions, first) != FORM_IF) {
        submit(prover, node_argument(unifier, goal, 1));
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
            wait_for(prover, goal, true, false);
        }
        return verdict == CONDITION_HOLDS;
    }
    default:
        return choose_branch(prover, goal, form);
    }
}

static void advance(struct prover *prover, struct resolvent resolvent)
{
    take_in_hand(prover, resolvent);
    if (resolvent.opens_table) {
        try_clauses(prover, VECTOR_POP(prover->stack));
        return;
    }
    while (prover->stack.count > 1) {
        if (!prove_goal(prover, VECTOR_POP(prover->stack))) {
            return;
        }
    }
    submit(prover, NO_ITEM);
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
        } else if (!is_closed(prover, resolvent.owner)) {
            advance(prover, resolvent);
        }
    }
    VECTOR_FREE(queue);
    arena_free(&cells);

    item_vector with_news = prover->with_news;
    prover->with_news = (item_vector){0};
    for (size_t i = 0; i < with_news.count && is_within_limit(prover); i++) {
        pass_answers_on(prover, &prover->tables.items[with_news.items[i]]);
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
        rouse(prover, 0);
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
    while (is_within_limit(&prover) && !is_closed(&prover, 0) &&
           (prover.queue.count > 0 || prover.with_news.count > 0 || decide_negations(&prover))) {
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
