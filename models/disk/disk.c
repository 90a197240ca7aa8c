#include "models/disk/disk.h"

#include "models/support/arithmetic.h"

#define NS_PER_US UINT64_C(1000)
#define NS_PER_MS UINT64_C(1000000)
#define NS_PER_MINUTE UINT64_C(60000000000)

static const char *const disks[] = {
    [DISK_EAGLE] = "eagle", [DISK_MICROPOLIS] = "micropolis", [DISK_NONE] = "none", NULL};

const struct parameter disk_parameter_table[] = {
    {CHOICE(disk, model, DISK_EAGLE, disks), ASSUMED,
     .meaning = "The disk that holds the relations; with none, they start in the page memory"},
    {NUMBER(disk, count, 1, 1, MAX_DISKS, "disks"), ASSUMED,
     .meaning = "Disks on the page memory; relations are striped over them by track"},
    {NUMBER(disk, eagle_track_seek_us, 5000, 0, 18000, "us"), ASSUMED,
     .meaning = "The Eagle's seek to the next cylinder"},
    {NUMBER(disk, eagle_full_seek_us, 35000, 18000, 1000000, "us"), ASSUMED,
     .meaning = "The Eagle's seek over all cylinders"},
    {NUMBER(disk, micropolis_full_seek_us, 62000, 28000, 1000000, "us"), ASSUMED,
     .meaning = "The Micropolis's seek over all cylinders"},
    {0},
};

struct disk disk_new(const struct disk_parameters *parameters)
{
    if (parameters->model == DISK_EAGLE) {
        return (struct disk){
            .name = "Fujitsu M2351A Eagle",
            .rpm = 3961,
            .cylinders = 842,
            .heads = 20,
            .track_sectors = 46,
            .track_seek_ns = parameters->eagle_track_seek_us * NS_PER_US,
            .average_seek_ns = 18 * NS_PER_MS,
            .full_seek_ns = parameters->eagle_full_seek_us * NS_PER_US,
        };
    }
    return (struct disk){
        .name = "Micropolis 1325",
        .rpm = 3600,
        .cylinders = 1024,
        .heads = 8,
        .track_sectors = 17,
        .track_seek_ns = 6 * NS_PER_MS,
        .average_seek_ns = 28 * NS_PER_MS,
        .full_seek_ns = parameters->micropolis_full_seek_us * NS_PER_US,
    };
}

uint64_t disk_sectors(const struct disk *disk)
{
    return (uint64_t)disk->cylinders * disk->heads * disk->track_sectors;
}

static uint64_t interpolate(uint32_t x, uint32_t x0, uint64_t y0, uint32_t x1, uint64_t y1)
{
    return y0 + (y1 - y0) * (x - x0) / (x1 - x0);
}

uint64_t disk_seek_ns(const struct disk *disk, uint32_t distance)
{
    uint32_t mean = disk->cylinders / 3;
    if (distance == 0) {
        return 0;
    }
    if (distance <= mean) {
        return interpolate(distance, 1, disk->track_seek_ns, mean, disk->average_seek_ns);
    }
    return interpolate(distance, mean, disk->average_seek_ns, disk->cylinders - 1,
                       disk->full_seek_ns);
}

/* A tick is the passing of one sector. Times are worked out from tick numbers, never added up, so
 * rounding does not drift and the end of one sector is exactly the start of the next. */
static uint64_t tick_time(const struct disk *disk, uint64_t tick)
{
    return (uint64_t)((wide_t)tick * NS_PER_MINUTE / ((wide_t)disk->rpm * disk->track_sectors));
}

static uint64_t first_tick_from(const struct disk *disk, uint64_t time_ns)
{
    return (uint64_t)(((wide_t)time_ns * disk->rpm * disk->track_sectors + NS_PER_MINUTE - 1) /
                      NS_PER_MINUTE);
}

uint64_t disk_read(struct disk *disk, uint64_t sector, uint64_t now_ns)
{
    uint32_t per_track = disk->track_sectors;
    uint32_t cylinder = (uint32_t)(sector / per_track / disk->heads);
    uint32_t distance = cylinder > disk->arm ? cylinder - disk->arm : disk->arm - cylinder;
    uint64_t on_cylinder = now_ns + disk_seek_ns(disk, distance);

    uint64_t tick = first_tick_from(disk, on_cylinder);
    tick += (sector % per_track + per_track - tick % per_track) % per_track;
    uint64_t start = tick_time(disk, tick);
    uint64_t end = tick_time(disk, tick + 1);

    disk->arm = cylinder;
    disk->sectors_moved++;
    disk->seeks += distance != 0;
    disk->seek_ns += on_cylinder - now_ns;
    disk->rotation_ns += start - on_cylinder;
    disk->transfer_ns += end - start;
    return end;
}
