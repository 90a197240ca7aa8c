/* One row of a timeline: what one part of a machine did, and when. Its memory is bounded: past a
 * number of slices, it keeps only the time that each activity took in each interval. */
#ifndef KBSIM_SIM_OBSERVE_TIMELINE_ROW_H
#define KBSIM_SIM_OBSERVE_TIMELINE_ROW_H

#include <stdbool.h>
#include <stdint.h>

#include "models/support/allocate.h"

enum {
    MAX_ACTIVITIES = 6, /* of a row */
    MAX_INTERVALS = 400,
};

/* Each part of a machine has one colour, in every row. */
#define COLOUR_DISK "#d9822b"
#define COLOUR_MEMORY "#8e6bbf"
#define COLOUR_ENGINE "#2f7ec1"
#define COLOUR_PROCESSOR "#3f9b5a"

struct activity {
    const char *name, *colour;
    const char
        *counted; /* what each of its slices has a number of; NULL if they may run together */
};

struct slice {
    uint64_t start_ns, end_ns, count;
    uint32_t activity;
};

struct interval {
    uint64_t ns[MAX_ACTIVITIES];
};

struct timeline_row {
    char *name;
    const struct activity *activities;
    uint32_t activity_count;
    size_t max_slices;

    uint64_t end_ns; /* of the last slice */
    VECTOR(struct slice) slices;
    bool is_summarised; /* it had too many slices, so only its intervals are complete */
    uint64_t interval_ns;
    VECTOR(struct interval) intervals;
};

/* Both take NULL for a row that is not recorded. Slices come in order, and do not overlap. */
void timeline_add(struct timeline_row *row, struct slice slice);
/* The activity lasts from the end of the row's last slice until then. */
void timeline_extend(struct timeline_row *row, uint32_t activity, uint64_t until_ns);

/* The shortest of 1, 2, 5, 10, ... ns of which MAX_INTERVALS cover the time. */
uint64_t timeline_interval_ns(uint64_t end_ns);

/* After the last slice: completes the intervals, from time 0 to the end of the whole timeline. */
void timeline_row_finish(struct timeline_row *row, uint64_t end_ns);
void timeline_row_free(struct timeline_row *row);

#endif
