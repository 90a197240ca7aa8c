#include "models/reference/proof_tables.h"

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
    VECTOR_PUSH(prover->queue, resolvent_keep(prover, &prover->queued));
    VECTOR_LAST(prover->queue).opens_table = !is_negation;
}

void table_rouse(struct prover *prover, uint32_t number)
{
    item_vector work = {0};
    VECTOR_PUSH(work, number);
    for (size_t next = 0; next < work.count; next++) {
        number = work.items[next];
        struct proof_table *table = &prover->tables.items[number];
        for (size_t i = 0;
             table->sleeps && !table_is_closed(prover, number) && i < table->used.count; i++) {
            VECTOR_PUSH(work, table->used.items[i]);
            table_give_news(prover, table->used.items[i]);
        }
        while (table->put_off.count > 0) {
            VECTOR_PUSH(prover->queue, VECTOR_POP(table->put_off));
        }
        table->sleeps = false;
    }
    VECTOR_FREE(work);
}

void table_wait_for(struct prover *prover, node_t goal, bool is_negation, bool is_general)
{
    VECTOR_PUSH(prover->stack, goal);
    if (!resolvent_write(prover, true)) {
        return;
    }
    struct resolvent resolvent = resolvent_keep(prover, &prover->kept);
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
    table_give_news(prover, place + 1);
    table_rouse(prover, place + 1);
}

void table_pass_answers_on(struct prover *prover, struct proof_table *table)
{
    size_t answers = table->answers.terms.count;
    table->has_news = false;
    for (size_t i = 0; i < table->waiting.count; i++) {
        struct resolvent *resolvent = &table->waiting.items[i];
        if (resolvent->answers_taken < answers && !table_is_closed(prover, resolvent->owner) &&
            !prover->tables.items[resolvent->owner].sleeps) {
            resolvent_take_in_hand(prover, *resolvent);
            node_t goal = VECTOR_POP(prover->stack);
            while (resolvent->answers_taken < answers) {
                resolvent_try_clause(prover, goal,
                                     table->answers.terms.items[resolvent->answers_taken++]);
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
        for (size_t i = 0; !table_is_closed(prover, number) && i < waiting->count; i++) {
            struct proof_table *fed = &prover->tables.items[waiting->items[i].owner];
            if (fed->open_in < prover->passes) {
                fed->open_in = prover->passes;
                VECTOR_PUSH(work, waiting->items[i].owner);
            }
        }
    }
    VECTOR_FREE(work);
}

bool tables_decide_negations(struct prover *prover)
{
    mark_open_tables(prover);
    item_vector negations = prover->negations;
    prover->negations = (item_vector){0};
    bool has_decided = false;
    for (size_t i = 0; i < negations.count; i++) {
        struct proof_table *table = &prover->tables.items[negations.items[i]];
        bool has_answer = table_is_closed(prover, negations.items[i]);
        if (!has_answer && (table->sleeps || table->open_in == prover->passes)) {
            VECTOR_PUSH(prover->negations, negations.items[i]);
            continue;
        }
        for (size_t n = 0; !has_answer && n < table->waiting.count; n++) {
            resolvent_take_in_hand(prover, table->waiting.items[n]);
            prover->stack.count--;
            resolvent_submit(prover, NO_ITEM);
        }
        table->waiting.count = 0;
        table->has_news = false;
        has_decided = true;
    }
    VECTOR_FREE(negations);
    return has_decided;
}
