/* How a machine parameter is declared. */
#ifndef KBSIM_HOST_PARAMETER_H
#define KBSIM_HOST_PARAMETER_H

#include <stddef.h>
#include <stdint.h>

/* A table of these ends with a NULL key, and keeps each section's keys together. */
struct parameter {
    const char *key; /* section.name */
    size_t offset;
    uint32_t standard; /* the default */
    uint32_t least, most;
    const char *unit;           /* of a number */
    const char *const *choices; /* ends with NULL; is NULL for a number */
    const char *source;         /* of the default */
    const char *meaning;
};

/* `field` is a uint32_t of struct parameters, and its path is the key. */
#define NUMBER(field, value, low, high, unit_name)                                                 \
    .key = #field, .offset = offsetof(struct parameters, field), .standard = (value),              \
    .least = (low), .most = (high), .unit = (unit_name)
#define CHOICE(field, value, names)                                                                \
    .key = #field, .offset = offsetof(struct parameters, field), .standard = (value),              \
    .choices = (names)

#define ASSUMED .source = "assumption"
#define PAPER .source = "paper"

#endif
