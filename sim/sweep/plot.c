#include "sim/sweep/plot.h"

#include <ctype.h>
#include <fnmatch.h>
#include <math.h>

#include "models/support/figures.h"
#include "sim/sweep/breakdown.h"
#include "sim/sweep/gnuplot.h"

#define GROUP_WIDTH 0.8 /* of the bars over one value */

enum {
    MAX_NAMED_SERIES = 16, /* a longer key would leave no room for the plot */
    MAX_TICKS = 12,
    COLOURS = 8, /* after which gnuplot's repeat */
    WIDE_RANGE = 1000,
};

struct plot {
    const struct grid *grid;
    const struct table *table;
    const char *column;
    bool is_speedup, is_logarithmic;
    size_t x; /* the axis */
    size_t series;
    double least, most; /* of what is drawn */
    double scale;       /* what its values are divided by */
    text_buffer script;
};

static bool is_kind(const struct plot_request *request, const char *kind)
{
    return strcmp(request->kind ? request->kind : "value", kind) == 0;
}

bool plot_check(const struct plot_request *request, struct error *error)
{
    if (!gnuplot_can_write(request->path)) {
        return error_set(error, STATUS_BAD_INPUT,
                         "--plot %s: the name must end in .png, .svg or .pdf", request->path);
    }
    if (is_kind(request, "breakdown")) {
        return (!request->column && !request->is_logarithmic) ||
               error_set(error, STATUS_BAD_INPUT,
                         "a breakdown stacks the parts of the simulated time, so it takes neither "
                         "--plot-statistic nor --plot-log");
    }
    return is_kind(request, "value") || is_kind(request, "speedup") ||
           error_set(error, STATUS_BAD_INPUT,
                     "--plot-kind cannot be '%s'; it takes: value, speedup, breakdown",
                     request->kind);
}

static double number_at(const struct plot *plot, size_t point)
{
    const json_t *cell = table_cell(plot->table, point, plot->column);
    return json_is_number(cell) ? json_number_value(cell) : NAN;
}

/* What is drawn for the point, or NaN for nothing. */
static double y_of(const struct plot *plot, size_t point)
{
    double y = number_at(plot, point);
    if (plot->is_speedup) {
        size_t steps = grid_index(plot->grid, point, plot->x);
        y = y > 0 ? number_at(plot, point - steps * grid_stride(plot->grid, plot->x)) / y : NAN;
    }
    return y > 0 || !(plot->is_speedup || plot->is_logarithmic) ? y : NAN;
}

/* Returns the number of points that are drawn. */
static size_t measure(struct plot *plot)
{
    size_t drawn = 0;
    plot->least = INFINITY;
    plot->most = -INFINITY;
    for (size_t point = 0; point < grid_size(plot->grid); point++) {
        double y = y_of(plot, point);
        if (!isnan(y)) {
            plot->least = fmin(plot->least, y);
            plot->most = fmax(plot->most, y);
            drawn++;
        }
    }
    return drawn;
}

/* A prefix has capitals where the names of units and the like go. */
static const char *unit_in(struct statistic_group group, const char *column)
{
    const char *unit = NULL;
    text_buffer pattern = {0};
    for (const struct statistic *statistic = group.table; !unit && statistic->key; statistic++) {
        pattern.count = 0;
        for (const char *at = group.prefix; *at; at++) {
            text_append(&pattern, isupper((unsigned char)*at) ? "*" : at, 1);
        }
        text_append_string(&pattern, statistic->key);
        unit = fnmatch(text_terminate(&pattern), column, 0) == 0 ? statistic->unit : NULL;
    }
    VECTOR_FREE(pattern);
    return unit;
}

/* NULL for the statistics that every run has, such as `cycles`, whose names say what they count. */
static const char *unit_of(const char *column)
{
    const char *unit =
        strcmp(column, "host.wall_s") == 0
            ? "s"
            : unit_in((struct statistic_group){"host.", host_statistics_table}, column);
    for (const struct engine *const *engine = engines; *engine; engine++) {
        for (const struct statistic_group *group = (*engine)->statistics;
             !unit && group && group->table; group++) {
            unit = unit_in(*group, column);
        }
    }
    return unit;
}

