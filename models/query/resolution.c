#include "models/query/resolution.h"

#include <inttypes.h>

#include "models/query/input.h"
#include "models/term/knowledge_base.h"
#include "models/term/term_set.h"

const struct parameter solve_parameter_table[] = {
    {NUMBER(solve, max_rounds, 10000, 1, UINT32_MAX, "rounds"), SIMULATOR,
     .meaning = "A search stops, unfinished, after this many rounds of joins"},
    {NUMBER(solve, max_symbols, 5000000, 1, UINT32_MAX, "symbols"), SIMULATOR,
     .meaning = "A search stops, unfinished, when the goal lists that it has made hold this many"},
    {0},
};

/* The goal lists that wait on one predicate p/n. Each is a tuple of n + 2 attributes: the first
 * goal's arguments, the list of the other goals, and the list of the query's goals. */
struct frontier {
    const struct predicate *stored;
    struct predicate waiting, next; /* in this round, and for the next */
};

typedef VECTOR(struct frontier *) frontier_vector;

struct search {
    struct resolution *resolution;
    struct symbols *symbols;
    struct answer_sink sink;
    frontier_vector by_functor, reachable;
    frontier_vector active; /* those with something for the next round */
    struct term_set seen;
    uint64_t work; /* symbols not yet charged */

    term_vector goals; /* scratch */
    cell_vector tuple, answer;
};

static void add_frontier(struct search *search, const struct predicate *predicate)
{
    while (search->by_functor.count <= predicate->functor) {
        VECTOR_PUSH(search->by_functor, NULL);
    }
    if (search->by_functor.items[predicate->functor]) {
        return;
    }
    struct frontier *frontier = allocate(1, sizeof *frontier);
    frontier->stored = predicate;
    frontier->waiting = frontier->next = (struct predicate){
        .functor = symbol_numbered(search->symbols, "waiting", predicate->functor,
                                   symbol_arity(search->symbols, predicate->functor) + 2),
        .is_derived = true,
    };
    search->by_functor.items[predicate->functor] = frontier;
    VECTOR_PUSH(search->reachable, frontier);
}

static bool reach_body(struct search *search, const struct clause *rule, struct error *error)
{
    search->goals.count = 0;
    term_conjuncts(term_next(clause_head(rule->term)), &search->goals);
    for (size_t i = 0; i < search->goals.count; i++) {
        const struct predicate *predicate =
            goal_predicate(search->resolution->base, search->goals.items[i], error);
        if (!predicate) {
            error_add_place(error, "%s:%" PRIu32, rule->file, rule->line);
            error_add_note(error, "A body may use true and =, and no other built-in predicate.");
            return false;
        }
        add_frontier(search, predicate);
    }
    return true;
}

static bool reach_all(struct search *search, const struct query *query, struct error *error)
{
    for (size_t i = 0; i < query->goals.count; i++) {
        add_frontier(search, query->goals.items[i].predicate);
    }
    for (size_t i = 0; i < search->reachable.count; i++) {
        const struct predicate *predicate = search->reachable.items[i]->stored;
        for (size_t n = 0; predicate->has_rules && n < predicate->clauses.count; n++) {
            const struct clause *clause = &predicate->clauses.items[n];
            if (clause_is_rule(clause->term) && !reach_body(search, clause, error)) {
                return false;
            }
        }
    }
    return true;
}

static void append_list(cell_vector *cells, const struct cell *const *terms, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        VECTOR_PUSH(*cells, (struct cell){.symbol = SYMBOL_LIST});
        cells_append(cells, terms[i], terms[i]->size);
    }
    VECTOR_PUSH(*cells, (struct cell){SYMBOL_NIL, 1});
}

static bool give_answer(struct search *search, const struct cell *list, struct error *error)
{
    search->answer.count = 0;
    for (; list->symbol == SYMBOL_LIST; list = term_next(list + 1)) {
        cells_append(&search->answer, list + 1, list[1].size);
    }
    struct answer answer = {.cells = search->answer.items, .cell_count = search->answer.count};
    return search->sink.take(search->sink.context, &answer, error);
}

/* Files the goals in `search->goals`, which prove `instance`, unless they have been seen. */
static bool add_goal_list(struct search *search, const struct cell *instance, struct error *error)
{
    cell_vector *tuple = &search->tuple;
    const struct cell *first = search->goals.count ? search->goals.items[0] : NULL;
    struct frontier *frontier = first ? search->by_functor.items[first->symbol] : NULL;
    tuple->count = 0;
    if (frontier) {
        cells_append(tuple, first, first->size);
        tuple->items[0].symbol = frontier->next.functor;
        append_list(tuple, search->goals.items + 1, search->goals.count - 1);
    }
    cells_append(tuple, instance, instance->size);
    if (tuple->count > MAX_TERM_SYMBOLS) {
        return refuse_large_result(error);
    }
    cells_measure(search->symbols, tuple->items, tuple->count);
    search->work += tuple->count;

    struct clause added;
    if (!term_set_add(&search->seen, tuple->items, &added)) {
        return true;
    }
    if (!frontier) {
        return give_answer(search, added.term, error);
    }
    if (frontier->next.clauses.count == 0) {
        VECTOR_PUSH(search->active, frontier);
    }
    VECTOR_PUSH(frontier->next.clauses, added);
    return search->seen.symbols <= search->resolution->limits.max_symbols ||
           error_set(
               error, STATUS_LIMIT,
               "the search has not ended, and its goal lists have passed the limit of %" PRIu32
               " symbols (solve.max_symbols)",
               search->resolution->limits.max_symbols);
}

