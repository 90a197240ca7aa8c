#include "models/support/figures.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

struct figure figure_count(uint64_t count)
{
    char digits[FIGURE_SIZE];
    int length = snprintf(digits, sizeof digits, "%" PRIu64, count);
    struct figure figure = {{0}};
    char *next = figure.text;
    for (int i = 0; i < length; i++) {
        if (i > 0 && (length - i) % 3 == 0) {
            *next++ = ',';
        }
        *next++ = digits[i];
    }
    return figure;
}

struct figure figure_of(uint64_t count, const char *singular)
{
    struct figure figure = figure_count(count);
    size_t used = strlen(figure.text);
    const char *plural = singular[strlen(singular) - 1] == 's' ? "es" : "s";
    snprintf(figure.text + used, FIGURE_SIZE - used, " %s%s", singular, count == 1 ? "" : plural);
    return figure;
}

struct figure figure_time(uint64_t time_ns)
{
    static const char *const units[] = {"us", "ms", "s"};
    struct figure figure;
    if (time_ns < 1000) {
        snprintf(figure.text, FIGURE_SIZE, "%" PRIu64 " ns", time_ns);
        return figure;
    }
    double time = (double)time_ns / 1000;
    int unit = 0;
    for (; time >= 1000 && unit < 2; unit++) {
        time /= 1000;
    }
    snprintf(figure.text, FIGURE_SIZE, "%.3f %s", time, units[unit]);
    return figure;
}

struct figure figure_share(uint64_t part, uint64_t whole)
{
    struct figure figure;
    double percent = whole ? 100.0 * (double)part / (double)whole : 0;
    if (percent > 0 && percent < 0.05) {
        snprintf(figure.text, FIGURE_SIZE, "<0.1%%");
    } else {
        snprintf(figure.text, FIGURE_SIZE, "%.1f%%", percent);
    }
    return figure;
}

struct figure figure_ratio(double ratio)
{
    struct figure figure;
    int decimals = ratio >= 100 ? 0 : ratio >= 10 ? 1 : ratio >= 0.1 ? 2 : 4;
    snprintf(figure.text, sizeof figure.text, "%.*f", decimals, ratio);
    return figure;
}
