#include "models/software/method.h"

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

bool index_poll_now(struct index_context *context)
{
    context->next_poll = index_steps(context) + STEPS_BETWEEN_POLLS;
    return index_allows_candidates(context, 0) &&
           (!context->poll || context->poll(context->poll_context, context->error));
}

void *table_fill_index(struct index_context *context, const struct table *table, void *index)
{
    for (uint32_t row = 0; row < table->rows.count; row++) {
        if (table->rows.items[row].key) {
            index_insert(context, index, row, table->rows.items[row].key);
        }
        if (!index_poll(context)) {
            context->method->destroy(index);
            return NULL;
        }
    }
    return index;
}

void *pairing_index(struct pairing *pairing, enum side side)
{
    struct index_context *context = pairing->context;
    struct table *table = pairing->tables[side];
    if (!table->index) {
        table->index =
            table_fill_index(context, table, context->method->create(context, table->keys));
    }
    return table->index;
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

/* A row's part of the result, without building it. `growth` is NULL if no variable grows. */
static uint64_t result_cells(const struct pairing *pairing, enum side side, uint32_t number,
                             const struct small_growth *growth)
{
    const struct row *row = &pairing->tables[side]->rows.items[number];
    uint32_t start = pairing_result_start(pairing, side, row);
    uint64_t cells = row->cell_count - start;
    for (uint32_t i = start; growth && i < row->cell_count; i++) {
        uint32_t variable = row->key[i].symbol - CELL_VARIABLE;
        uint32_t gain = growth->cells[side * SMALL_KEY_VARIABLES + variable % SMALL_KEY_VARIABLES];
        cells += variable < SMALL_KEY_VARIABLES ? gain : 0;
    }
    return cells;
}

/* False if the pair must be taken instead. */
static bool count_pair(struct pairing *pairing, uint32_t probing, uint32_t stored,
                       const struct small_growth *growth)
{
    uint64_t cells = result_cells(pairing, PROBING, probing, growth) +
                     result_cells(pairing, STORED, stored, growth);
    if (cells > pairing->safe_cells) {
        return false;
    }
    pairing->context->counts.unified++;
    pairing->context->counts.result_cells += cells;
    pairing_count_copy(pairing, PROBING, probing);
    pairing_count_copy(pairing, STORED, stored);
    ++*pairing->count;
    return true;
}

bool pairing_take(struct pairing *pairing, uint32_t probing, uint32_t stored)
{
    struct index_context *context = pairing->context;
    if (pairing->count && bindings_keep_sizes(&context->bindings) &&
        count_pair(pairing, probing, stored, NULL)) {
        return index_poll(context);
    }
    context->counts.unified++;
    return pairing->take(pairing->owner, (uint32_t[]){[PROBING] = probing, [STORED] = stored});
}

static bool is_small(const struct row *row)
{
    return row->key_variables <= SMALL_KEY_VARIABLES && row->key->size <= SMALL_KEY_CELLS;
}

static const struct small_cell *compile_key(struct pairing *pairing, enum side side, uint32_t row)
{
    struct table *table = pairing->tables[side];
    pairing->context->counts.compiled_cells += table->rows.items[row].key->size;
    while (table->small_keys[side].count <= row) {
        VECTOR_PUSH(table->small_keys[side], NULL);
    }
    return table->small_keys[side].items[row] =
               small_compile(table->rows.items[row].key, (int)side, &table->cells);
}

static inline const struct small_cell *small_key(struct pairing *pairing, enum side side,
                                                 uint32_t row)
{
    struct table *table = pairing->tables[side];
    return row < table->small_keys[side].count && table->small_keys[side].items[row]
               ? table->small_keys[side].items[row]
               : compile_key(pairing, side, row);
}

/* Returns whether the keys unify. With `is_counted`, the fast path may count the pair, say so
 * there, and make no bindings. */
static inline bool unify_keys(struct pairing *pairing, uint32_t probing, uint32_t stored,
                              bool *is_counted)
{
    struct bindings *bindings = &pairing->context->bindings;
    const struct row *a = &pairing->tables[PROBING]->rows.items[probing];
    const struct row *b = &pairing->tables[STORED]->rows.items[stored];
    const struct framed_term terms[2] = {{a->key, pairing->frames[PROBING]},
                                         {b->key, pairing->frames[STORED]}};
    if (a->key_variables == 0 || b->key_variables == 0) {
        return bindings_unify(bindings, terms[0], terms[1]); /* every value is ground */
    }
    if (is_small(a) && is_small(b)) {
        const struct small_cell *keys[2] = {small_key(pairing, PROBING, probing),
                                            small_key(pairing, STORED, stored)};
        struct small_unifier unifier;
        enum small_outcome outcome = small_unify(&unifier, keys);
        bindings->steps += unifier.steps;
        pairing->context->counts.fast_pairs++;
        pairing->context->counts.fast_steps += unifier.steps;
        if (outcome == SMALL_UNIFIES && is_counted && pairing->count) {
            struct small_growth growth;
            small_measure(&unifier, &growth);
            *is_counted = count_pair(pairing, probing, stored, &growth);
        }
        if (outcome == SMALL_UNIFIES && !(is_counted && *is_counted)) {
            small_export(&unifier, keys, terms, bindings);
        }
        if (outcome != SMALL_GIVES_UP) {
            return outcome == SMALL_UNIFIES;
        }
    }
    return bindings_unify_finitely(bindings, terms[0], terms[1]);
}

bool pairing_unify(struct pairing *pairing, uint32_t probing, uint32_t stored)
{
    return unify_keys(pairing, probing, stored, NULL);
}

bool pairing_try(struct pairing *pairing, uint32_t probing, uint32_t stored)
{
    struct index_context *context = pairing->context;
    struct bindings_mark mark = bindings_mark(&context->bindings);
    bool is_counted = false;
    context->counts.candidates++;
    bool ok = !unify_keys(pairing, probing, stored, &is_counted) || is_counted ||
              pairing_take(pairing, probing, stored);
    bindings_undo(&context->bindings, mark);
    return ok && index_poll(context);
}

void key_attributes(const struct cell *key, term_vector *attributes)
{
    attributes->count = 0;
    for (const struct cell *cell = key + 1; cell < term_next(key); cell = term_next(cell)) {
        VECTOR_PUSH(*attributes, cell);
    }
}