static void write_y_label(struct plot *plot)
{
    text_buffer *script = &plot->script;
    const char *ending = strrchr(plot->column, '_');
    bool is_time = ending && strcmp(ending, "_ns") == 0;
    struct time_unit time = time_unit_for(plot->most);
    const char *unit = is_time ? time.name : unit_of(plot->column);
    plot->scale = is_time && !plot->is_speedup ? time.ns : 1;
    text_format(script, "set ylabel \"%s", plot->is_speedup ? "speed-up in " : "");
    char *stem = text_copy(plot->column, strlen(plot->column) - (is_time ? strlen(ending) : 0));
    gnuplot_append_escaped(script, stem);
    free(stem);
    if (plot->is_speedup) {
        const struct axis *axis = &plot->grid->axes.items[plot->x];
        text_format(script, " (×, over %s=", axis->key);
        gnuplot_append_value(script, axis, 0);
        text_append_string(script, ")");
    } else if (unit) {
        text_format(script, " (%s)", unit);
    }
    text_append_string(script, "\"\n");
}

/* gnuplot labels only powers of ten, and a narrow range may hold none. */
static void write_logarithmic_y(struct plot *plot)
{
    static const double steps[] = {2, 5};
    double least = plot->least / plot->scale / 2;
    double most = plot->most / plot->scale * 1.3;
    text_format(&plot->script, "set logscale y\nset yrange [%g:%g]\n", least, most);
    int first = (int)floor(log10(least));
    for (int power = first; most < WIDE_RANGE * least && pow(10, power) <= most; power++) {
        for (size_t i = 0; i < COUNT_OF(steps); i++) {
            text_format(&plot->script, "set ytics add (%g)\n", steps[i] * pow(10, power));
        }
    }
}

static void write_y_axis(struct plot *plot)
{
    write_y_label(plot);
    if (plot->is_logarithmic || (plot->least > 0 && plot->most > WIDE_RANGE * plot->least)) {
        write_logarithmic_y(plot);
    } else {
        text_format(&plot->script, "set yrange [0:%g]\n",
                    plot->most > 0 ? 1.08 * plot->most / plot->scale : 1);
    }
}

static double x_of(const struct axis *axis, size_t index)
{
    return axis->is_numeric ? strtod(axis->values.items[index], NULL) : (double)index;
}

/* Values that grow by a factor get a logarithmic axis. */
static bool is_geometric(const struct axis *axis)
{
    bool grows = axis->is_numeric && axis->values.count > 3 && x_of(axis, 0) > 0;
    for (size_t i = 1; grows && i < axis->values.count; i++) {
        grows = x_of(axis, i) >= 1.5 * x_of(axis, i - 1);
    }
    return grows;
}

static void write_x_axis(struct plot *plot)
{
    const struct axis *axis = &plot->grid->axes.items[plot->x];
    text_buffer *script = &plot->script;
    size_t count = axis->values.count;
    text_append_string(script, "set xlabel \"");
    gnuplot_append_key(script, axis);
    text_format(script, "\"\n%s", is_geometric(axis) ? "set logscale x\n" : "");
    if (!axis->is_numeric) {
        text_format(script, "set xrange [-0.5:%g]\nset boxwidth %g\n", (double)count - 0.5,
                    GROUP_WIDTH / (double)plot->series);
    } else if (count == 1) {
        text_format(script, "set xrange [%.10g:%.10g]\n", x_of(axis, 0) - 1, x_of(axis, 0) + 1);
    } else {
        double least = INFINITY;
        double most = 0;
        for (size_t i = 0; i < count; i++) {
            least = fmin(least, x_of(axis, i));
            most = fmax(most, x_of(axis, i));
        }
        double margin = (most - least) / 30;
        text_format(script, "set xrange [%.10g:%.10g]\n",
                    is_geometric(axis) ? least / 1.15 : least - margin,
                    is_geometric(axis) ? most * 1.15 : most + margin);
    }
    if (count <= MAX_TICKS || !axis->is_numeric) {
        struct gnuplot_tics tics = {0};
        for (size_t i = 0; i < count; i++) {
            gnuplot_append_value(&tics.label, axis, i);
            gnuplot_add_tic(&tics, x_of(axis, i));
        }
        gnuplot_write_tics(script, &tics);
    }
}

/* A series is known by its first point. Returns the number of values that it has. */
static size_t write_data(struct plot *plot, size_t first, size_t series)
{
    const struct axis *axis = &plot->grid->axes.items[plot->x];
    double offset = GROUP_WIDTH * (((double)series + 0.5) / (double)plot->series - 0.5);
    size_t values = 0;
    text_format(&plot->script, "$series%zu << END\n", series);
    for (size_t i = 0; i < axis->values.count; i++) {
        double y = y_of(plot, first + i * grid_stride(plot->grid, plot->x));
        if (!isnan(y)) {
            text_format(&plot->script, "%.10g %.10g\n",
                        x_of(axis, i) + (axis->is_numeric ? 0 : offset), y / plot->scale);
            values++;
        }
    }
    text_append_string(&plot->script, "END\n");
    return values;
}

