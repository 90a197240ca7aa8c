#include "host/parameters.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "support/allocate.h"

static const struct parameter *const tables[] = {machine_parameters, clare_parameter_table,
                                                 index_parameter_table};

const struct parameter *parameter_after(const struct parameter *parameter)
{
    bool is_next = parameter == NULL;
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        for (const struct parameter *entry = tables[i]; entry->key; entry++) {
            if (is_next) {
                return entry;
            }
            is_next = entry == parameter;
        }
    }
    return NULL;
}

static void store(const struct parameter *parameter, struct parameters *parameters, uint32_t value)
{
    memcpy((char *)parameters + parameter->offset, &value, sizeof value);
}

uint32_t parameter_value(const struct parameter *parameter, const struct parameters *parameters)
{
    uint32_t value;
    memcpy(&value, (const char *)parameters + parameter->offset, sizeof value);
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
    char *end;
    unsigned long long number = strtoull(text, &end, 10);
    *value = (uint32_t)number;
    return isdigit((unsigned char)*text) && !*end && number >= parameter->least &&
           number <= parameter->most;
}

bool parameters_set(struct parameters *parameters, const char *key, const char *value,
                    const char *place, struct error *error)
{
    for (const struct parameter *parameter = parameter_after(NULL); parameter;
         parameter = parameter_after(parameter)) {
        if (strcmp(parameter->key, key) != 0) {
            continue;
        }
        uint32_t number;
        if (!parse_value(parameter, value, &number)) {
            char range[PARAMETER_TEXT_SIZE];
            parameter_range_text(parameter, range);
            return error_set(error, STATUS_BAD_INPUT, "%s: %s cannot be '%s'; it takes: %s", place,
                             key, value, range);
        }
        store(parameter, parameters, number);
        return true;
    }
    return error_set(error, STATUS_BAD_INPUT,
                     "%s: unknown parameter '%s'; `kbsim config` lists them all", place, key);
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
