/* The three ways to write a finished timeline. All its names are kbsim's own, and need no quoting.
 */
#ifndef KBSIM_SIM_OBSERVE_TIMELINE_FORMATS_H
#define KBSIM_SIM_OBSERVE_TIMELINE_FORMATS_H

#include <stdio.h>

#include "sim/observe/timeline/row.h"

struct timeline_contents {
    const char *engine;
    VECTOR(struct timeline_row *) rows;
    uint64_t end_ns, interval_ns;
    size_t intervals; /* the last may be short */
};

static inline uint64_t interval_length_ns(const struct timeline_contents *contents, size_t interval)
{
    return interval + 1 < contents->intervals ? contents->interval_ns
                                              : contents->end_ns - interval * contents->interval_ns;
}

void write_trace_events(const struct timeline_contents *contents, FILE *to);
void write_utilisation_csv(const struct timeline_contents *contents, FILE *to);
void write_utilisation_svg(const struct timeline_contents *contents, FILE *to);

#endif
