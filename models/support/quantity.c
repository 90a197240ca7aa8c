#include "models/support/quantity.h"

#include <math.h>
#include <string.h>
#include <strings.h>

#include "models/support/allocate.h"

#define DIGITS "0123456789"

static const struct unit {
    const char *name;
    enum {
        TIME,
        SIZE,
        RATE
    } kind;
    double size;
} units[] = {
    {"ns", TIME, 1},   {"us", TIME, 1e3},   {"µs", TIME, 1e3},   {"ms", TIME, 1e6},
    {"s", TIME, 1e9},  {"kB", SIZE, 1},     {"MB", SIZE, 1024},  {"GB", SIZE, 1024 * 1024},
    {"kB/s", RATE, 1}, {"MB/s", RATE, 1e3}, {"GB/s", RATE, 1e6},
};

static const struct unit *find_unit(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(units); i++) {
        if (strcasecmp(units[i].name, name) == 0) {
            return &units[i];
        }
    }
    return NULL;
}

bool quantity_parse(const char *text, const char *unit, double *number)
{
    const char *written = text + strspn(text, DIGITS);
    if (written == text) {
        return false;
    }
    if (*written == '.') {
        written += 1 + strspn(written + 1, DIGITS);
    }
    written += strspn(written, " ");
    const struct unit *from = find_unit(written);
    const struct unit *to = find_unit(unit);
    *number = strtod(text, NULL);
    if (!from || !to) {
        return !*written || strcmp(written, unit) == 0;
    }
    *number *= from->size / to->size;
    /* So that 1.1 us is a whole number of nanoseconds. */
    *number = fabs(*number - round(*number)) < 1e-6 ? round(*number) : *number;
    return from->kind == to->kind;
}
