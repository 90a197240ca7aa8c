#include "sim/sweep/table.h"

#include "sim/observe/statistics.h"

/* A nested object's keys are joined by dots. A list, such as the clients' log, has no column. */
/* NOLINTNEXTLINE(misc-no-recursion): the JSON reader limits the depth */
static void add_statistics(json_t *row, const char *prefix, json_t *object)
{
    const char *key;
    json_t *value;
    json_object_foreach(object, key, value)
    {
        text_buffer column = {0};
        text_format(&column, "%s%s%s", prefix, key, json_is_object(value) ? "." : "");
        if (json_is_object(value)) {
            add_statistics(row, text_terminate(&column), value);
        } else if (!json_is_array(value)) {
            json_object_set(row, text_terminate(&column), value);
        }
        VECTOR_FREE(column);
    }
}

/* The parameters that were not varied, and the job. */
static json_t *shared_cells(const json_t *job, const struct parameters *parameters)
{
    /* The job's key and its column. `queries` is a statistic. */
    static const char *const parts[][2] = {{"command", "command"},
                                           {"query", "query"},
                                           {"queries", "queries_file"},
                                           {"microcode", "microcode"}};
    json_t *holder = json_object();
    statistics_add_config(holder, parameters);
    json_t *cells = json_incref(json_object_get(holder, "config"));
    json_decref(holder);
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        json_t *part = json_object_get(job, parts[i][0]);
        json_object_set_new(cells, parts[i][1], part ? json_incref(part) : json_null());
    }
    const json_t *files = json_object_get(job, "files");
    for (size_t i = 0; i < json_array_size(files); i++) {
        char column[PARAMETER_TEXT_SIZE];
        snprintf(column, sizeof column, "file%zu", i + 1);
        json_object_set(cells, column, json_array_get(files, i));
    }
    return cells;
}

static json_t *first_cells(const struct grid *grid, size_t point, const json_t *record)
{
    json_t *row = json_object();
    for (size_t axis = 0; axis < grid->axes.count; axis++) {
        json_object_set_new(row, grid->axes.items[axis].key,
                            stored_text(grid_value(grid, point, axis)));
    }
    if (!json_object_get(row, ENGINE_KEY)) {
        json_object_set_new(row, ENGINE_KEY, json_null());
    }
    const char *status = !record ? "pending" : record_status(record) == STATUS_OK ? "ok" : "failed";
    json_t *message = json_object_get(record, "error");
    json_object_set_new(row, "status", json_string(status));
    json_object_set_new(row, "error", message ? json_incref(message) : json_null());
    return row;
}

static void count(struct table *table, const struct state *state, const json_t *record)
{
    enum status status = record_status(record);
    if (status == STATUS_OK) {
        const char *build = json_string_value(json_object_get(record, "kbsim"));
        table->done++;
        table->of_other_builds += strcmp(build, state->build.items) != 0;
    } else if (table->failed++ == 0 || status < table->worst) {
        table->worst = status;
    }
}

struct table table_read(const struct state *state, const struct grid *grid, const word_list *names,
                        const struct parameters *parameters)
{
    struct table table = {.rows = json_array(), .columns = json_object()};
    json_t *shared = shared_cells(state->job, parameters);
    for (size_t point = 0; point < names->count; point++) {
        json_t *record = state_read_point(state, names->items[point]);
        json_t *statistics = json_object_get(record, "statistics");
        json_t *config = json_incref(json_object_get(statistics, "config"));
        json_t *row = first_cells(grid, point, record);
        json_object_del(statistics, "config");
        add_statistics(row, "", statistics);
        json_object_update_missing(table.columns, row);
        json_object_update_missing(row, config);
        json_object_update_missing(row, shared);
        if (record) {
            json_object_set(row, "kbsim", json_object_get(record, "kbsim"));
            count(&table, state, record);
        }
        json_array_append_new(table.rows, row);
        json_decref(config);
        json_decref(record);
    }
    json_object_update_missing(table.columns, shared);
    json_object_set_new(table.columns, "kbsim", json_null());
    json_decref(shared);
    return table;
}

void table_free(struct table *table)
{
    json_decref(table->rows);
    json_decref(table->columns);
}

/* As RFC 4180 has it. An apostrophe stops a spreadsheet from taking text for a formula; text that
 * only looks so guarded gets one too, so that a reader can always take it off again. */
static void append_field(text_buffer *csv, const char *text)
{
    char first = text[strspn(text, "' ")];
    bool is_guarded = first && strchr("=+-@\t\r\n", first);
    const char *quote = is_guarded || text[strcspn(text, ",;\"\r\n\t ")] ? "\"" : "";
    text_format(csv, "%s%s", quote, is_guarded ? "'" : "");
    for (; *text; text++) {
        text_append(csv, *text == '"' ? "\"\"" : text, *text == '"' ? 2 : 1);
    }
    text_append_string(csv, quote);
}

/* The heading if `row` is NULL. */
static void append_row(text_buffer *csv, json_t *columns, const json_t *row)
{
    text_buffer text = {0};
    const char *column;
    const json_t *unused;
    json_object_foreach(columns, column, unused)
    {
        text.count = 0;
        append_field(csv, row ? append_stored(&text, json_object_get(row, column)) : column);
        text_append_string(csv, ",");
    }
    csv->count--;
    text_append_string(csv, "\n");
    VECTOR_FREE(text);
}

bool table_write_csv(const struct table *table, const char *path, struct error *error)
{
    text_buffer csv = {0};
    append_row(&csv, table->columns, NULL);
    for (size_t point = 0; point < json_array_size(table->rows); point++) {
        append_row(&csv, table->columns, json_array_get(table->rows, point));
    }
    bool ok = write_whole_file(path, &csv, REPLACE_OLD, error);
    VECTOR_FREE(csv);
    return ok;
}