static void write_style(const struct plot *plot, size_t first, size_t series, text_buffer *command)
{
    const struct grid *grid = plot->grid;
    text_format(command, "%s $series%zu using 1:2 ", command->count ? ", \\\n    " : "plot",
                series);
    if (grid->axes.items[plot->x].is_numeric) {
        /* `smooth unique` sorts by x, in whatever order the values were given. */
        text_format(command, "smooth unique with linespoints lw 2 ps 1.3 pt %zu dt %zu",
                    4 + 2 * (series % 5), 1 + series / COLOURS);
    } else {
        text_format(command, "with boxes fill solid %g", 0.8 / (double)(1 + series / COLOURS % 3));
    }
    text_format(command, " lc %zu title \"", 1 + series % COLOURS);
    for (size_t axis = 0, named = 0; axis < grid->axes.count; axis++) {
        if (axis != plot->x && grid->axes.items[axis].values.count > 1) {
            text_format(command, "%s%s=", named++ ? " " : "", grid->axes.items[axis].key);
            gnuplot_append_value(command, &grid->axes.items[axis], grid_index(grid, first, axis));
        }
    }
    text_append_string(command, "\"");
}

static void write_series(struct plot *plot)
{
    text_buffer *script = &plot->script;
    text_append_string(script, plot->series > MAX_NAMED_SERIES ? "set key off\n" : "");
    write_x_axis(plot);
    write_y_axis(plot);
    text_buffer command = {0};
    for (size_t point = 0, series = 0; point < grid_size(plot->grid); point++) {
        if (grid_index(plot->grid, point, plot->x) == 0 && write_data(plot, point, series++) > 0) {
            write_style(plot, point, series - 1, &command);
        }
    }
    text_format(script, "%s\n", text_terminate(&command));
    VECTOR_FREE(command);
}

static bool choose_points(struct plot *plot, const struct plot_request *request, const char *csv,
                          struct error *error)
{
    for (size_t axis = plot->grid->axes.count; axis-- > 0;) {
        plot->x = plot->grid->axes.items[axis].values.count > 1 ? axis : plot->x;
    }
    plot->series = grid_size(plot->grid) / plot->grid->axes.items[plot->x].values.count;
    plot->column = request->column ? request->column : "sim_time_ns";
    if (!request->column && !is_kind(request, "speedup") && measure(plot) > 0 && plot->least == 0) {
        plot->column = "candidates"; /* a stored point of a software engine may have no time */
    }
    size_t numbers = measure(plot);
    if (numbers == 0) {
        return error_set(error, STATUS_BAD_INPUT, "--plot-statistic: %s has no numbers under '%s'",
                         csv, plot->column);
    }
    plot->is_speedup = is_kind(request, "speedup");
    plot->is_logarithmic = request->is_logarithmic;
    size_t drawn = measure(plot);
    char *cause =
        text_from("%s needs %s above 0%s", plot->is_speedup ? "a speed-up" : "a logarithmic axis",
                  plot->column, plot->is_speedup ? ", also at the first value on the x axis" : "");
    if (drawn == 0) {
        error_set(error, STATUS_BAD_INPUT, "%s; --plot-statistic names another column", cause);
    } else if (drawn < numbers) {
        fprintf(stderr, "warning: the plot leaves out %s: %s\n",
                figure_of(numbers - drawn, "point").text, cause);
    }
    free(cause);
    return drawn > 0;
}

bool plot_draw(const struct state *state, const struct grid *grid, const struct table *table,
               const struct plot_request *request, struct error *error)
{
    struct plot plot = {.grid = grid, .table = table};
    gnuplot_begin(&plot.script, state->job, request->path);
    bool ok = false;
    if (is_kind(request, "breakdown")) {
        ok = breakdown_write(grid, table, &plot.script, error);
    } else if (choose_points(&plot, request, state->csv, error)) {
        write_series(&plot);
        ok = true;
    }
    ok = ok && gnuplot_run(state, &plot.script, request->path, error);
    VECTOR_FREE(plot.script);
    return ok;
}
