#include "index/method.h"

#include <inttypes.h>

enum {
    STEPS_BETWEEN_POLLS = 1 << 12,
    MILLION = 1000000,
};

bool index_allows_candidates(struct index_context *context, uint64_t more)
{
    uint32_t limit = context->parameters->max_candidates;
    return limit == 0 || context->counts.candidates + more <= (uint64_t)limit * MILLION ||
           error_set(context->error, STATUS_LIMIT,
                     "the candidates pass the limit of %" PRIu32 " million (index.max_candidates)",
                     limit);
}

bool index_poll(struct index_context *context)
{
    const struct index_counts *counts = &context->counts;
    uint64_t steps = counts->build_steps + counts->search_steps + counts->candidates +
                     counts->tuple_cells + context->bindings.steps;
    if (steps < context->next_poll) {
        return true;
    }
    context->next_poll = steps + STEPS_BETWEEN_POLLS;
    return index_allows_candidates(context, 0) &&
           (!context->poll || context->poll(context->watcher, context->error));
}

void *pairing_index(struct pairing *pairing, enum side side)
{
    struct table *table = pairing->tables[side];
    const struct index_method *method = pairing->context->method;
    if (table->index) {
        return table->index;
    }
    void *index = method->create(pairing->context, table->keys);
    for (uint32_t row = 0; row < table->rows.count; row++) {
        if (table->rows.items[row].key) {
            method->insert(index, row, table->rows.items[row].key);
        }
        if (!index_poll(pairing->context)) {
            method->destroy(index);
            return NULL;
        }
    }
    return table->index = index;
}

bool pairing_probe_each(struct pairing *pairing,
                        bool (*search)(struct pairing *pairing, uint32_t row))
{
    bool ok = true;
    for (uint32_t row = 0; ok && row < pairing->tables[PROBING]->rows.count; row++) {
        ok = !pairing_key(pairing, PROBING, row) ||
             (search(pairing, row) && index_poll(pairing->context));
    }
    return ok;
}

bool pairing_take(struct pairing *pairing, uint32_t probing, uint32_t stored)
{
    pairing->context->counts.unified++;
    return pairing->take(pairing->owner, (uint32_t[]){[PROBING] = probing, [STORED] = stored});
}

bool pairing_try(struct pairing *pairing, uint32_t probing, uint32_t stored)
{
    struct bindings *bindings = &pairing->context->bindings;
    struct bindings_mark mark = bindings_mark(bindings);
    struct framed_term a = {pairing_key(pairing, PROBING, probing), pairing->frames[PROBING]};
    struct framed_term b = {pairing_key(pairing, STORED, stored), pairing->frames[STORED]};
    pairing->context->counts.candidates++;
    bool unifies = bindings_unify(bindings, a, b) && bindings_are_finite(bindings, mark);
    bool ok = !unifies || pairing_take(pairing, probing, stored);
    bindings_undo(bindings, mark);
    return ok && index_poll(pairing->context);
}

void key_attributes(const struct cell *key, term_vector *attributes)
{
    attributes->count = 0;
    for (const struct cell *cell = key + 1; cell < term_next(key); cell = term_next(cell)) {
        VECTOR_PUSH(*attributes, cell);
    }
}
