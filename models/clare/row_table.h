/* A selection's answers, kept in the host's memory for a join, and indexed on demand by the symbol
 * at any node of FS1's template. */
#ifndef KBSIM_MODELS_CLARE_ROW_TABLE_H
#define KBSIM_MODELS_CLARE_ROW_TABLE_H

#include "models/clare/clause_file.h"
#include "models/clare/codeword.h"

struct row {
    size_t start;    /* of its clause, in the cells */
    uint32_t origin; /* that clause's number in its predicate */
};

/* The symbol above the row's number, in order. CELL_VARIABLE stands for any variable. */
typedef VECTOR(uint64_t) key_vector;

/* Starts as {0}. */
struct row_table {
    cell_vector cells;
    VECTOR(struct row) rows;
    key_vector keys[CLARE_FS1_NODES];
    uint32_t indexed; /* a bit for each node whose keys are made */
};

void row_table_free(struct row_table *table);

/* An answer sink's function; the context is the table, which must not have been probed. */
bool row_table_take(void *context, const struct answer *answer, struct error *error);

/* Replaces `found` with the rows that may unify with the goal, by its most selective node; with all
 * of them if `goal` is NULL. Adds a symbol to `work` for each row indexed and each look-up. */
void row_table_probe(struct row_table *table, const struct cell *goal, word_vector *found,
                     uint64_t *work);

#endif
