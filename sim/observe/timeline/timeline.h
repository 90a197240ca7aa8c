/* The file of --timeline: a row for each part of a machine, over the whole run. The machine adds
 * its rows before time starts, and then their slices where it meets the kernel. */
#ifndef KBSIM_SIM_OBSERVE_TIMELINE_TIMELINE_H
#define KBSIM_SIM_OBSERVE_TIMELINE_TIMELINE_H

#include "models/disk/disk.h"
#include "models/support/error.h"
#include "sim/observe/timeline/row.h"

struct timeline;

/* The path's ending chooses the format. */
struct timeline *timeline_open(const char *path, const char *engine, struct error *error);

/* `activities` ends with a NULL name. The result is NULL if `timeline` is. */
__attribute__((format(printf, 3, 4))) struct timeline_row *
timeline_new_row(struct timeline *timeline, const struct activity *activities, const char *format,
                 ...);

/* Adds a row that follows the disk, which must not move. Does nothing if `timeline` is NULL. */
void timeline_watch_disk(struct timeline *timeline, struct disk *disk, uint32_t number);

/* Leaves no file unless `keeps`. */
bool timeline_close(struct timeline *timeline, bool keeps, struct error *error);

#endif
