#include "sim/session/parameters.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "models/support/nearest_name.h"
#include "models/support/quantity.h"
#include <math.h>

#define SECTION_PLACE(name) {name##_parameter_table, offsetof(struct parameters, name)},
static const struct {
    const struct parameter *table;
    size_t offset;
} places[] = {EACH_SECTION(SECTION_PLACE)};
_Static_assert(COUNT_OF(places) <= MAX_SECTIONS, "struct sections must hold them all");

struct sections parameters_sections(const struct parameters *parameters)
{
    struct sections sections = {0};
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        sections.items[i] =
            (struct section){places[i].table, (const char *)parameters + places[i].offset};
    }
    return sections;
}

static size_t section_of(const struct parameter *parameter)
{
    size_t length = strcspn(parameter->key, ".") + 1;
    size_t section = 0;
    while (strncmp(places[section].table->key, parameter->key, length) != 0) {
        section++;
    }
    return section;
}

const struct parameter *parameter_after(const struct parameter *parameter)
{
    if (parameter && parameter[1].key) {
        return parameter + 1;
    }
    size_t next = parameter ? section_of(parameter) + 1 : 0;
    return next < COUNT_OF(places) ? places[next].table : NULL;
}

static void store(const struct parameter *parameter, struct parameters *parameters, uint32_t value)
{
    memcpy((char *)parameters + places[section_of(parameter)].offset + parameter->offset, &value,
           sizeof value);
}

uint32_t parameter_value(const struct parameter *parameter, const struct parameters *parameters)
{
    uint32_t value;
    memcpy(&value,
           (const char *)parameters + places[section_of(parameter)].offset + parameter->offset,
           sizeof value);
    return value;
}

struct parameters parameters_default(void)
{
    struct parameters parameters = {0};
    for (const struct parameter *parameter = parameter_after(NULL); parameter;
         parameter = parameter_after(parameter)) {
        store(parameter, &parameters, parameter->standard);
    }
    return parameters;
}

static bool parse_value(const struct parameter *parameter, const char *text, uint32_t *value)
{
    if (parameter->choices) {
        for (*value = 0; parameter->choices[*value]; ++*value) {
            if (strcmp(parameter->choices[*value], text) == 0) {
                return true;
            }
        }
        return false;
    }
    double number;
    if (!quantity_parse(text, parameter->unit, &number) || number != floor(number) ||
        number < parameter->least || number > parameter->most) {
        return false;
    }
    *value = (uint32_t)number;
    return true;
}

static bool refuse_key(const char *key, const char *place, struct error *error)
{
    struct nearest_name nearest = {.typed = key};
    for (const struct parameter *next = parameter_after(NULL); next; next = parameter_after(next)) {
        nearest_consider(&nearest, next->key);
    }
    error_set(error, STATUS_BAD_INPUT, "%s: unknown parameter '%s'; `kbsim config` lists them all",
              place, key);
    return nearest_suggest(&nearest, "", error);
}

static bool refuse_value(const struct parameter *parameter, const char *value, const char *place,
                         struct error *error)
{
    char range[PARAMETER_TEXT_SIZE];
    parameter_range_text(parameter, range);
    error_set(error, STATUS_BAD_INPUT, "%s: %s cannot be '%s'; it takes: %s", place, parameter->key,
              value, range);
    double number;
    if (!parameter->choices && quantity_parse(value, parameter->unit, &number) &&
        number != floor(number)) {
        error_add_note(error, "It must be a whole number of %s.", parameter->unit);
    }
    struct nearest_name nearest = {.typed = value};
    for (size_t i = 0; parameter->choices && parameter->choices[i]; i++) {
        nearest_consider(&nearest, parameter->choices[i]);
    }
    return nearest_suggest(&nearest, "", error);
}

bool parameters_set(struct parameters *parameters, const char *key, const char *value,
                    const char *place, struct error *error)
{
    const struct parameter *parameter = parameter_after(NULL);
    while (parameter && strcmp(parameter->key, key) != 0) {
        parameter = parameter_after(parameter);
    }
    if (!parameter) {
        return refuse_key(key, place, error);
    }
    uint32_t number;
    if (!parse_value(parameter, value, &number)) {
        return refuse_value(parameter, value, place, error);
    }
    store(parameter, parameters, number);
    return true;
}

void parameter_value_text(const struct parameter *parameter, const struct parameters *parameters,
                          char text[PARAMETER_TEXT_SIZE])
{
    uint32_t value = parameter_value(parameter, parameters);
    if (parameter->choices) {
        snprintf(text, PARAMETER_TEXT_SIZE, "%s", parameter->choices[value]);
    } else {
        snprintf(text, PARAMETER_TEXT_SIZE, "%" PRIu32, value);
    }
}

void parameter_range_text(const struct parameter *parameter, char text[PARAMETER_TEXT_SIZE])
{
    if (parameter->choices) {
        *text = '\0';
        for (size_t i = 0; parameter->choices[i]; i++) {
            size_t used = strlen(text);
            snprintf(text + used, PARAMETER_TEXT_SIZE - used, "%s%s", i ? ", " : "",
                     parameter->choices[i]);
        }
    } else if (parameter->least == parameter->most) {
        snprintf(text, PARAMETER_TEXT_SIZE, "%" PRIu32 " %s", parameter->least, parameter->unit);
    } else {
        snprintf(text, PARAMETER_TEXT_SIZE, "%" PRIu32 " to %" PRIu32 " %s", parameter->least,
                 parameter->most, parameter->unit);
    }
}

/* The keys keep their dots, so that they read as --set takes them. */
void statistics_add_config(json_t *object, const struct parameters *parameters)
{
    json_t *config = json_object();
    for (const struct parameter *parameter = parameter_after(NULL); parameter;
         parameter = parameter_after(parameter)) {
        uint32_t value = parameter_value(parameter, parameters);
        json_object_set_new(config, parameter->key,
                            parameter->choices ? json_string(parameter->choices[value])
                                               : json_integer(value));
    }
    json_object_set_new(object, "config", config);
}
