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

/* False if the pair must be taken instead. */
static bool count_result(struct pairing *pairing, uint64_t cells)
{
    if (cells > pairing->safe_cells) {
        return false;
    }
    pairing->context->counts.unified++;
    pairing->context->counts.result_cells += cells;
    ++*pairing->count;
    return true;
}

/* A row's part of the result, if no variable grows. */
static uint64_t result_cells(const struct pairing *pairing, enum side side, uint32_t number)
{
    const struct row *row = &pairing->tables[side]->rows.items[number];
    return row->cell_count - pairing_result_start(pairing, side, row);
}

bool pairing_take(struct pairing *pairing, uint32_t probing, uint32_t stored)
{
    struct index_context *context = pairing->context;
    if (pairing->count && bindings_keep_sizes(&context->bindings) &&
        count_result(pairing, result_cells(pairing, PROBING, probing) +
                                  result_cells(pairing, STORED, stored))) {
        pairing_count_copy(pairing, PROBING, probing);
        pairing_count_copy(pairing, STORED, stored);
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

static inline void count_fast_pair(struct index_context *context,
                                   const struct small_unifier *unifier)
{
    context->bindings.steps += unifier->steps;
    context->counts.fast_pairs++;
    context->counts.fast_steps += unifier->steps;
}

bool pairing_unify(struct pairing *pairing, uint32_t probing, uint32_t stored)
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
        count_fast_pair(pairing->context, &unifier);
        if (outcome == SMALL_UNIFIES) {
            small_export(&unifier, keys, terms, bindings);
        }
        if (outcome != SMALL_GIVES_UP) {
            return outcome == SMALL_UNIFIES;
        }
    }
    return bindings_unify_finitely(bindings, terms[0], terms[1]);
}

/* ---- Counting on the fast path */

static inline const struct small_tally *tally_of(const struct pairing *pairing, enum side side,
                                                 uint32_t row)
{
    const struct table *table = pairing->tables[side];
    return row < table->tallies[side].count ? table->tallies[side].items[row] : NULL;
}

/* Only counting needs a tally, so making it is no step of the method. */
static const struct small_tally *make_tally(struct pairing *pairing, enum side side,
                                            uint32_t number)
{
    struct table *table = pairing->tables[side];
    while (table->tallies[side].count <= number) {
        VECTOR_PUSH(table->tallies[side], NULL);
    }
    const struct row *row = &table->rows.items[number];
    const struct small_tally **tally = &table->tallies[side].items[number];
    return *tally ? *tally
                  : (*tally = small_tally(row->key, row->cell_count,
                                          small_key(pairing, side, number), &table->cells));
}

static bool may_be_tallied(const struct pairing *pairing, enum side side, uint32_t number)
{
    const struct row *row = &pairing->tables[side]->rows.items[number];
    return row->key_variables > 0 && is_small(row);
}

/* Settles a candidate with no bindings and no result. False if it must be tried in full instead. */
static inline bool count_candidate(struct pairing *pairing, uint32_t probing, uint32_t stored)
{
    const struct small_tally *tallies[2] = {tally_of(pairing, PROBING, probing),
                                            tally_of(pairing, STORED, stored)};
    if (!tallies[PROBING] || !tallies[STORED]) {
        if (!may_be_tallied(pairing, PROBING, probing) ||
            !may_be_tallied(pairing, STORED, stored)) {
            return false;
        }
        tallies[PROBING] = make_tally(pairing, PROBING, probing);
        tallies[STORED] = make_tally(pairing, STORED, stored);
    }
    const struct small_cell *keys[2] = {tallies[PROBING]->key, tallies[STORED]->key};
    struct small_unifier unifier;
    enum small_outcome outcome = small_unify(&unifier, keys);
    if (outcome == SMALL_GIVES_UP ||
        (outcome == SMALL_UNIFIES &&
         !count_result(pairing, small_result_cells(&unifier, tallies, pairing->keeps_key)))) {
        return false;
    }
    count_fast_pair(pairing->context, &unifier);
    return true;
}

bool pairing_try(struct pairing *pairing, uint32_t probing, uint32_t stored)
{
    struct index_context *context = pairing->context;
    context->counts.candidates++;
    if (pairing->count && count_candidate(pairing, probing, stored)) {
        return index_poll(context);
    }
    struct bindings_mark mark = bindings_mark(&context->bindings);
    bool ok = !pairing_unify(pairing, probing, stored) || pairing_take(pairing, probing, stored);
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
