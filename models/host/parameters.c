#include "host/parameters.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "support/allocate.h"
#include "term/linearise.h"
#include "ue_defs.h"

static const char *const orders[] = {[ORDER_LEVEL] = "level", [ORDER_FAMILY] = "family", NULL};
static const char *const topologies[] = {"ring", NULL};
static const char *const disks[] = {
    [DISK_EAGLE] = "eagle", [DISK_MICROPOLIS] = "micropolis", [DISK_NONE] = "none", NULL};
static const char *const switches[] = {"off", "on", NULL};

#define NUMBER(field, value, low, high, unit_name)                                                 \
    .key = #field, .offset = offsetof(struct parameters, field), .standard = (value),              \
    .least = (low), .most = (high), .unit = (unit_name)
#define CHOICE(field, value, names)                                                                \
    .key = #field, .offset = offsetof(struct parameters, field), .standard = (value),              \
    .choices = (names)

#define ASSUMED .source = "assumption"
#define PAPER .source = "paper"
#define MU_X .source = "ICOT's Mu-X"
#define SIMULATOR .source = "simulator setting"

const struct parameter parameter_table[] = {
    {CHOICE(ue.order, ORDER_LEVEL, orders), PAPER,
     .meaning = "The order in which a key's symbols are sorted and compared"},
    {NUMBER(ue.elements, UE_ELEMENTS, 1, UE_ELEMENTS, "elements"), ASSUMED,
     .meaning = "Unification elements in use"},
    {NUMBER(ue.engines, 1, 1, 1, "engine"), ASSUMED, .meaning = "Engines on the page memory"},
    {CHOICE(ue.topology, 0, topologies), PAPER,
     .meaning = "How the unification elements are connected"},
    {NUMBER(ue.clock_ns, 100, 2, 100000, "ns"), ASSUMED, .meaning = "The engine's clock period"},
    {NUMBER(ue.sort_stages, UE_SORT_STAGES, 1, UE_SORT_STAGES, "stages"), .source = "ICOT's Delta",
     .meaning = "Merge stages in use; n of them sort up to 2^n tuples into one run"},
    {NUMBER(ue.stack_words, UE_STACK_WORDS, 16, UE_STACK_WORDS, "words"), ASSUMED,
     .meaning = "The part of each term stack in use; a join that needs more takes more passes"},
    {NUMBER(ue.string_words, UE_STRING_WORDS, 4, UE_STRING_WORDS, "words"), ASSUMED,
     .meaning = "The longest key or unifier that an element passes on; longer ones go to software"},

    {NUMBER(memory.megabytes, 64, 1, 8192, "MB"), MU_X, .meaning = "The size of the page memory"},
    {NUMBER(memory.ports, 8, 4, 256, "ports"), MU_X,
     .meaning = "Ports, and so banks; the engine uses three and the disk one"},
    {NUMBER(memory.page_words, 128, 4, 65536, "words"), MU_X,
     .meaning = "The size of a page, in 4-byte words"},
    {NUMBER(memory.word_ns, 0, 0, 100000, "ns"), ASSUMED,
     .meaning = "The time in which a port moves a word; 0 is one engine clock"},

    {CHOICE(disk.model, DISK_EAGLE, disks), ASSUMED,
     .meaning = "The disk that holds the relations; with none, they start in the page memory"},
    {NUMBER(disk.eagle_track_seek_us, 5000, 0, 18000, "us"), ASSUMED,
     .meaning = "The Eagle's seek to the next cylinder"},
    {NUMBER(disk.eagle_full_seek_us, 35000, 18000, 1000000, "us"), ASSUMED,
     .meaning = "The Eagle's seek over all cylinders"},
    {NUMBER(disk.micropolis_full_seek_us, 62000, 28000, 1000000, "us"), ASSUMED,
     .meaning = "The Micropolis's seek over all cylinders"},

    {NUMBER(cp.instruction_ns, 500, 0, 100000, "ns"), ASSUMED,
     .meaning = "The control processor's time for one instruction"},
    {NUMBER(cp.goal_instructions, 1000, 0, 1000000, "instructions"), ASSUMED,
     .meaning = "Planning one goal of a query"},
    {NUMBER(cp.job_instructions, 200, 0, 1000000, "instructions"), ASSUMED,
     .meaning = "Starting and finishing one engine job or disk transfer"},
    {NUMBER(cp.page_instructions, 4, 0, 1000000, "instructions"), ASSUMED,
     .meaning = "Entering one page in a port's list"},
    {NUMBER(cp.symbol_instructions, 20, 0, 10000, "instructions"), ASSUMED,
     .meaning = "Reading, comparing, unifying or writing one symbol in software"},

    {CHOICE(sim.lockstep, 0, switches), SIMULATOR,
     .meaning = "Meet the SystemC kernel on every clock: slower, with the same results"},
    {NUMBER(sim.watchdog_cycles, 10000000, 1, UINT32_MAX, "cycles"), SIMULATOR,
     .meaning = "The engine has hung after this long with no word in or out and no pair settled"},
};

const size_t parameter_count = COUNT_OF(parameter_table);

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
    for (size_t i = 0; i < parameter_count; i++) {
        store(&parameter_table[i], &parameters, parameter_table[i].standard);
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
    for (size_t i = 0; i < parameter_count; i++) {
        const struct parameter *parameter = &parameter_table[i];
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
