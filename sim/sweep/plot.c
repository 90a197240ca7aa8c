#include "sim/sweep/plot.h"

#include <math.h>

#include "models/syntax/encoding.h"

#define SCRIPT_FILE "plot.gp"
#define GROUP_WIDTH 0.8 /* of the bars over one value */

enum {
    MAX_TITLE_BYTES = 90,
    MAX_NAMED_SERIES = 16, /* a longer key would leave no room for the plot */
    MAX_TICKS = 12,
    COLOURS = 8, /* after which gnuplot's repeat */
    WIDE_RANGE = 1000,
};

static const char *terminal_for(const char *path)
{
    static const char *const formats[][2] = {
        {".png", "pngcairo size 1000,640 font 'sans,11'"},
        {".svg", "svg size 1000,640 font 'sans,14' background 'white'"},
        {".pdf", "pdfcairo size 10,6.4 font 'sans,15'"},
    };
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        if (has_ending(path, formats[i][0])) {
            return formats[i][1];
        }
    }
    return NULL;
}

bool plot_check_path(const char *path, struct error *error)
{
    return terminal_for(path) ||
           error_set(error, STATUS_BAD_INPUT, "--plot %s: the name must end in .png, .svg or .pdf",
                     path);
}

struct plot {
    const struct grid *grid;
    const struct table *table;
    const char *column;
    size_t x; /* the axis */
    size_t series;
    double least, most; /* of the column */
    double scale;       /* what its values are divided by */
    text_buffer script;
};

/* For inside double quotes, where gnuplot would otherwise run what stands between back quotes. */
static void append_escaped(text_buffer *script, const char *text)
{
    for (size_t valid = 0; *text; text++, valid -= valid > 0) {
        valid = valid > 0 ? valid : utf8_valid_length(text, strlen(text));
        unsigned char byte = (unsigned char)*text;
        if (valid == 0 || byte < ' ' || byte == '\x7F') {
            text_append_string(script, valid == 0 ? "?" : " ");
        } else if (strchr("\"`\\@$#'", byte)) {
            /* After a 0 it takes four digits, and otherwise three. */
            text_format(script, byte < 0100 ? "\\%04o" : "\\%03o", byte);
        } else {
            text_append(script, text, 1);
        }
    }
}

static void append_title_line(text_buffer *script, text_buffer *line)
{
    text_abbreviate(line, MAX_TITLE_BYTES);
    append_escaped(script, text_terminate(line));
    line->count = 0;
}

static void write_title(text_buffer *script, const json_t *job)
{
    text_buffer line = {0};
    append_stored(&line, json_object_get(job, "command"));
    const json_t *files = json_object_get(job, "files");
    for (size_t i = 0; i < json_array_size(files); i++) {
        text_buffer path = {0};
        text_format(&line, " %s", basename(append_stored(&path, json_array_get(files, i))));
        VECTOR_FREE(path);
    }
    text_append_string(script, "set title \"");
    append_title_line(script, &line);
    append_stored(&line, json_object_get(job, "query"));
    append_stored(&line, json_object_get(job, "queries"));
    text_append_string(script, line.count > 0 ? "\\n" : "");
    append_title_line(script, &line);
    text_append_string(script, "\"\n");
    VECTOR_FREE(line);
}

/* False if no point has a number there. */
static bool measure(struct plot *plot)
{
    plot->least = INFINITY;
    plot->most = -INFINITY;
    for (size_t point = 0; point < grid_size(plot->grid); point++) {
        const json_t *cell = table_cell(plot->table, point, plot->column);
        if (json_is_number(cell)) {
            plot->least = fmin(plot->least, json_number_value(cell));
            plot->most = fmax(plot->most, json_number_value(cell));
        }
    }
    return plot->least <= plot->most;
}