/* The answer is a clause and the waiting tuple that it was joined with. */
static bool take_resolvent(void *context, const struct answer *answer, struct error *error)
{
    struct search *search = context;
    const struct cell *clause = answer->cells;
    const struct cell *rest = term_next(clause) + clause_head(clause)->size;
    search->goals.count = 0;
    if (clause_is_rule(clause)) {
        term_conjuncts(term_next(clause_head(clause)), &search->goals);
    }
    for (const struct cell *list = rest; list->symbol == SYMBOL_LIST; list = term_next(list + 1)) {
        VECTOR_PUSH(search->goals, list + 1);
    }
    return add_goal_list(search, term_next(rest), error);
}

/* Asks p(A1,...,An), waiting(A1,...,An,Rest,Instance). */
static bool join_frontier(struct search *search, struct frontier *frontier, struct error *error)
{
    const struct joiner *joiner = &search->resolution->joiner;
    const struct predicate *predicates[] = {frontier->stored, &frontier->waiting};
    cell_vector terms[2] = {0};
    struct query query = {0};
    for (int i = 0; i < 2; i++) {
        query.variable_count = symbol_arity(search->symbols, predicates[i]->functor);
        VECTOR_PUSH(terms[i], (struct cell){predicates[i]->functor, query.variable_count + 1});
        for (uint32_t variable = 0; variable < query.variable_count; variable++) {
            VECTOR_PUSH(terms[i], (struct cell){CELL_VARIABLE | variable, 1});
        }
        VECTOR_PUSH(query.goals, (struct goal){terms[i].items, predicates[i]});
    }
    bool ok = joiner->join(joiner->context, &query,
                           (struct answer_sink){search, .take = take_resolvent}, error) &&
              joiner->charge_symbols(joiner->context, search->work, error);
    search->work = 0;
    joiner->forget(joiner->context, &frontier->waiting);
    VECTOR_FREE(query.goals);
    VECTOR_FREE(terms[0]);
    VECTOR_FREE(terms[1]);
    return ok;
}

static bool run_round(struct search *search, struct error *error)
{
    frontier_vector round = search->active;
    search->active = (frontier_vector){0};
    for (size_t i = 0; i < round.count; i++) {
        struct predicate spent = round.items[i]->waiting;
        round.items[i]->waiting = round.items[i]->next;
        round.items[i]->next = spent;
        round.items[i]->next.clauses.count = 0;
    }
    bool ok = true;
    for (size_t i = 0; ok && i < round.count; i++) {
        ok = join_frontier(search, round.items[i], error);
    }
    VECTOR_FREE(round);
    search->resolution->rounds++;
    return ok;
}

static bool add_query(struct search *search, const struct query *query, struct error *error)
{
    cell_vector instance = {0};
    search->goals.count = 0;
    for (size_t i = 0; i < query->goals.count; i++) {
        VECTOR_PUSH(search->goals, query->goals.items[i].term);
    }
    append_list(&instance, search->goals.items, search->goals.count);
    cells_measure(search->symbols, instance.items, instance.count);
    bool ok = add_goal_list(search, instance.items, error);
    VECTOR_FREE(instance);
    return ok;
}

static void search_free(struct search *search)
{
    for (size_t i = 0; i < search->reachable.count; i++) {
        VECTOR_FREE(search->reachable.items[i]->waiting.clauses);
        VECTOR_FREE(search->reachable.items[i]->next.clauses);
        free(search->reachable.items[i]);
    }
    VECTOR_FREE(search->by_functor);
    VECTOR_FREE(search->reachable);
    VECTOR_FREE(search->active);
    VECTOR_FREE(search->goals);
    VECTOR_FREE(search->tuple);
    VECTOR_FREE(search->answer);
    term_set_free(&search->seen);
}

bool resolve(struct resolution *resolution, const struct query *query, struct answer_sink sink,
             struct error *error)
{
    struct search search = {resolution, knowledge_base_symbols(resolution->base), .sink = sink};
    bool ok = reach_all(&search, query, error) && add_query(&search, query, error);
    for (uint32_t round = 0; ok && search.active.count > 0; round++) {
        ok = round < resolution->limits.max_rounds
                 ? run_round(&search, error)
                 : error_set(error, STATUS_LIMIT,
                             "the search has not ended after the limit of %" PRIu32
                             " rounds (solve.max_rounds)",
                             resolution->limits.max_rounds);
    }
    search_free(&search);
    return ok;
}
