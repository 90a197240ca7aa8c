/* The rows of CLARE in --timeline. The machine does one thing at a time, so the first row, `run`,
 * has every slice, and divides the time as the report does. */
#ifndef KBSIM_SIM_CLARE_TIMELINE_H
#define KBSIM_SIM_CLARE_TIMELINE_H

#include "sim/observe/timeline/timeline.h"

enum clare_part {
    PART_HOST,
    PART_BUS,
    PART_FS1,
    PART_FS2,
    PART_HOST_DISK,
    PART_CLIENTS,
    PART_COUNT,
};

/* Without a timeline every row is NULL, and nothing is recorded. */
struct clare_rows {
    struct timeline_row *run, *own[PART_COUNT];
};

struct clare_rows clare_rows_new(struct timeline *timeline);

/* The part has had the machine from the end of the last slice until then. `words` are those that a
 * search was sent. */
void clare_rows_add(const struct clare_rows *rows, enum clare_part part, uint64_t until_ns,
                    uint64_t words);

#endif