static void write_y_axis(struct plot *plot)
{
    static const char *const times[] = {"ns", "µs", "ms", "s"};
    const char *ending = strrchr(plot->column, '_');
    size_t unit = 0;
    plot->scale = 1;
    text_append_string(&plot->script, "set ylabel \"");
    if (ending && strcmp(ending, "_ns") == 0) {
        for (; unit + 1 < COUNT_OF(times) && plot->most >= 1000 * plot->scale; unit++) {
            plot->scale *= 1000;
        }
        char *stem = strndup(plot->column, (size_t)(ending - plot->column));
        append_escaped(&plot->script, stem ? stem : "");
        text_format(&plot->script, " (%s)", times[unit]);
        free(stem);
    } else {
        append_escaped(&plot->script, plot->column);
    }
    if (plot->least > 0 && plot->most > WIDE_RANGE * plot->least) {
        text_format(&plot->script, "\"\nset logscale y\nset yrange [%g:*]\n",
                    plot->least / plot->scale / 2);
    } else {
        text_format(&plot->script, "\"\nset yrange [0:%g]\n",
                    plot->most > 0 ? 1.08 * plot->most / plot->scale : 1);
    }
    text_append_string(&plot->script, "set format y '%.10g'\n");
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
    text_format(script, "set xlabel '%s'\n%s", axis->key,
                is_geometric(axis) ? "set logscale x\n" : "");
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
        for (size_t i = 0; i < count; i++) {
            text_format(script, "%s'%s' %.10g%s", i ? "" : "set xtics (", axis->values.items[i],
                        x_of(axis, i), i + 1 < count ? ", " : ")\n");
        }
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
        const json_t *cell =
            table_cell(plot->table, first + i * grid_stride(plot->grid, plot->x), plot->column);
        if (json_is_number(cell)) {
            text_format(&plot->script, "%.10g %.10g\n",
                        x_of(axis, i) + (axis->is_numeric ? 0 : offset),
                        json_number_value(cell) / plot->scale);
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
    text_format(command, " lc %zu title '", 1 + series % COLOURS);
    for (size_t axis = 0, named = 0; axis < grid->axes.count; axis++) {
        if (axis != plot->x && grid->axes.items[axis].values.count > 1) {
            text_format(command, "%s%s=%s", named++ ? " " : "", grid->axes.items[axis].key,
                        grid_value(grid, first, axis));
        }
    }
    text_append_string(command, "'");
}

static void write_script(struct plot *plot, const json_t *job, const char *terminal)
{
    text_buffer *script = &plot->script;
    text_format(
        script,
        "# Written by kbsim sweep. gnuplot draws it on standard output.\n"
        "set encoding utf8\nset terminal %s noenhanced\n"
        "set grid ytics lt 1 lc rgb 'gray88'\nset border 3\nset tics nomirror\nset key %s\n",
        terminal, plot->series > MAX_NAMED_SERIES ? "off" : "below Left reverse height 1");
    write_title(script, job);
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

static bool run_gnuplot(const struct state *state, const char *path, struct error *error)
{
    char *script = state_path(state, SCRIPT_FILE);
    word_list words = {0};
    words_add(&words, "gnuplot");
    words_add(&words, "--default-settings");
    words_add(&words, "%s%s", *script == '/' ? "" : "./", script); /* a leading < is a command */
    free(script);
    struct process gnuplot = {0};
    bool ok = process_run(&gnuplot, &words, error);
    if (ok && gnuplot.exit_status == EXIT_NOT_FOUND) {
        ok =
            error_set(error, STATUS_LIMIT,
                      "gnuplot is not installed (on Debian: apt-get install gnuplot-nox); with it, "
                      "the same command draws the plot and runs nothing again");
    } else if (ok && !process_succeeded(&gnuplot)) {
        ok = error_set(error, STATUS_LIMIT, "gnuplot failed: %s", gnuplot.messages.items);
    }
    ok = ok && write_whole_file(path, &gnuplot.output, REPLACE_OLD, error);
    process_free(&gnuplot);
    return ok;
}

bool plot_draw(const struct state *state, const struct grid *grid, const struct table *table,
               const char *column, const char *path, struct error *error)
{
    struct plot plot = {.grid = grid, .table = table, .column = column ? column : "sim_time_ns"};
    if (!column && measure(&plot) && plot.least == 0) {
        plot.column = "candidates"; /* a software engine takes no simulated time */
    }
    if (!measure(&plot)) {
        return error_set(error, STATUS_BAD_INPUT, "--plot-statistic: %s has no numbers under '%s'",
                         state->csv, plot.column);
    }
    for (size_t axis = grid->axes.count; axis-- > 0;) {
        plot.x = grid->axes.items[axis].values.count > 1 ? axis : plot.x;
    }
    plot.series = grid_size(grid) / grid->axes.items[plot.x].values.count;
    write_script(&plot, state->job, terminal_for(path));
    bool ok = state_write(state, SCRIPT_FILE, &plot.script, REPLACE_OLD, error) &&
              run_gnuplot(state, path, error);
    VECTOR_FREE(plot.script);
    return ok;
}
