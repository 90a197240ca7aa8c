/* A moving-head disk: seek, rotation and transfer.
 *
 * Sectors are numbered along a track, then down a cylinder, then inwards. At time 0 the arm is on
 * cylinder 0 and sector 0 is just arriving. The platter never waits, so a request that comes after
 * its sector has begun to pass takes another turn. Changing heads takes no time.
 */
#ifndef KBSIM_MODELS_DISK_DISK_H
#define KBSIM_MODELS_DISK_DISK_H

#include "models/support/parameter.h"

enum {
    SECTOR_BYTES = 512,
    MAX_DISKS = 8,
};

enum disk_model {
    DISK_EAGLE,
    DISK_MICROPOLIS,
    DISK_NONE,
};

struct disk_parameters {
    uint32_t model, count, eagle_track_seek_us, eagle_full_seek_us, micropolis_full_seek_us;
};

extern const struct parameter disk_parameter_table[];

struct disk {
    const char *name;
    uint32_t rpm, cylinders, heads, track_sectors;
    uint64_t track_seek_ns, average_seek_ns, full_seek_ns;

    uint32_t arm; /* the cylinder under the heads */
    uint64_t sectors_moved, seeks;
    uint64_t seek_ns, rotation_ns, transfer_ns; /* where the time of all reads went */
};

/* disk.model must not be none. */
struct disk disk_new(const struct disk_parameters *parameters);

uint64_t disk_sectors(const struct disk *disk);

/* Linear from one cylinder to a third of them, which is the mean distance between two random
 * cylinders and so takes the average time, and linear again from there to the full stroke. */
uint64_t disk_seek_ns(const struct disk *disk, uint32_t distance);

/* Reads one sector, asked for at `now_ns`, and returns the time at which its last byte has passed.
 * Writing one takes the same time. */
uint64_t disk_read(struct disk *disk, uint64_t sector, uint64_t now_ns);

#endif
