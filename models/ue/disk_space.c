#include "models/ue/disk_space.h"

#include <inttypes.h>

struct disk_space disk_space_new(const struct ue_settings *parameters)
{
    if (parameters->disk.model == DISK_NONE) {
        return (struct disk_space){0};
    }
    struct disk disk = disk_new(&parameters->disk);
    uint32_t track_bytes = disk.track_sectors * SECTOR_BYTES;
    uint32_t page_bytes = parameters->memory.page_words * (uint32_t)sizeof(uint32_t);
    uint32_t extent_pages = (uint32_t)divide_up(track_bytes, page_bytes);
    uint32_t extent_sectors =
        (uint32_t)divide_up((uint64_t)extent_pages * page_bytes, SECTOR_BYTES);
    return (struct disk_space){
        .disks = parameters->disk.count,
        .extent_pages = extent_pages,
        .extent_sectors = extent_sectors,
        .extents = disk_sectors(&disk) / extent_sectors * parameters->disk.count,
    };
}

void disk_space_free(struct disk_space *space)
{
    VECTOR_FREE(space->pages_held);
}

bool extent_allocate(struct disk_space *space, uint32_t *extent, struct error *error)
{
    size_t next = space->first_free;
    while (next < space->pages_held.count && space->pages_held.items[next] > 0) {
        next++;
    }
    if (next == space->extents) {
        return error_set(error, STATUS_LIMIT,
                         "the simulated disks are full at %" PRIu64
                         " MB; raise disk.count or memory.megabytes",
                         space->extents * space->extent_sectors * SECTOR_BYTES >> 20);
    }
    if (next == space->pages_held.count) {
        VECTOR_PUSH(space->pages_held, 0);
    }
    space->first_free = next + 1;
    *extent = (uint32_t)next;
    return true;
}

void extent_release_page(struct disk_space *space, uint32_t extent)
{
    if (--space->pages_held.items[extent] == 0 && extent < space->first_free) {
        space->first_free = extent;
    }
}
