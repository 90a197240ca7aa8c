/* The points of a sweep: every combination of its axes' values, the last axis changing fastest. */
#ifndef KBSIM_SIM_SWEEP_GRID_H
#define KBSIM_SIM_SWEEP_GRID_H

#include "sim/session/parameters.h"
#include "sim/sweep/process.h"

#define ENGINE_KEY "engine"
#define FILE_KEY "file"

enum {
    MAX_POINTS = 10000 /* their statistics are in memory together, some 50 kB each */
};

struct axis {
    char *key;                         /* a parameter's, ENGINE_KEY or FILE_KEY */
    const struct parameter *parameter; /* NULL for those two */
    bool is_numeric;
    word_list values;
};

/* Starts as {0}. */
struct grid {
    VECTOR(struct axis) axes;
};

/* `text` is KEY=VALUES, and `option` starts any message. */
bool grid_add_axis(struct grid *grid, const char *text, const char *option, struct error *error);
void grid_free(struct grid *grid);

/* NULL if the key is not varied. */
const struct axis *grid_find(const struct grid *grid, const char *key);

size_t grid_size(const struct grid *grid);

/* The number of points from one value of the axis to the next. */
size_t grid_stride(const struct grid *grid, size_t axis);

/* Which of the axis's values the point has. */
size_t grid_index(const struct grid *grid, size_t point, size_t axis);

static inline const char *grid_value(const struct grid *grid, size_t point, size_t axis)
{
    return grid->axes.items[axis].values.items[grid_index(grid, point, axis)];
}

/* Each point's name, such as "engine=ue ue.elements=4". The keys are sorted, so a name does not
 * depend on the order of the axes. A file's path is escaped as in a URL. */
word_list grid_names(const struct grid *grid);

/* The path that a point's name gives for FILE_KEY, or NULL. The caller frees it. */
char *point_input(const char *name);

#endif
