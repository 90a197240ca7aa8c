#include "sim/sweep/grid.h"

#include <ctype.h>
#include <inttypes.h>

#include "models/syntax/characters.h"
#include "models/syntax/encoding.h"
#include "sim/kernel/engine.h"

struct axis_reader {
    struct axis *axis;
    const char *option;
    struct error *error;
};

static bool too_many(struct error *error)
{
    return error_set(error, STATUS_LIMIT, "the sweep is over the limit of %d points; split it",
                     MAX_POINTS);
}

/* A value that is there already is left out, so that ranges may overlap. */
static bool add_value(const struct axis_reader *reader, const char *value)
{
    struct axis *axis = reader->axis;
    char canonical[PARAMETER_TEXT_SIZE];
    if (strcmp(axis->key, ENGINE_KEY) == 0) {
        if (!engine_find(value, reader->error)) {
            return false;
        }
    } else if (strcmp(axis->key, FILE_KEY) == 0) {
        if (!*value) {
            return error_set(reader->error, STATUS_BAD_INPUT, "%s: a file's name is empty",
                             reader->option);
        }
    } else {
        struct parameters parameters = {0};
        if (!parameters_set(&parameters, axis->key, value, reader->option, reader->error)) {
            return false;
        }
        const struct parameter *parameter = parameter_after(NULL);
        while (strcmp(parameter->key, axis->key) != 0) {
            parameter = parameter_after(parameter);
        }
        axis->parameter = parameter;
        axis->is_numeric = !parameter->choices;
        parameter_value_text(parameter, &parameters, canonical);
        value = canonical;
    }
    for (size_t i = 0; i < axis->values.count; i++) {
        if (strcmp(axis->values.items[i], value) == 0) {
            return true;
        }
    }
    words_add(&axis->values, "%s", value);
    return axis->values.count <= MAX_POINTS || too_many(reader->error);
}

static bool take_number(const char **text, uint64_t *number)
{
    char *end;
    bool has_digit = isdigit((unsigned char)**text);
    *number = strtoull(*text, &end, 10);
    *text = end;
    return has_digit && *number <= UINT32_MAX;
}

/* FROM..TO, then perhaps +STEP or xFACTOR. */
static bool add_range(const struct axis_reader *reader, const char *range)
{
    const char *at = range;
    uint64_t from = 0;
    uint64_t to = 0;
    uint64_t step = 0;
    uint64_t factor = 1;
    bool ok = take_number(&at, &from) && strncmp(at, "..", 2) == 0;
    at += ok ? 2 : 0;
    ok = ok && take_number(&at, &to);
    if (ok && (*at == '+' || *at == 'x')) {
        uint64_t *number = *at++ == '+' ? &step : &factor;
        ok = take_number(&at, number);
    } else {
        step = 1;
    }
    if (!ok || *at || from > to || from * factor + step <= from) {
        return error_set(reader->error, STATUS_BAD_INPUT,
                         "%s: '%s' is not a rising range, such as 1..8, 0..100+25 or 1..64x2",
                         reader->option, range);
    }
    for (uint64_t value = from; ok && value <= to; value = value * factor + step) {
        char digits[PARAMETER_TEXT_SIZE];
        snprintf(digits, sizeof digits, "%" PRIu64, value);
        ok = add_value(reader, digits);
    }
    return ok;
}

static char *trimmed(char *text)
{
    for (size_t length = strlen(text); length > 0 && text[length - 1] == ' ';) {
        text[--length] = '\0';
    }
    return text + strspn(text, " ");
}

