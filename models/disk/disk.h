/* A moving-head disk, with its seek, rotation and transfer; or a solid-state one.
 *
 * Sectors are numbered along a track, then down a cylinder, then inwards. The arm starts on
 * cylinder 0. The platter never waits, so a request that comes after its sector has begun to pass
 * takes another turn. Changing heads takes no time.
 *
 * A solid-state disk has a latency and a rate, and can wait for its reader. Its "track" is only the
 * unit in which room is given out.
 */
#ifndef KBSIM_MODELS_DISK_DISK_H
#define KBSIM_MODELS_DISK_DISK_H

#include <stdbool.h>

#include "models/support/parameter.h"

enum {
    SECTOR_BYTES = 512,
    MAX_DISKS = 8,
};

enum disk_model {
    DISK_EAGLE,
    DISK_MICROPOLIS,
    DISK_NONE,
    DISK_SSD,
};

struct disk_parameters {
    uint32_t model, count, eagle_track_seek_us, eagle_full_seek_us, micropolis_full_seek_us;
    uint32_t rpm, cylinders, heads, track_sectors, seek_percent, start_degrees;
    uint32_t ssd_latency_us, ssd_megabytes_per_s;
};

extern const struct parameter disk_parameter_table[];

/* Whether the chosen disk.model reads the parameter, which is one of the table's. */
bool disk_reads_parameter(const struct disk_parameters *parameters, const char *key);

/* When each part of a read began, and when the read ended. */
struct disk_access {
    uint64_t seek_ns, rotation_ns, transfer_ns, end_ns;
};

struct disk_watcher {
    const struct disk *disk; /* so that a copy, made for an estimate, is not watched */
    void (*note)(void *context, const struct disk_access *access);
    void *context;
};

struct disk {
    const char *name;
    uint32_t rpm; /* 0 if it is solid-state */
    uint32_t cylinders, heads, track_sectors, start_degrees;
    uint64_t track_seek_ns, average_seek_ns, full_seek_ns;
    uint64_t latency_ns, megabytes_per_s; /* if it is solid-state */

    uint32_t arm;                 /* the cylinder under the heads */
    uint64_t phase_ns;            /* how long the platter had been turning at time 0 */
    uint64_t next_sector, end_ns; /* after the last read */
    uint64_t sectors_moved, seeks;
    uint64_t seek_ns, rotation_ns, transfer_ns; /* where the time of all reads went */
    struct disk_watcher watcher;
};

/* disk.model must not be none. */
struct disk disk_new(const struct disk_parameters *parameters);

uint64_t disk_sectors(const struct disk *disk);

static inline bool disk_rotates(const struct disk *disk)
{
    return disk->rpm > 0;
}

/* For estimates. A solid-state disk's turn takes no time. */
double disk_turn_ns(const struct disk *disk);
double disk_sector_ns(const struct disk *disk);

static inline uint64_t disk_busy_ns(const struct disk *disk)
{
    return disk->seek_ns + disk->rotation_ns + disk->transfer_ns;
}

/* Linear from one cylinder to a third of them, which is the mean distance between two random
 * cylinders and so takes the average time, and linear again from there to the full stroke. */
uint64_t disk_seek_ns(const struct disk *disk, uint32_t distance);

/* Reads one sector, asked for at `now_ns`, and returns the time at which its last byte has passed.
 * It starts once the last read has ended. Writing takes the same time. */
uint64_t disk_read(struct disk *disk, uint64_t sector, uint64_t now_ns);

#endif
