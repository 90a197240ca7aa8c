#include "sim/sweep/breakdown.h"

#include <fnmatch.h>
#include <math.h>

#include "sim/sweep/gnuplot.h"

#define PART_START "time."
#define PART_END "_ns"

enum {
    MAX_LABELS = 40 /* beyond which only some of the bars get one */
};

static double time_at(const struct table *table, size_t point, const char *column)
{
    return json_number_value(table_cell(table, point, column));
}

static double longest_time(const struct table *table, const char *column)
{
    double most = 0;
    for (size_t point = 0; point < json_array_size(table->rows); point++) {
        most = fmax(most, time_at(table, point, column));
    }
    return most;
}

/* The columns that add up to a point's time, but for those that are always 0. */
static string_vector parts_of(const struct table *table)
{
    string_vector parts = {0};
    const char *column;
    const json_t *unused;
    json_object_foreach(table->columns, column, unused)
    {
        if (fnmatch(PART_START "*" PART_END, column, 0) == 0 && longest_time(table, column) > 0) {
            VECTOR_PUSH(parts, column);
        }
    }
    return parts;
}

static bool is_shown(const struct grid *grid, size_t axis)
{
    return grid->axes.items[axis].values.count > 1 || grid_size(grid) == 1;
}

/* The axes' keys if `point` is NULL. */
static void append_label(text_buffer *script, const struct grid *grid, const size_t *point)
{
    for (size_t i = 0, shown = 0; i < grid->axes.count; i++) {
        const struct axis *axis = &grid->axes.items[i];
        if (!is_shown(grid, i)) {
            continue;
        }
        text_append_string(script, shown++ > 0 ? ", " : "");
        if (point) {
            gnuplot_append_value(script, axis, grid_index(grid, *point, i));
        } else {
            gnuplot_append_key(script, axis);
        }
    }
}

static void write_x_axis(const struct grid *grid, text_buffer *script)
{
    size_t count = grid_size(grid);
    size_t step = (count + MAX_LABELS - 1) / MAX_LABELS;
    text_append_string(script, "set xlabel \"");
    append_label(script, grid, NULL);
    text_format(script, "\"\nset xrange [-0.6:%g]\nset xtics scale 0\n", (double)count - 0.4);
    struct gnuplot_tics tics = {0};
    for (size_t point = 0; point < count; point += step) {
        append_label(&tics.label, grid, &point);
        gnuplot_add_tic(&tics, (double)point);
    }
    gnuplot_write_tics(script, &tics);
}

/* A line for each point: its place, and the foot and top of each part. */
static void write_data(const struct table *table, const string_vector *parts, double unit_ns,
                       text_buffer *script)
{
    text_append_string(script, "$times << END\n");
    for (size_t point = 0; point < json_array_size(table->rows); point++) {
        double sum = 0;
        text_format(script, "%zu 0", point);
        for (size_t i = 0; i < parts->count; i++) {
            sum += time_at(table, point, parts->items[i]);
            text_format(script, " %.10g", sum / unit_ns);
        }
        text_append_string(script, "\n");
    }
    text_append_string(script, "END\n");
}

static void write_bars(const string_vector *parts, text_buffer *script)
{
    static const char *const colours[] = {"0072B2", "E69F00", "009E73", "CC79A7", "56B4E9",
                                          "D55E00", "F0E442", "999999", "882255", "000000"};
    for (size_t i = 0; i < parts->count; i++) {
        text_format(script,
                    "%s $times using 1:2:($1-0.4):($1+0.4):%zu:%zu with boxxyerror "
                    "fill solid noborder lc rgb '#%s' title \"",
                    i > 0 ? ", \\\n    " : "plot", i + 2, i + 3, colours[i % COUNT_OF(colours)]);
        const char *name = parts->items[i] + strlen(PART_START);
        char *stem = text_copy(name, strlen(name) - strlen(PART_END));
        gnuplot_append_escaped(script, stem);
        free(stem);
        text_append_string(script, "\"");
    }
    text_append_string(script, "\n");
}

bool breakdown_write(const struct grid *grid, const struct table *table, text_buffer *script,
                     struct error *error)
{
    string_vector parts = parts_of(table);
    if (parts.count == 0) {
        return error_set(error, STATUS_BAD_INPUT, "no point has a simulated time to break down");
    }
    double most = longest_time(table, "sim_time_ns");
    struct time_unit unit = time_unit_for(most);
    write_x_axis(grid, script);
    text_format(script, "set ylabel \"sim_time (%s)\"\nset yrange [0:%g]\n", unit.name,
                1.08 * most / unit.ns);
    write_data(table, &parts, unit.ns, script);
    write_bars(&parts, script);
    VECTOR_FREE(parts);
    return true;
}
