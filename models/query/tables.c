#include "models/query/tables.h"

struct tables tables_new(struct symbols *symbols)
{
    return (struct tables){symbols, .answer = symbol_numbered(symbols, "answer", 0, 1),
                           .consumer = symbol_numbered(symbols, "consumer", 0, 3)};
}

void tables_free(struct tables *tables)
{
    for (size_t i = 0; i < tables->all.count; i++) {
        VECTOR_FREE(tables->all.items[i].callees);
        VECTOR_FREE(tables->all.items[i].parked);
        VECTOR_FREE(tables->all.items[i].answers);
        VECTOR_FREE(tables->all.items[i].consumers[CONSUMERS_FEEDING].tuples);
        VECTOR_FREE(tables->all.items[i].consumers[CONSUMERS_FINAL].tuples);
    }
    VECTOR_FREE(tables->all);
    term_set_free(&tables->goals);
    number_map_free(&tables->numbers);
    term_set_free(&tables->answers);
    arena_free(&tables->consumers);
    VECTOR_FREE(tables->due[CONSUMERS_FEEDING]);
    VECTOR_FREE(tables->due[CONSUMERS_FINAL]);
    VECTOR_FREE(tables->negations);
    VECTOR_FREE(tables->woken);
}

bool tables_find(struct tables *tables, struct cell *goal, uint32_t arity, uint32_t *number)
{
    if (!term_set_add(&tables->goals, goal, number)) {
        return false;
    }
    symbol_t functor = symbol_numbered(tables->symbols, "table", *number, arity);
    *number_map_at(&tables->numbers, functor) = *number;
    VECTOR_PUSH(tables->all, (struct goal_table){functor, .caller = NO_ITEM});
    return true;
}

static void note_due(struct tables *tables, uint32_t number, enum consumer_kind kind)
{
    struct goal_table *table = &tables->all.items[number];
    struct consumer_group *group = &table->consumers[kind];
    if (!group->is_due && group->tuples.count > 0 && table->answers.count > 0 &&
        !table->is_negation) {
        group->is_due = true;
        VECTOR_PUSH(tables->due[kind], number);
    }
}

bool tables_add_answer(struct tables *tables, uint32_t number, struct cell *tuple)
{
    uint32_t place = 0;
    if (!term_set_add(&tables->answers, tuple, &place)) {
        return false;
    }
    struct goal_table *table = &tables->all.items[number];
    VECTOR_PUSH(table->answers, tables->answers.terms.items[place]);
    table->is_settled = tuple[1].size == 1 && !tables->never_settle;
    tables->has_newly_settled |= table->is_settled;
    note_due(tables, number, CONSUMERS_FEEDING);
    note_due(tables, number, CONSUMERS_FINAL);
    return true;
}

void tables_add_consumer(struct tables *tables, uint32_t number, enum consumer_kind kind,
                         const struct cell *tuple)
{
    struct goal_table *table = &tables->all.items[number];
    kind = table->is_negation ? CONSUMERS_FEEDING : kind;
    VECTOR_PUSH(table->consumers[kind].tuples,
                arena_copy(&tables->consumers, tuple, tuple->size * sizeof *tuple));
    note_due(tables, number, kind);
}

void tables_park(struct tables *tables, uint32_t number, const struct cell *tuple)
{
    VECTOR_PUSH(tables->all.items[number].parked,
                arena_copy(&tables->consumers, tuple, tuple->size * sizeof *tuple));
}

/* ---- Joining */

static uint64_t add_tuples(struct predicate *relation, const term_vector *tuples, size_t first,
                           size_t end)
{
    uint64_t symbols = 0;
    for (size_t i = first; i < end; i++) {
        derived_fact_add(relation, tuples->items[i]);
        symbols += tuples->items[i]->size;
    }
    return symbols;
}

static void add_operands(struct table_join *join, const term_vector *answers, size_t first_answer,
                         const term_vector *consumers, size_t first, size_t end)
{
    if (first_answer < answers->count && first < end) {
        join->symbols += add_tuples(&join->answers, answers, first_answer, answers->count) +
                         add_tuples(&join->consumers, consumers, first, end);
        join->pairs += (answers->count - first_answer) * (end - first);
    }
}

void tables_take_joins(struct tables *tables, enum consumer_kind kind, struct table_join joins[2])
{
    joins[0] = joins[1] = (struct table_join){.answers = {tables->answer, .is_derived = true},
                                              .consumers = {tables->consumer, .is_derived = true}};
    for (size_t i = 0; i < tables->due[kind].count; i++) {
        struct goal_table *table = &tables->all.items[tables->due[kind].items[i]];
        struct consumer_group *group = &table->consumers[kind];
        add_operands(&joins[0], &table->answers, group->answers_joined, &group->tuples, 0,
                     group->joined);
        add_operands(&joins[1], &table->answers, 0, &group->tuples, group->joined,
                     group->tuples.count);
        group->answers_joined = (uint32_t)table->answers.count;
        group->joined = (uint32_t)group->tuples.count;
        group->is_due = false;
    }
    tables->due[kind].count = 0;
}

/* Asks answer(T), consumer(T,Rest,Instance). */
bool table_join_run(const struct table_join *join, const struct joiner *joiner,
                    struct answer_sink sink, struct error *error)
{
    const struct cell answer[] = {{join->answers.functor, 2}, {CELL_VARIABLE, 1}};
    const struct cell consumer[] = {{join->consumers.functor, 4},
                                    {CELL_VARIABLE, 1},
                                    {CELL_VARIABLE | 1, 1},
                                    {CELL_VARIABLE | 2, 1}};
    struct goal goals[] = {{answer, &join->answers}, {consumer, &join->consumers}};
    struct query query = {{goals, COUNT_OF(goals), COUNT_OF(goals)}, .variable_count = 3};
    bool ok = joiner->join(joiner->context, &query, sink, error);
    joiner->forget(joiner->context, &join->answers);
    joiner->forget(joiner->context, &join->consumers);
    return ok;
}

void table_join_free(struct table_join *join)
{
    VECTOR_FREE(join->answers.clauses);
    VECTOR_FREE(join->consumers.clauses);
}
