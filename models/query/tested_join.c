#include "models/query/tested_join.h"

#include "models/query/tester.h"
#include "models/term/term_set.h"

/* Tuples passed(V1,...,Vn,T1,...,Tk): the query's variables, and its first k goals' terms. */
struct passed {
    struct predicate predicate;
    struct arena arena;
};

struct stage {
    const struct query *query;
    struct answer_sink sink;
    struct tester tester;
    size_t first, first_test, end; /* of the query's goals */
    struct passed before, after;
    cell_vector cells;
};

static void passed_free(struct passed *passed)
{
    VECTOR_FREE(passed->predicate.clauses);
    arena_free(&passed->arena);
}

/* Binds the query's variables as one result of the stage's join does. Gives the terms of the goals
 * before the tests. */
static struct framed_term bind_result(struct stage *stage, const struct answer *result)
{
    struct bindings *bindings = &stage->tester.bindings;
    tester_begin(&stage->tester, stage->query->variable_count);
    uint32_t frame =
        bindings_frame(bindings, cells_variable_span(result->cells, result->cell_count));
    const struct cell *terms = result->cells;
    const struct cell *clause = result->cells;
    const struct cell *end = result->cells + result->cell_count;
    if (clause < end && stage->first > 0) {
        terms++;
        for (uint32_t i = 0; i < stage->query->variable_count; i++, terms = term_next(terms)) {
            bindings_bind(bindings, (struct framed_term){&(struct cell){CELL_VARIABLE | i, 1}, 0},
                          (struct framed_term){terms, frame});
        }
        clause = term_next(result->cells);
    }
    for (size_t i = stage->first; clause < end; i++, clause = term_next(clause)) {
        bindings_unify(bindings, (struct framed_term){stage->query->goals.items[i].term, 0},
                       (struct framed_term){clause_head(clause), frame});
    }
    return (struct framed_term){terms, frame};
}

static bool take_result(void *context, const struct answer *result, struct error *error)
{
    struct stage *stage = context;
    struct tester *tester = &stage->tester;
    const struct goal *goals = stage->query->goals.items;
    struct framed_term terms = bind_result(stage, result);
    bool holds = true;
    for (size_t i = stage->first_test; holds && i < stage->end; i++) {
        if (!tester_run(tester, goals[i].term, &holds, error)) {
            return false;
        }
    }
    if (!holds) {
        return true;
    }

    bool is_last = stage->end == stage->query->goals.count;
    cell_vector *cells = &stage->cells;
    bindings_begin_instance(&tester->bindings, cells);
    bool ok = true;
    if (!is_last) {
        VECTOR_PUSH(*cells, (struct cell){.symbol = stage->after.predicate.functor});
        for (uint32_t i = 0; ok && i < stage->query->variable_count; i++) {
            ok = tester_apply(tester, &(struct cell){CELL_VARIABLE | i, 1}, cells, error);
        }
    }
    ok = ok &&
         bindings_apply(&tester->bindings, terms,
                        (size_t)(result->cells + result->cell_count - terms.cell), cells, error);
    for (size_t i = stage->first_test; ok && i < stage->end; i++) {
        ok = tester_apply(tester, goals[i].term, cells, error);
    }
    tester->symbols += cells->count;
    if (!ok || is_last) {
        struct answer answer = {.cells = cells->items, .cell_count = cells->count};
        return ok && stage->sink.take(stage->sink.context, &answer, error);
    }
    cells->items[0].size = (uint32_t)cells->count;
    derived_fact_add(&stage->after.predicate, arena_copy(&stage->after.arena, cells->items,
                                                         cells->count * sizeof(struct cell)));
    return true;
}

static bool join_stage(struct stage *stage, const struct joiner *joiner, struct error *error)
{
    struct query query = {.variable_count = stage->query->variable_count + (uint32_t)stage->first};
    cell_vector passed = {0};
    if (stage->first > 0) {
        VECTOR_PUSH(passed,
                    (struct cell){stage->before.predicate.functor, query.variable_count + 1});
        for (uint32_t i = 0; i < query.variable_count; i++) {
            VECTOR_PUSH(passed, (struct cell){CELL_VARIABLE | i, 1});
        }
        VECTOR_PUSH(query.goals, (struct goal){passed.items, &stage->before.predicate});
    }
    for (size_t i = stage->first; i < stage->first_test; i++) {
        VECTOR_PUSH(query.goals, stage->query->goals.items[i]);
    }
    const struct cell nothing = {0};
    bool ok = stage->first == 0 && stage->first_test == 0
                  ? take_result(stage, &(struct answer){.cells = &nothing}, error)
                  : joiner->join(joiner->context, &query,
                                 (struct answer_sink){stage, .take = take_result}, error);
    if (stage->first > 0) {
        joiner->forget(joiner->context, &stage->before.predicate);
    }
    VECTOR_FREE(query.goals);
    VECTOR_FREE(passed);
    return ok && joiner->charge_symbols(joiner->context, tester_take_work(&stage->tester), error);
}

bool tested_join(const struct knowledge_base *base, const struct joiner *joiner,
                 const struct query *query, struct answer_sink sink, uint64_t *tests,
                 struct error *error)
{
    struct stage stage = {query, sink, .tester = tester_new(base)};
    bool ok = true;
    while (ok && stage.end < query->goals.count) {
        stage.first = stage.end;
        while (stage.end < query->goals.count && query->goals.items[stage.end].predicate) {
            stage.end++;
        }
        stage.first_test = stage.end;
        while (stage.end < query->goals.count && !query->goals.items[stage.end].predicate) {
            stage.end++;
        }
        symbol_t functor = symbol_numbered(knowledge_base_symbols(base), "passed", 0,
                                           query->variable_count + (uint32_t)stage.end);
        stage.after = (struct passed){.predicate = {functor, .is_derived = true}};
        ok = join_stage(&stage, joiner, error);
        passed_free(&stage.before);
        stage.before = stage.after;
    }
    *tests += stage.tester.tests;
    passed_free(&stage.before);
    tester_free(&stage.tester);
    VECTOR_FREE(stage.cells);
    return ok;
}
