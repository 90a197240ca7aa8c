/* Room on the disks, given out in extents: the fewest pages that fill a track. Extents lie end to
 * end, whatever the size of a page. Consecutive extents go round the disks, so a relation is
 * striped over all of them, and a freed extent is reused before a new one. */
#ifndef KBSIM_MODELS_UE_DISK_SPACE_H
#define KBSIM_MODELS_UE_DISK_SPACE_H

#include "models/support/allocate.h"
#include "models/support/error.h"
#include "models/ue/parameters.h"

struct disk_space {
    uint32_t disks; /* 0 with disk.model=none */
    uint32_t extent_pages, extent_sectors;
    uint64_t extents;
    VECTOR(uint32_t) pages_held; /* by extent */
    size_t first_free;           /* no extent before this one is free */
};

struct disk_space disk_space_new(const struct ue_settings *parameters);
void disk_space_free(struct disk_space *space);

/* It is to hold a page at once. Fails with STATUS_LIMIT when the disks are full. */
bool extent_allocate(struct disk_space *space, uint32_t *extent, struct error *error);

static inline void extent_hold_page(struct disk_space *space, uint32_t extent)
{
    space->pages_held.items[extent]++;
}

/* An extent is free again when each of its pages has been released. */
void extent_release_page(struct disk_space *space, uint32_t extent);

static inline uint32_t extent_disk(const struct disk_space *space, uint32_t extent)
{
    return extent % space->disks;
}

static inline uint64_t extent_sector(const struct disk_space *space, uint32_t extent)
{
    return (uint64_t)(extent / space->disks) * space->extent_sectors;
}

#endif
