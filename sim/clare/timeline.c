#include "sim/clare/timeline.h"

#define COLOUR_FS1 "#2aa6a0"

struct clare_rows clare_rows_new(struct timeline *timeline)
{
    static const struct activity parts[] = {
        [PART_HOST] = {"host", COLOUR_PROCESSOR, NULL},
        [PART_BUS] = {"VMEbus", COLOUR_MEMORY, NULL},
        [PART_FS1] = {"FS1", COLOUR_FS1, NULL},
        [PART_FS2] = {"FS2", COLOUR_ENGINE, NULL},
        [PART_HOST_DISK] = {"disk for the host", COLOUR_DISK, NULL},
        [PART_CLIENTS] = {"waiting for clients", "#b6bcc4", NULL},
        {0},
    };
    static const struct activity own[PART_FS2 + 1][2] = {
        [PART_HOST] = {{"computing", COLOUR_PROCESSOR, NULL}},
        [PART_BUS] = {{"host access", COLOUR_MEMORY, NULL}},
        [PART_FS1] = {{"search", COLOUR_FS1, "words"}},
        [PART_FS2] = {{"search", COLOUR_ENGINE, "words"}},
    };
    struct clare_rows rows = {.run = timeline_new_row(timeline, parts, "run")};
    for (size_t part = 0; part < COUNT_OF(own); part++) {
        rows.own[part] = timeline_new_row(timeline, own[part], "%s", parts[part].name);
    }
    return rows;
}

void clare_rows_add(const struct clare_rows *rows, enum clare_part part, uint64_t until_ns,
                    uint64_t words)
{
    if (rows->run) {
        timeline_add(rows->own[part], (struct slice){rows->run->end_ns, until_ns, .count = words});
        timeline_extend(rows->run, part, until_ns);
    }
}
