/* The method of Morita et al. in software: sort both sides' prefixes, and unify the pairs in which
 * one starts the other. As on the hardware, nothing is kept from one join to the next. */
#include "models/software/method.h"
#include "models/unify/prefix_pairs.h"

struct sorted_join {
    struct pairing *pairing;
    struct prefix_set prefixes[2];
    item_vector rows[2]; /* of each prefix */
};

static void add_side(struct sorted_join *join, enum side side)
{
    struct index_context *context = join->pairing->context;
    term_vector attributes = {0};
    for (uint32_t row = 0; row < join->pairing->tables[side]->rows.count; row++) {
        const struct cell *key = pairing_key(join->pairing, side, row);
        if (key) {
            key_attributes(key, &attributes);
            prefix_set_add(&join->prefixes[side], attributes.items, attributes.count,
                           context->parameters->order);
            VECTOR_PUSH(join->rows[side], row);
            context->counts.build_steps += key->size - 1;
        }
    }
    VECTOR_FREE(attributes);
}

static bool try_pair(void *context, uint32_t probing, uint32_t stored)
{
    struct sorted_join *join = context;
    return pairing_try(join->pairing, join->rows[PROBING].items[probing],
                       join->rows[STORED].items[stored]);
}

static bool sort_join(struct pairing *pairing)
{
    struct sorted_join join = {.pairing = pairing};
    add_side(&join, PROBING);
    add_side(&join, STORED);
    uint64_t entries = join.rows[PROBING].count + join.rows[STORED].count;
    pairing->context->counts.indexed_rows += entries;
    for (uint64_t run = 1; run < entries; run *= 2) {
        pairing->context->counts.sort_moves += entries;
    }
    bool ok = prefix_pairs(&join.prefixes[PROBING], &join.prefixes[STORED], try_pair, &join,
                           &pairing->context->counts.search_steps);
    for (int side = 0; side < 2; side++) {
        prefix_set_free(&join.prefixes[side]);
        VECTOR_FREE(join.rows[side]);
    }
    return ok;
}

const struct index_method sort_method = {.join = sort_join};
