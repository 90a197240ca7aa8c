/* Terms as flat strings of cells in family order (a node, then each of its arguments).
 *
 * A term is a pointer to its first cell. Its first argument is the next cell, and term_next()
 * steps over a whole term, so no walk needs recursion. Terms laid end to end are a forest.
 */
#ifndef KBSIM_MODELS_TERM_TERM_H
#define KBSIM_MODELS_TERM_TERM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "models/support/allocate.h"
#include "models/support/error.h"
#include "models/term/symbols.h"

/* The most symbols in one clause, query or answer: 128 MB of cells, and 80 times a list of
 * 100,000 elements. */
#define MAX_TERM_SYMBOLS (UINT32_C(1) << 24)

#define CELL_VARIABLE (UINT32_C(1) << 31)

struct cell {
    uint32_t symbol; /* a symbol_t, or CELL_VARIABLE plus the variable's number */
    uint32_t size;   /* cells in the term that starts here */
};

typedef VECTOR(struct cell) cell_vector;

static inline bool cell_is_variable(const struct cell *cell)
{
    return (cell->symbol & CELL_VARIABLE) != 0;
}

static inline uint32_t cell_variable(const struct cell *cell)
{
    return cell->symbol & ~CELL_VARIABLE;
}

static inline const struct cell *term_next(const struct cell *term)
{
    return term + term->size;
}

/* Whether the term's functor is `name`/`arity`. */
static inline bool term_is(const struct symbols *symbols, const struct cell *term, const char *name,
                           uint32_t arity)
{
    return !cell_is_variable(term) && symbol_is(symbols, term->symbol, name, arity);
}

/* Appends `count` cells. */
void cells_append(cell_vector *to, const struct cell *cells, size_t count);

/* Fills in every size of a forest from its symbols' arities. Returns the number of terms, or
 * SIZE_MAX if the last one lacks arguments or a symbol is not in the table. */
size_t cells_measure(const struct symbols *symbols, struct cell *cells, size_t count);

/* One more than the highest variable number in a forest; 0 if it is ground. */
uint32_t cells_variable_span(const struct cell *cells, size_t count);

/* Renumbers a forest's variables from 0 by first appearance, so that variants become equal cell
 * for cell. Returns the number of distinct variables. */
uint32_t cells_number_variables(struct cell *cells, size_t count);

typedef VECTOR(const struct cell *) term_vector;

/* Appends the members of a conjunction from left to right, however it is bracketed. */
void term_conjuncts(const struct cell *term, term_vector *conjuncts);

/* For a result over MAX_TERM_SYMBOLS. Sets STATUS_LIMIT and returns false. */
bool refuse_large_result(struct error *error);

#endif
