#include "models/disk/disk.h"

#include <string.h>

#include "models/support/arithmetic.h"

#define NS_PER_US UINT64_C(1000)
#define NS_PER_MS UINT64_C(1000000)
#define NS_PER_MINUTE UINT64_C(60000000000)

enum {
    SSD_TRACK_SECTORS = 256,
    SSD_TRACKS = 1 << 23, /* a terabyte */
    DEGREES = 360,
};

static const char *const disks[] = {[DISK_EAGLE] = "eagle",
                                    [DISK_MICROPOLIS] = "micropolis",
                                    [DISK_NONE] = "none",
                                    [DISK_SSD] = "ssd",
                                    NULL};

const struct parameter disk_parameter_table[] = {
    {CHOICE(disk, model, DISK_EAGLE, disks), ASSUMED,
     .meaning = "The disk that holds the relations; with none, they start in the memory"},
    {NUMBER(disk, count, 1, 1, MAX_DISKS, "disks"), ASSUMED,
     .meaning = "Disks, over which relations are striped by track; CLARE always has one"},
    {NUMBER(disk, eagle_track_seek_us, 5000, 0, 18000, "us"), ASSUMED,
     .meaning = "The Eagle's seek to the next cylinder"},
    {NUMBER(disk, eagle_full_seek_us, 35000, 18000, 1000000, "us"), ASSUMED,
     .meaning = "The Eagle's seek over all cylinders"},
    {NUMBER(disk, micropolis_full_seek_us, 62000, 28000, 1000000, "us"), ASSUMED,
     .meaning = "The Micropolis's seek over all cylinders"},
    {NUMBER(disk, rpm, 0, 0, 100000, "rpm"), DATA_SHEET,
     .meaning =
         "The platter's speed; 0 is the model's, 3,961 for the Eagle and 3,600 for the Micropolis"},
    {NUMBER(disk, cylinders, 0, 0, 1000000, "cylinders"), DATA_SHEET,
     .meaning = "Positions of the arm; 0 is the model's, 842 or 1,024"},
    {NUMBER(disk, heads, 0, 0, 256, "heads"), DATA_SHEET,
     .meaning = "Tracks in a cylinder; 0 is the model's, 20 or 8"},
    {NUMBER(disk, track_sectors, 0, 0, 4096, "sectors"), DATA_SHEET,
     .meaning = "Sectors of 512 bytes on a track; 0 is the model's, 46 or 17"},
    {NUMBER(disk, seek_percent, 100, 0, 10000, "%"), ASSUMED,
     .meaning = "Scales the time of every seek"},
    {NUMBER(disk, start_degrees, 180, 0, 359, "degrees"), ASSUMED,
     .meaning = "How far a platter has to turn for its first access; 180 is the average"},
    {NUMBER(disk, ssd_latency_us, 60, 0, 1000000, "us"), ASSUMED,
     .meaning = "The ssd's time to start a transfer"},
    {NUMBER(disk, ssd_megabytes_per_s, 7450, 1, 100000, "MB/s"),
     .source = "Samsung's figure for the 990 Pro", .meaning = "The ssd's rate within a transfer"},
    {0},
};

bool disk_reads_parameter(const struct disk_parameters *parameters, const char *key)
{
    const char *name = strchr(key, '.') + 1;
    for (uint32_t model = 0; disks[model]; model++) {
        if (strncmp(name, disks[model], strlen(disks[model])) == 0) {
            return parameters->model == model;
        }
    }
    return strcmp(name, "model") == 0 ||
           (parameters->model != DISK_NONE &&
            (parameters->model != DISK_SSD || strcmp(name, "count") == 0));
}

static struct disk moving_head_disk(const struct disk_parameters *parameters)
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

static uint32_t unless_zero(uint32_t chosen, uint32_t standard)
{
    return chosen ? chosen : standard;
}

struct disk disk_new(const struct disk_parameters *parameters)
{
    if (parameters->model == DISK_SSD) {
        return (struct disk){
            .name = "solid-state disk",
            .cylinders = SSD_TRACKS,
            .heads = 1,
            .track_sectors = SSD_TRACK_SECTORS,
            .latency_ns = parameters->ssd_latency_us * NS_PER_US,
            .megabytes_per_s = parameters->ssd_megabytes_per_s,
        };
    }
    struct disk disk = moving_head_disk(parameters);
    disk.rpm = unless_zero(parameters->rpm, disk.rpm);
    disk.cylinders = unless_zero(parameters->cylinders, disk.cylinders);
    disk.heads = unless_zero(parameters->heads, disk.heads);
    disk.track_sectors = unless_zero(parameters->track_sectors, disk.track_sectors);
    disk.start_degrees = parameters->start_degrees;
    disk.track_seek_ns = disk.track_seek_ns * parameters->seek_percent / 100;
    disk.average_seek_ns = disk.average_seek_ns * parameters->seek_percent / 100;
    disk.full_seek_ns = disk.full_seek_ns * parameters->seek_percent / 100;
    return disk;
}

