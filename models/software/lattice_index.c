#include "models/software/lattice_index.h"

#include "models/software/sublattice.h"

/* Keys with different numbers of attributes are unrelated, so each number has its own order. */
struct permanent_lattice {
    VECTOR(struct generality *) by_keys;
    bool is_storage_counted;
};

struct lattice_index {
    struct index_context *context;
    struct generality *order; /* NULL while a sublattice is yet to be extracted */
    struct generality *whole; /* NULL unless its rows are in the permanent lattice */
    item_vector whole_rows;   /* by row; NO_ITEM once deleted */
};

void *lattice_index_create(struct index_context *context, uint32_t keys)
{
    (void)keys;
    struct lattice_index *index = allocate(1, sizeof *index);
    index->context = context;
    index->order = generality_create(&context->counts);
    return index;
}

static void drop_order(struct lattice_index *index)
{
    if (index->order) {
        generality_destroy(index->order);
        index->order = NULL;
    }
}

void lattice_index_insert(void *state, uint32_t row, const struct cell *key)
{
    struct lattice_index *index = state;
    struct generality *whole = index->whole;
    if (!whole) {
        generality_insert(index->order, row, key);
        return;
    }
    drop_order(index);
    size_t old_nodes = whole->nodes.count;
    *item_at(&index->whole_rows, row) = (uint32_t)whole->node_of.count;
    generality_insert(whole, index->whole_rows.items[row], key);
    if (whole->nodes.count > old_nodes) { /* it may outlast this table */
        VECTOR_LAST(whole->nodes).term = arena_copy(&whole->arena, key, key->size * sizeof *key);
    }
}

void lattice_index_remove(void *state, uint32_t row)
{
    struct lattice_index *index = state;
    if (!index->whole) {
        generality_remove(index->order, row);
        return;
    }
    drop_order(index);
    generality_remove(index->whole, index->whole_rows.items[row]);
    index->whole_rows.items[row] = NO_ITEM;
}

static void count_apart_since(struct index_context *context, struct index_counts before)
{
    before.permanent_steps += context->counts.build_steps - before.build_steps;
    context->counts = before;
    context->next_poll = 0;
}

void lattice_index_destroy(void *state)
{
    struct lattice_index *index = state;
    if (index->whole && index->context->shared) {
        struct index_counts before = index->context->counts;
        for (uint32_t row = 0; row < index->whole_rows.count; row++) {
            if (index->whole_rows.items[row] != NO_ITEM) {
                lattice_index_remove(index, row);
            }
        }
        count_apart_since(index->context, before);
    }
    drop_order(index);
    VECTOR_FREE(index->whole_rows);
    free(index);
}

void lattice_index_count_storage(const void *state, struct index_counts *counts)
{
    const struct lattice_index *index = state;
    struct permanent_lattice *permanent = index->context->shared;
    if (!index->whole) {
        generality_count_storage(index->order, counts);
    } else if (!permanent->is_storage_counted) {
        permanent->is_storage_counted = true;
        for (size_t keys = 0; keys < permanent->by_keys.count; keys++) {
            generality_count_storage(permanent->by_keys.items[keys], counts);
        }
    }
}

void lattice_index_destroy_shared(void *shared)
{
    struct permanent_lattice *permanent = shared;
    for (size_t keys = 0; keys < permanent->by_keys.count; keys++) {
        generality_destroy(permanent->by_keys.items[keys]);
    }
    VECTOR_FREE(permanent->by_keys);
    free(permanent);
}

static struct generality *permanent_order(struct index_context *context, uint32_t keys)
{
    if (!context->shared) {
        context->shared = allocate(1, sizeof(struct permanent_lattice));
    }
    struct permanent_lattice *permanent = context->shared;
    while (permanent->by_keys.count <= keys) {
        VECTOR_PUSH(permanent->by_keys, generality_create(&context->counts));
    }
    return permanent->by_keys.items[keys];
}

static bool enter_permanently(struct index_context *context, struct table *table)
{
    struct lattice_index *index = allocate(1, sizeof *index);
    *index = (struct lattice_index){context, .whole = permanent_order(context, table->keys)};
    struct index_counts before = context->counts;
    table->index = table_fill_index(context, table, index);
    count_apart_since(context, before);
    return table->index != NULL;
}

struct generality *pairing_order(struct pairing *pairing, enum side side)
{
    struct index_context *context = pairing->context;
    struct table *table = pairing->tables[side];
    if (!table->index && table->is_stored && (context->lattice->permanent || context->machine) &&
        !enter_permanently(context, table)) {
        return NULL;
    }
    struct lattice_index *index = pairing_index(pairing, side);
    if (index && !index->order) {
        index->order = sublattice_extract(index->whole, &index->whole_rows);
    }
    return index ? index->order : NULL;
}

static const struct generality *order_on(const struct pairing *pairing, enum side side)
{
    return ((const struct lattice_index *)pairing->tables[side]->index)->order;
}

bool pairing_take_nodes(struct pairing *pairing, const uint32_t nodes[2], bool unifies,
                        bool is_derived)
{
    const struct generality *probing = order_on(pairing, PROBING);
    const struct generality *stored = order_on(pairing, STORED);
    const struct order_node *a = &probing->nodes.items[nodes[PROBING]];
    const struct order_node *b = &stored->nodes.items[nodes[STORED]];
    uint64_t pairs = (uint64_t)a->row_count * b->row_count;
    pairing->context->counts.key_pairs++;
    pairing->context->counts.candidates += pairs;
    pairing->context->counts.derived += unifies && is_derived ? pairs : 0;
    bool ok = index_poll(pairing->context);
    for (uint32_t x = a->first_row; ok && unifies && x != NO_ITEM;
         x = chain_next(&probing->rows, x)) {
        for (uint32_t y = b->first_row; ok && y != NO_ITEM; y = chain_next(&stored->rows, y)) {
            ok = pairing_take(pairing, x, y);
        }
    }
    return ok;
}
