#include "models/unify/substitution.h"

#include <string.h>

bool substitution_match(const struct cell *general, const struct cell *instance,
                        term_vector *values)
{
    values->count = 0;
    for (const struct cell *cell = general; cell < term_next(general); cell++) {
        if (!cell_is_variable(cell)) {
            if (cell->symbol != instance++->symbol) {
                return false;
            }
            continue;
        }
        if (cell_variable(cell) >= values->count) {
            VECTOR_PUSH(*values, instance);
        } else {
            const struct cell *value = values->items[cell_variable(cell)];
            if (value->size != instance->size ||
                memcmp(value, instance, value->size * sizeof *value) != 0) {
                return false;
            }
        }
        instance = term_next(instance);
    }
    return true;
}

void substitution_read(const struct cell *forest, size_t cell_count, term_vector *values)
{
    values->count = 0;
    for (size_t i = 0; i < cell_count; i += forest[i].size) {
        VECTOR_PUSH(*values, &forest[i]);
    }
}

void substitution_apply(const term_vector *values, const struct cell *forest, size_t cell_count,
                        cell_vector *result)
{
    uint32_t *starts = allocate(cell_count + 1, sizeof *starts); /* of each cell, in the result */
    result->count = 0;
    for (size_t i = 0; i < cell_count; i++) {
        if (cell_is_variable(&forest[i])) {
            const struct cell *value = values->items[cell_variable(&forest[i])];
            cells_append(result, value, value->size);
        } else {
            VECTOR_PUSH(*result, forest[i]);
        }
        starts[i + 1] = (uint32_t)result->count;
    }
    for (size_t i = 0; i < cell_count; i++) {
        result->items[starts[i]].size = starts[i + forest[i].size] - starts[i];
    }
    free(starts);
}
