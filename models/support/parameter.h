/* How a machine parameter is declared. */
#ifndef KBSIM_MODELS_SUPPORT_PARAMETER_H
#define KBSIM_MODELS_SUPPORT_PARAMETER_H

#include <stddef.h>
#include <stdint.h>

/* A table of these ends with a NULL key. */
struct parameter {
    const char *key;   /* section.name */
    size_t offset;     /* in its section */
    uint32_t standard; /* the default */
    uint32_t least, most;
    const char *unit;           /* of a number */
    const char *const *choices; /* ends with NULL; is NULL for a number */
    const char *source;         /* of the default */
    const char *meaning;
};

/* The section NAME is a `struct NAME_parameters` of uint32_t fields, and the table
 * NAME_parameter_table. A choice is held as its index. */
#define PARAMETER(section, field, value)                                                           \
    .key = #section "." #field, .offset = offsetof(struct section##_parameters, field),            \
    .standard = (value)
#define NUMBER(section, field, value, low, high, unit_name)                                        \
    PARAMETER(section, field, value), .least = (low), .most = (high), .unit = (unit_name)
#define CHOICE(section, field, value, names) PARAMETER(section, field, value), .choices = (names)

/* The choices of a parameter that is off or on. */
extern const char *const switch_names[];

#define ASSUMED .source = "assumption"
#define PAPER .source = "paper"
#define DATA_SHEET .source = "data sheet"
#define SIMULATOR .source = "simulator setting"

enum {
    MAX_SECTIONS = 32
};

/* The values of all sections, from which a machine takes those that it knows. */
struct sections {
    struct section {
        const struct parameter *table;
        const void *values;
    } items[MAX_SECTIONS];
};

static inline const void *section_values(const struct sections *sections,
                                         const struct parameter *table)
{
    const struct section *section = sections->items;
    while (section->table != table) {
        section++;
    }
    return section->values;
}

#define SECTION(sections, name)                                                                    \
    (*(const struct name##_parameters *)section_values(sections, name##_parameter_table))

#endif
