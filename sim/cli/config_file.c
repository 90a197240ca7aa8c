#include "sim/cli/config_file.h"

#include <ini.h>

#include "models/syntax/source.h"

struct reading {
    struct source source; /* so that it may be saved in any way that a Prolog file may */
    const char *next;
    int line;
    VECTOR(int) lines; /* the line of each piece that inih was given */
    struct parameters *parameters;
    struct error *error;
};

/* inih drops what follows a heading on its line, so a setting there is made the next piece. Returns
 * the length of this one. */
static size_t end_heading(struct reading *reading, const char *start, size_t length)
{
    const char *bracket = memchr(start, ']', length);
    const char *rest = bracket ? bracket + 1 + strspn(bracket + 1, " \t") : start + length;
    if (rest + strcspn(rest, "=:[") < start + length) {
        reading->next = rest;
        return (size_t)(rest - start);
    }
    if (rest < start + length) {
        fprintf(stderr,
                "%s:%d: warning: what follows the heading is not `name = value`, and is "
                "skipped\n",
                reading->source.name, reading->line);
    }
    return length;
}

/* Hands inih one line without its indent, which inih would take for a continuation, and without
 * its comment, which may be longer than inih's buffer. */
static char *next_line(char *buffer, int size, void *context)
{
    struct reading *reading = context;
    if (!*reading->next || reading->error->status != STATUS_OK) {
        return NULL;
    }
    const char *start = reading->next + strspn(reading->next, " \t");
    const char *end = start + strcspn(start, "\n");
    size_t length = strcspn(start, ";#\n");
    reading->line += reading->next == reading->source.text.items || reading->next[-1] == '\n';
    reading->next = *end ? end + 1 : end;
    VECTOR_PUSH(reading->lines, reading->line);
    if (*start == '[') {
        length = end_heading(reading, start, length);
    }
    if (length >= (size_t)size) {
        error_set(reading->error, STATUS_BAD_INPUT, "%s:%d: the line is too long for a setting",
                  reading->source.name, reading->line);
        return NULL;
    }
    buffer[length] = '\0';
    return memcpy(buffer, start, length);
}

static int take_setting(void *context, const char *section, const char *name, const char *value)
{
    struct reading *reading = context;
    text_buffer key = {0};
    text_buffer place = {0};
    if (*section && !strchr(name, '.')) {
        text_format(&key, "%s.", section);
    }
    text_append_string(&key, name);
    text_format(&place, "%s:%d", reading->source.name, reading->line);
    parameters_set(reading->parameters, text_terminate(&key), value, text_terminate(&place),
                   reading->error);
    VECTOR_FREE(key);
    VECTOR_FREE(place);
    return 1;
}

bool config_file_read(const char *path, struct parameters *parameters, struct error *error)
{
    struct reading reading = {.parameters = parameters, .error = error};
    if (source_open_file(&reading.source, path, stderr, error)) {
        reading.next = reading.source.text.items;
        int bad_piece = ini_parse_stream(next_line, &reading, take_setting, &reading);
        if (bad_piece != 0) {
            error_clear(error); /* any other fault comes later, and may follow from this one */
            error_set(error, STATUS_BAD_INPUT, "%s:%d: expected `[section]` or `name = value`",
                      reading.source.name, reading.lines.items[bad_piece - 1]);
        }
    }
    VECTOR_FREE(reading.lines);
    source_close(&reading.source);
    return error->status == STATUS_OK;
}

void config_file_write(const struct parameters *parameters, const struct preset *preset, FILE *to)
{
    fputs("; kbsim parameters. Load this file with --config.\n", to);
    const char *previous_key = "";
    for (const struct parameter *parameter = parameter_after(NULL); parameter;
         parameter = parameter_after(parameter)) {
        size_t section = strcspn(parameter->key, ".");
        if (strncmp(parameter->key, previous_key, section + 1) != 0) {
            fprintf(to, "\n[%.*s]\n", (int)section, parameter->key);
        }
        previous_key = parameter->key;
        char value[PARAMETER_TEXT_SIZE];
        char range[PARAMETER_TEXT_SIZE];
        parameter_value_text(parameter, parameters, value);
        parameter_range_text(parameter, range);
        fprintf(to, "\n; %s.\n; %s: %s. Source of the default: %s.\n", parameter->meaning,
                parameter->key, range, parameter->source);
        const char *source = preset ? preset_source(preset, parameter->key, value) : NULL;
        if (source) {
            fprintf(to, "; Source of this value, from --preset %s: %s.\n", preset->name, source);
        }
        fprintf(to, "%s = %s\n", parameter->key + section + 1, value);
    }
}
