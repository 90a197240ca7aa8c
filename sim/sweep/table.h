/* A sweep's results: a row for each point of the grid, and the CSV of them. */
#ifndef KBSIM_SIM_SWEEP_TABLE_H
#define KBSIM_SIM_SWEEP_TABLE_H

#include "sim/sweep/grid.h"
#include "sim/sweep/state.h"

struct table {
    json_t *rows;    /* each an object of cells by column */
    json_t *columns; /* its keys, in order */
    size_t done, failed;
    size_t of_other_builds;
    enum status worst; /* the lowest exit status of a failed point, so a failed check comes first */
};

/* `names` are the grid's, and `parameters` those that are not varied. */
struct table table_read(const struct state *state, const struct grid *grid, const word_list *names,
                        const struct parameters *parameters);
void table_free(struct table *table);

/* NULL if it is empty. */
static inline const json_t *table_cell(const struct table *table, size_t point, const char *column)
{
    return json_object_get(json_array_get(table->rows, point), column);
}

bool table_write_csv(const struct table *table, const char *path, struct error *error);

#endif
