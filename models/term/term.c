#include "models/term/term.h"

#include <inttypes.h>
#include <string.h>

enum {
    /* Variables numbered below this are renumbered without allocating; most answers qualify. */
    FEW_VARIABLES = 256
};

void cells_append(cell_vector *to, const struct cell *cells, size_t count)
{
    VECTOR_RESERVE(*to, to->count + count);
    if (count > 0) {
        memcpy(to->items + to->count, cells, count * sizeof *cells);
        to->count += count;
    }
}

size_t cells_measure(const struct symbols *symbols, struct cell *cells, size_t count)
{
    size_t symbol_count = symbols_count(symbols);
    /* From the right, so that a cell's arguments are measured before it. */
    size_t terms = 0;
    for (size_t i = count; i-- > 0;) {
        if (!cell_is_variable(&cells[i]) && cells[i].symbol >= symbol_count) {
            return SIZE_MAX;
        }
        uint32_t arity = cell_is_variable(&cells[i]) ? 0 : symbol_arity(symbols, cells[i].symbol);
        if (arity > terms) {
            return SIZE_MAX;
        }
        uint32_t size = 1;
        for (uint32_t argument = 0; argument < arity; argument++) {
            size += cells[i + size].size;
        }
        cells[i].size = size;
        terms = terms - arity + 1;
    }
    return terms;
}

uint32_t cells_variable_span(const struct cell *cells, size_t count)
{
    uint32_t highest = 0;
    for (size_t i = 0; i < count; i++) {
        highest = cells[i].symbol > highest ? cells[i].symbol : highest;
    }
    return highest & CELL_VARIABLE ? (highest & ~CELL_VARIABLE) + 1 : 0;
}

uint32_t cells_number_variables(struct cell *cells, size_t count)
{
    size_t span = cells_variable_span(cells, count);
    if (span == 0) {
        return 0;
    }
    uint32_t few[FEW_VARIABLES];
    uint32_t *renamed = span <= FEW_VARIABLES ? memset(few, 0, span * sizeof *few)
                                              : allocate(span, sizeof *renamed);
    uint32_t distinct = 0;
    for (size_t i = 0; i < count; i++) {
        if (cell_is_variable(&cells[i])) {
            uint32_t *symbol = &renamed[cell_variable(&cells[i])];
            if (*symbol == 0) {
                *symbol = CELL_VARIABLE | distinct++;
            }
            cells[i].symbol = *symbol;
        }
    }
    if (span > FEW_VARIABLES) {
        free(renamed);
    }
    return distinct;
}

void term_conjuncts(const struct cell *term, term_vector *conjuncts)
{
    for (const struct cell *cell = term; cell < term_next(term);) {
        if (cell->symbol == SYMBOL_COMMA) {
            cell++;
        } else {
            VECTOR_PUSH(*conjuncts, cell);
            cell = term_next(cell);
        }
    }
}

bool refuse_large_result(struct error *error)
{
    return error_set(error, STATUS_LIMIT,
                     "a result of the join would pass the limit of %" PRIu32 " symbols in a term",
                     MAX_TERM_SYMBOLS);
}