bool grid_add_axis(struct grid *grid, const char *text, const char *option, struct error *error)
{
    size_t size = strlen(text) + 1;
    char *values = memcpy(allocate(size, 1), text, size);
    char *key = strsep(&values, "=");
    VECTOR_PUSH(grid->axes, (struct axis){.key = key});
    if (!values) {
        return error_set(error, STATUS_BAD_INPUT, "%s %s: write it as KEY=VALUE,VALUE,...", option,
                         text);
    }
    for (size_t i = 0; i + 1 < grid->axes.count; i++) {
        if (strcmp(grid->axes.items[i].key, key) == 0) {
            return error_set(error, STATUS_BAD_INPUT,
                             "%s: %s is varied twice; give all its values in one list", option,
                             key);
        }
    }
    struct axis_reader reader = {&VECTOR_LAST(grid->axes), option, error};
    bool ok = true;
    while (ok && values) {
        const char *value = trimmed(strsep(&values, ","));
        ok = strstr(value, "..") && strcmp(key, FILE_KEY) != 0 ? add_range(&reader, value)
                                                               : add_value(&reader, value);
    }
    return ok && (grid_size(grid) <= MAX_POINTS || too_many(error));
}

void grid_free(struct grid *grid)
{
    for (size_t i = 0; i < grid->axes.count; i++) {
        free(grid->axes.items[i].key);
        words_free(&grid->axes.items[i].values);
    }
    VECTOR_FREE(grid->axes);
}

const struct axis *grid_find(const struct grid *grid, const char *key)
{
    for (size_t i = 0; i < grid->axes.count; i++) {
        if (strcmp(grid->axes.items[i].key, key) == 0) {
            return &grid->axes.items[i];
        }
    }
    return NULL;
}

size_t grid_stride(const struct grid *grid, size_t axis)
{
    size_t stride = 1;
    while (++axis < grid->axes.count) {
        stride *= grid->axes.items[axis].values.count;
    }
    return stride;
}

size_t grid_size(const struct grid *grid)
{
    return grid->axes.items[0].values.count * grid_stride(grid, 0);
}

size_t grid_index(const struct grid *grid, size_t point, size_t axis)
{
    return point / grid_stride(grid, axis) % grid->axes.items[axis].values.count;
}

static int compare_words(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

/* A name is UTF-8, and its spaces are those between its settings. */
static void add_setting(word_list *settings, const char *key, const char *value)
{
    bool is_utf8 = utf8_valid_length(value, strlen(value)) == strlen(value);
    text_buffer text = {0};
    for (; *value; value++) {
        unsigned char byte = (unsigned char)*value;
        bool is_plain = byte > ' ' && byte != '%' && (is_utf8 || byte < FIRST_HIGH_BYTE);
        text_format(&text, is_plain ? "%c" : "%%%02X", byte);
    }
    words_add(settings, "%s=%s", key, text_terminate(&text));
    VECTOR_FREE(text);
}

char *point_input(const char *name)
{
    while (*name && strncmp(name, FILE_KEY "=", sizeof FILE_KEY) != 0) {
        name += strcspn(name, " ");
        name += *name == ' ';
    }
    if (!*name) {
        return NULL;
    }
    text_buffer path = {0};
    for (const char *at = name + sizeof FILE_KEY; *at && *at != ' '; at++) {
        char byte = *at;
        if (byte == '%' && digit_value(at[1]) < 16 && digit_value(at[2]) < 16) {
            byte = (char)(16 * digit_value(at[1]) + digit_value(at[2]));
            at += 2;
        }
        VECTOR_PUSH(path, byte);
    }
    return text_terminate(&path);
}

word_list grid_names(const struct grid *grid)
{
    word_list names = {0};
    for (size_t point = 0; point < grid_size(grid); point++) {
        word_list settings = {0};
        for (size_t axis = 0; axis < grid->axes.count; axis++) {
            add_setting(&settings, grid->axes.items[axis].key, grid_value(grid, point, axis));
        }
        if (settings.count > 1) {
            qsort(settings.items, settings.count, sizeof *settings.items, compare_words);
        }
        text_buffer name = {0};
        for (size_t i = 0; i < settings.count; i++) {
            text_format(&name, "%s%s", i ? " " : "", settings.items[i]);
        }
        words_add(&names, "%s", text_terminate(&name));
        VECTOR_FREE(name);
        words_free(&settings);
    }
    return names;
}
