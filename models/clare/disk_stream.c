#include "models/clare/disk_stream.h"

#include <math.h>

struct disk_stream disk_stream_new(const struct clare_settings *parameters)
{
    struct disk_stream stream = {.is_present = parameters->disk.model != DISK_NONE};
    if (stream.is_present) {
        stream.disk = disk_new(&parameters->disk);
        stream.gap_bytes = disk_rotates(&stream.disk) ? parameters->clare.sector_gap_bytes : 0;
    }
    return stream;
}

double disk_stream_burst_bytes_per_s(const struct disk_stream *stream)
{
    return (stream->gap_bytes + SECTOR_BYTES) * 1e9 / disk_sector_ns(&stream->disk);
}

void disk_stream_open(struct disk_stream *stream, uint64_t first_sector)
{
    stream->first_sector = first_sector;
    stream->has_read = stream->is_transferring = false;
}

void disk_stream_stop(struct disk_stream *stream)
{
    stream->is_transferring = false;
}

/* How much later `sector` ends than it would have in a transfer that never stopped. */
static uint64_t turns_late(const struct disk_stream *stream, uint64_t sector, uint64_t end_ns)
{
    double sector_ns = disk_sector_ns(&stream->disk);
    double passed = ((double)end_ns - (double)stream->end_ns) / sector_ns;
    double late = passed + (double)stream->sector - (double)sector;
    return (uint64_t)llround(fmax(late / stream->disk.track_sectors, 0));
}

static void read_sector(struct disk_stream *stream, uint64_t sector, uint64_t now_ns)
{
    uint64_t asked_ns = now_ns;
    bool keeps_up = now_ns <= 2 * stream->end_ns - stream->start_ns; /* to within a sector */
    if (stream->is_transferring && (keeps_up || disk_stream_can_wait(stream))) {
        asked_ns = stream->end_ns;
    }
    uint64_t transferred_ns = stream->disk.transfer_ns;
    uint64_t end_ns = disk_read(&stream->disk, sector, asked_ns);

    /* The first move to each cylinder costs any reader a turn, so that one is not counted. */
    if (stream->has_read && disk_rotates(&stream->disk) &&
        stream->disk.arm <= stream->furthest_cylinder) {
        stream->turns_lost += turns_late(stream, sector, end_ns);
    } else {
        stream->furthest_cylinder = stream->disk.arm;
    }
    stream->sector = sector;
    stream->start_ns = end_ns - (stream->disk.transfer_ns - transferred_ns);
    stream->end_ns = end_ns;
    stream->has_read = stream->is_transferring = true;
}

uint64_t disk_stream_word(struct disk_stream *stream, uint64_t word, uint64_t now_ns)
{
    if (!stream->is_present) {
        return now_ns;
    }
    uint64_t sector = stream->first_sector + word / SECTOR_WORDS;
    if (!stream->is_transferring || sector != stream->sector) {
        read_sector(stream, sector, now_ns);
    }
    uint64_t bytes_passed = stream->gap_bytes + (word % SECTOR_WORDS + 1) * PIF_WORD_BYTES;
    return stream->start_ns +
           (stream->end_ns - stream->start_ns) * bytes_passed / (stream->gap_bytes + SECTOR_BYTES);
}
