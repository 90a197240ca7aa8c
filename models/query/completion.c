#include "models/query/completion.h"

#include "models/syntax/writer.h"

/* ---- Demand */

static void await_negation(struct tables *tables, uint32_t number)
{
    struct goal_table *table = &tables->all.items[number];
    if (table->is_negation && !table->is_awaited) {
        table->is_awaited = true;
        VECTOR_PUSH(tables->negations, number);
    }
}

static void wake(struct tables *tables, uint32_t first)
{
    item_vector pending = {0};
    VECTOR_PUSH(pending, first);
    while (pending.count > 0) {
        uint32_t number = VECTOR_POP(pending);
        struct goal_table *table = &tables->all.items[number];
        if (!table->is_dormant) {
            continue;
        }
        table->is_dormant = false;
        tables->dormant--;
        await_negation(tables, number);
        for (size_t i = 0; i < table->parked.count; i++) {
            VECTOR_PUSH(tables->woken, table->parked.items[i]);
        }
        VECTOR_FREE(table->parked);
        for (size_t i = 0; !table->is_settled && i < table->callees.count; i++) {
            VECTOR_PUSH(pending, table->callees.items[i]);
        }
    }
    VECTOR_FREE(pending);
}

void tables_note_call(struct tables *tables, uint32_t owner, uint32_t callee)
{
    VECTOR_PUSH(tables->all.items[owner].callees, callee);
    await_negation(tables, callee);
    if (tables->all.items[callee].is_dormant) {
        wake(tables, callee);
    }
}

void tables_find_dormant(struct tables *tables, uint32_t root)
{
    for (size_t i = 0; i < tables->all.count; i++) {
        tables->all.items[i].is_dormant = true;
    }
    tables->dormant = tables->all.count;
    tables->has_newly_settled = false;
    wake(tables, root);
}

/* ---- Negation */

/* The tables whose goal lists are these consumers may yet gain answers. */
static void block_owners(struct tables *tables, const term_vector *consumers, item_vector *blocked)
{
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
        VECTOR_PUSH(blocked, tables->negations.items[i]);
    }
    while (blocked.count > 0) {
        const struct goal_table *table = &tables->all.items[VECTOR_POP(blocked)];
        for (int kind = 0; !table->is_settled && kind < CONSUMER_KINDS; kind++) {
            block_owners(tables, &table->consumers[kind].tuples, &blocked);
        }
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
        if (table->is_dormant) {
            table->is_awaited = false;
            continue;
        }
        if (!table->is_settled && table->blocked_in == tables->searches) {
            tables->negations.items[waiting++] = tables->negations.items[i];
            continue;
        }
        term_vector *tuples = &table->consumers[CONSUMERS_FEEDING].tuples;
        for (size_t n = 0; !table->is_settled && n < tuples->count; n++) {
            VECTOR_PUSH(*consumers, tuples->items[n]);
        }
        VECTOR_FREE(*tuples);
        table->is_awaited = false;
    }
    tables->negations.count = waiting;
    return waiting == 0 || consumers->count > 0 ||
           refuse_cycle(tables, VECTOR_LAST(tables->negations), error);
}
