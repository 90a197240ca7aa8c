#include "sim/sweep/gnuplot.h"

#include "models/syntax/encoding.h"

#define SCRIPT_FILE "plot.gp"

enum {
    MAX_TITLE_BYTES = 90,
    MAX_VALUE_BYTES = 40,
    LABEL_COLUMNS = 100, /* characters that fit along the x axis */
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

bool gnuplot_can_write(const char *path)
{
    return terminal_for(path) != NULL;
}

void gnuplot_append_escaped(text_buffer *script, const char *text)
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
    gnuplot_append_escaped(script, text_terminate(line));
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

void gnuplot_begin(text_buffer *script, const json_t *job, const char *path)
{
    text_format(script,
                "# Written by kbsim sweep. gnuplot draws it on standard output.\n"
                "set encoding utf8\nset terminal %s noenhanced\n"
                "set grid ytics lt 1 lc rgb 'gray88'\nset border 3\nset tics nomirror\n"
                "set key below Left reverse height 1\nset format y '%%.10g'\n",
                terminal_for(path));
    write_title(script, job);
}

void gnuplot_append_key(text_buffer *script, const struct axis *axis)
{
    text_append_string(script, axis->key);
    if (axis->is_numeric && strcmp(strchr(axis->key, '.') + 1, axis->parameter->unit) != 0) {
        text_format(script, " (%s)", axis->parameter->unit);
    }
}

void gnuplot_append_value(text_buffer *script, const struct axis *axis, size_t index)
{
    const char *value = axis->values.items[index];
    size_t folder = (size_t)(basename(value) - value);
    for (size_t i = 0; i < axis->values.count; i++) {
        while (folder > 0 &&
               (value[folder - 1] != '/' || strncmp(axis->values.items[i], value, folder) != 0)) {
            folder--;
        }
    }
    value += folder;
    if (strlen(value) > MAX_VALUE_BYTES) {
        text_append_string(script, "...");
        value += strlen(value) - MAX_VALUE_BYTES;
    }
    gnuplot_append_escaped(script, value);
}

void gnuplot_add_tic(struct gnuplot_tics *tics, double x)
{
    text_append_string(&tics->list, tics->count++ > 0 ? ", \"" : "\"");
    for (const char *at = text_terminate(&tics->label); *at; at++) {
        text_append(&tics->list, *at == '%' ? "%%" : at, *at == '%' ? 2 : 1); /* it is a format */
    }
    text_format(&tics->list, "\" %.10g", x);
    tics->longest = tics->label.count > tics->longest ? tics->label.count : tics->longest;
    tics->label.count = 0;
}

void gnuplot_write_tics(text_buffer *script, struct gnuplot_tics *tics)
{
    bool fits = tics->count * (tics->longest + 1) <= LABEL_COLUMNS;
    text_format(script, "set xtics %s(%s)\n", fits ? "" : "rotate by 45 right ",
                text_terminate(&tics->list));
    VECTOR_FREE(tics->label);
    VECTOR_FREE(tics->list);
}

struct time_unit time_unit_for(double ns)
{
    static const struct time_unit units[] = {{"ns", 1}, {"µs", 1e3}, {"ms", 1e6}, {"s", 1e9}};
    size_t unit = 0;
    while (unit + 1 < COUNT_OF(units) && ns >= units[unit + 1].ns) {
        unit++;
    }
    return units[unit];
}

bool gnuplot_run(const struct state *state, const text_buffer *script, const char *path,
                 struct error *error)
{
    if (!state_write(state, SCRIPT_FILE, script, REPLACE_OLD, error)) {
        return false;
    }
    char *file = state_path(state, SCRIPT_FILE);
    word_list words = {0};
    words_add(&words, "gnuplot");
    words_add(&words, "--default-settings");
    words_add(&words, "%s%s", *file == '/' ? "" : "./", file); /* a leading < is a command */
    free(file);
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