double disk_turn_ns(const struct disk *disk)
{
    return disk_rotates(disk) ? (double)NS_PER_MINUTE / disk->rpm : 0;
}

double disk_sector_ns(const struct disk *disk)
{
    return disk_rotates(disk) ? disk_turn_ns(disk) / disk->track_sectors
                              : SECTOR_BYTES * (double)NS_PER_US / (double)disk->megabytes_per_s;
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
    uint32_t mean = disk->cylinders < 6 ? 2 : disk->cylinders / 3;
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

/* The start of the sector's next passing, as a tick. */
static uint64_t next_passing(const struct disk *disk, uint64_t sector, uint64_t time_ns)
{
    uint32_t per_track = disk->track_sectors;
    uint64_t tick = first_tick_from(disk, time_ns + disk->phase_ns);
    return tick + (sector % per_track + per_track - tick % per_track) % per_track;
}

static uint64_t read_platter(struct disk *disk, uint64_t sector, uint64_t now_ns)
{
    uint32_t cylinder = (uint32_t)(sector / disk->track_sectors / disk->heads);
    uint32_t distance = cylinder > disk->arm ? cylinder - disk->arm : disk->arm - cylinder;
    uint64_t on_cylinder = now_ns + disk_seek_ns(disk, distance);
    if (disk->sectors_moved == 0) {
        uint64_t due = on_cylinder + NS_PER_MINUTE * disk->start_degrees / DEGREES / disk->rpm;
        disk->phase_ns = tick_time(disk, next_passing(disk, sector, due)) - due;
    }
    uint64_t tick = next_passing(disk, sector, on_cylinder);
    uint64_t start = tick_time(disk, tick) - disk->phase_ns;
    uint64_t end = tick_time(disk, tick + 1) - disk->phase_ns;

    disk->arm = cylinder;
    disk->seeks += distance != 0;
    disk->seek_ns += on_cylinder - now_ns;
    disk->rotation_ns += start - on_cylinder;
    disk->transfer_ns += end - start;
    return end;
}

static uint64_t streaming_ns(const struct disk *disk, uint64_t sectors)
{
    return sectors * SECTOR_BYTES * NS_PER_US / disk->megabytes_per_s;
}

/* A transfer in progress reads on through a gap, if that is quicker than starting anew. */
static uint64_t read_solid_state(struct disk *disk, uint64_t sector, uint64_t now_ns)
{
    uint64_t wait_ns = disk->latency_ns;
    if (disk->sectors_moved > 0 && now_ns == disk->end_ns && sector >= disk->next_sector) {
        wait_ns = least_of(wait_ns, streaming_ns(disk, sector - disk->next_sector));
    }
    uint64_t transfer_ns = streaming_ns(disk, disk->sectors_moved + 1) - disk->transfer_ns;
    disk->seeks += wait_ns > 0;
    disk->seek_ns += wait_ns;
    disk->transfer_ns += transfer_ns;
    return now_ns + wait_ns + transfer_ns;
}

uint64_t disk_read(struct disk *disk, uint64_t sector, uint64_t now_ns)
{
    now_ns = greatest_of(now_ns, disk->end_ns);
    uint64_t seek_before_ns = disk->seek_ns;
    uint64_t transfer_before_ns = disk->transfer_ns;
    disk->end_ns = disk_rotates(disk) ? read_platter(disk, sector, now_ns)
                                      : read_solid_state(disk, sector, now_ns);
    disk->next_sector = sector + 1;
    disk->sectors_moved++;
    if (disk->watcher.disk == disk) {
        struct disk_access access = {now_ns, now_ns + disk->seek_ns - seek_before_ns,
                                     disk->end_ns - (disk->transfer_ns - transfer_before_ns),
                                     disk->end_ns};
        disk->watcher.note(disk->watcher.context, &access);
    }
    return disk->end_ns;
}
