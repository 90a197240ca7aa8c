#include "models/clare/row_table.h"

/* Some keys of one node. */
struct span {
    const uint64_t *first, *end;
};

void row_table_free(struct row_table *table)
{
    VECTOR_FREE(table->cells);
    VECTOR_FREE(table->rows);
    for (size_t node = 0; node < CLARE_FS1_NODES; node++) {
        VECTOR_FREE(table->keys[node]);
    }
    table->indexed = 0;
}

bool row_table_take(void *context, const struct answer *answer, struct error *error)
{
    (void)error;
    struct row_table *table = context;
    VECTOR_PUSH(table->rows, (struct row){table->cells.count, answer->origins[0]});
    cells_append(&table->cells, answer->cells, answer->cell_count);
    return true;
}

static int compare_keys(const void *a, const void *b)
{
    return (*(const uint64_t *)a > *(const uint64_t *)b) -
           (*(const uint64_t *)a < *(const uint64_t *)b);
}

static void index_node(struct row_table *table, uint32_t node)
{
    key_vector *keys = &table->keys[node];
    VECTOR_RESERVE(*keys, 1);
    for (size_t row = 0; row < table->rows.count; row++) {
        const struct cell *head = clause_head(table->cells.items + table->rows.items[row].start);
        const struct cell *term = head_nodes_of(head).terms[node];
        if (term) {
            uint64_t symbol = cell_is_variable(term) ? CELL_VARIABLE : term->symbol;
            VECTOR_PUSH(*keys, symbol << 32 | row);
        }
    }
    qsort(keys->items, keys->count, sizeof *keys->items, compare_keys);
    table->indexed |= 1U << node;
}

static const uint64_t *first_key_from(const key_vector *keys, uint64_t symbol)
{
    size_t low = 0;
    for (size_t high = keys->count; low < high;) {
        size_t middle = low + (high - low) / 2;
        if (keys->items[middle] >> 32 < symbol) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return keys->items + low;
}

static struct span span_of(const key_vector *keys, uint64_t symbol)
{
    return (struct span){first_key_from(keys, symbol), first_key_from(keys, symbol + 1)};
}

static void append_rows(word_vector *found, struct span span)
{
    for (const uint64_t *key = span.first; key != span.end; key++) {
        VECTOR_PUSH(*found, (uint32_t)*key);
    }
}

void row_table_probe(struct row_table *table, const struct cell *goal, word_vector *found,
                     uint64_t *work)
{
    struct head_nodes nodes = goal ? head_nodes_of(goal) : (struct head_nodes){0};
    struct span best[2] = {0};
    size_t fewest = table->rows.count;
    for (uint32_t node = 0; node < CLARE_FS1_NODES && fewest > 1; node++) {
        if (!has_node(nodes.values, node)) {
            continue;
        }
        if (!has_node(table->indexed, node)) {
            index_node(table, node);
            *work += table->rows.count;
        }
        ++*work;
        struct span equal = span_of(&table->keys[node], nodes.terms[node]->symbol);
        struct span variable = span_of(&table->keys[node], CELL_VARIABLE);
        size_t count = (size_t)(equal.end - equal.first) + (size_t)(variable.end - variable.first);
        if (count < fewest) {
            fewest = count;
            best[0] = equal;
            best[1] = variable;
        }
    }
    found->count = 0;
    append_rows(found, best[0]);
    append_rows(found, best[1]);
    for (uint32_t row = 0; fewest == table->rows.count && row < fewest; row++) {
        VECTOR_PUSH(*found, row);
    }
}
