#include "models/term/linearise.h"

const char *const order_names[] = {[ORDER_LEVEL] = "level", [ORDER_FAMILY] = "family", NULL};

static void append_family_order(const struct cell *const *terms, size_t term_count,
                                symbol_string *string)
{
    for (size_t i = 0; i < term_count; i++) {
        for (const struct cell *cell = terms[i]; cell < term_next(terms[i]); cell++) {
            VECTOR_PUSH(*string, cell->symbol);
        }
    }
}

static void append_level_order(const struct cell *const *terms, size_t term_count,
                               symbol_string *string)
{
    term_vector compounds = {0}; /* the queue of those whose arguments are still to come */
    for (size_t i = 0; i < term_count; i++) {
        VECTOR_PUSH(*string, terms[i]->symbol);
        if (terms[i]->size > 1) {
            VECTOR_PUSH(compounds, terms[i]);
        }
    }
    for (size_t i = 0; i < compounds.count; i++) {
        const struct cell *parent = compounds.items[i];
        for (const struct cell *cell = parent + 1; cell < term_next(parent);
             cell = term_next(cell)) {
            VECTOR_PUSH(*string, cell->symbol);
            if (cell->size > 1) {
                VECTOR_PUSH(compounds, cell);
            }
        }
    }
    VECTOR_FREE(compounds);
}

void linearise(const struct cell *const *terms, size_t term_count, enum term_order order,
               symbol_string *string)
{
    if (order == ORDER_FAMILY) {
        append_family_order(terms, term_count, string);
    } else {
        append_level_order(terms, term_count, string);
    }
}

size_t prefix_length(const uint32_t *string, size_t length)
{
    size_t prefix = 0;
    while (prefix < length && !(string[prefix] & CELL_VARIABLE)) {
        prefix++;
    }
    return prefix;
}
