#include "models/query/tables.h"

#include "models/syntax/writer.h"

struct tables tables_new(struct symbols *symbols)
{
    return (struct tables){symbols, .answer = symbol_numbered(symbols, "answer", 0, 1),
                           .consumer = symbol_numbered(symbols, "consumer", 0, 3)};
}

void tables_free(struct tables *tables)
{
    for (size_t i = 0; i < tables->all.count; i++) {
        VECTOR_FREE(tables->all.items[i].answers);
        VECTOR_FREE(tables->all.items[i].consumers);
    }
    VECTOR_FREE(tables->all);
    term_set_free(&tables->goals);
    number_map_free(&tables->numbers);
    term_set_free(&tables->answers);
    arena_free(&tables->consumers);
    VECTOR_FREE(tables->active);
    VECTOR_FREE(tables->negations);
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

static void activate(struct tables *tables, uint32_t number)
{
    struct goal_table *table = &tables->all.items[number];
    if (!table->is_active && !table->is_negation && table->answers.count > 0 &&
        table->consumers.count > 0) {
        table->is_active = true;
        VECTOR_PUSH(tables->active, number);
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
    table->is_settled = tuple[1].size == 1;
    activate(tables, number);
    return true;
}

void tables_add_consumer(struct tables *tables, uint32_t number, const struct cell *tuple)
{
    struct goal_table *table = &tables->all.items[number];
    if (table->is_negation && table->consumers.count == 0) {
        VECTOR_PUSH(tables->negations, number);
    }
    VECTOR_PUSH(table->consumers,
                arena_copy(&tables->consumers, tuple, tuple->size * sizeof *tuple));
    activate(tables, number);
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

static void add_operands(struct table_join *join, const struct goal_table *table,
                         size_t first_answer, size_t first_consumer, size_t end_of_consumers)
{
    if (first_answer < table->answers.count && first_consumer < end_of_consumers) {
        join->symbols +=
            add_tuples(&join->answers, &table->answers, first_answer, table->answers.count) +
            add_tuples(&join->consumers, &table->consumers, first_consumer, end_of_consumers);
    }
}

void tables_take_joins(struct tables *tables, struct table_join joins[2])
{
    joins[0] = joins[1] = (struct table_join){.answers = {tables->answer, .is_derived = true},
                                              .consumers = {tables->consumer, .is_derived = true}};
    for (size_t i = 0; i < tables->active.count; i++) {
        struct goal_table *table = &tables->all.items[tables->active.items[i]];
        add_operands(&joins[0], table, table->answers_joined, 0, table->consumers_joined);
        add_operands(&joins[1], table, 0, table->consumers_joined, table->consumers.count);
        table->answers_joined = (uint32_t)table->answers.count;
        table->consumers_joined = (uint32_t)table->consumers.count;
        table->is_active = false;
    }
    tables->active.count = 0;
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

/* ---- Negation */

/* The tables whose goal lists wait on this one may yet gain answers. */
static void block_owners(struct tables *tables, uint32_t number, item_vector *blocked)
{
    const term_vector *consumers = &tables->all.items[number].consumers;
    for (size_t i = 0; i < consumers->count; i++) {
        uint32_t owner = table_number_of(tables, term_next(term_next(consumers->items[i] + 1)));
        struct goal_table *table = &tables->all.items[owner];
        if (table->blocked_in != tables->searches && !table->is_settled) {
            table->blocked_in = tables->searches;
            VECTOR_PUSH(*blocked, owner);
        }
    }
}

static void mark_incomplete(struct tables *tables)
{
    item_vector blocked = {0};
    tables->searches++;
    for (size_t i = 0; i < tables->negations.count; i++) {
        if (!tables->all.items[tables->negations.items[i]].is_settled) {
            block_owners(tables, tables->negations.items[i], &blocked);
        }
    }
    while (blocked.count > 0) {
        block_owners(tables, VECTOR_POP(blocked), &blocked);
    }
    VECTOR_FREE(blocked);
}

static bool refuse_cycle(const struct tables *tables, uint32_t number, struct error *error)
{
    const struct cell *goal = tables->goals.terms.items[number];
    struct writer *writer = writer_new(tables->symbols);
    text_buffer text = {0};
    write_excerpt(writer, goal, goal->size, &text);
    error_set(error, STATUS_BAD_INPUT,
              "%s: %s cannot be decided, because a goal depends on its own negation; kbsim runs "
              "only stratified negation",
              symbol_text(tables->symbols, tables->all.items[number].place, NULL),
              text_terminate(&text));
    VECTOR_FREE(text);
    writer_free(writer);
    return false;
}

bool tables_resume_negations(struct tables *tables, term_vector *consumers, struct error *error)
{
    mark_incomplete(tables);
    size_t waiting = 0;
    for (size_t i = 0; i < tables->negations.count; i++) {
        struct goal_table *table = &tables->all.items[tables->negations.items[i]];
        if (!table->is_settled && table->blocked_in == tables->searches) {
            tables->negations.items[waiting++] = tables->negations.items[i];
            continue;
        }
        for (size_t n = 0; !table->is_settled && n < table->consumers.count; n++) {
            VECTOR_PUSH(*consumers, table->consumers.items[n]);
        }
        VECTOR_FREE(table->consumers);
    }
    tables->negations.count = waiting;
    return waiting == 0 || consumers->count > 0 ||
           refuse_cycle(tables, VECTOR_LAST(tables->negations), error);
}
