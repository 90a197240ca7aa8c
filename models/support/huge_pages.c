#include "models/support/huge_pages.h"

#include <pthread.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

enum {
    HUGE_PAGE_BYTES = 2 << 20,
    UNIT_BYTES = HUGE_BLOCK_ALIGNMENT,
    /* A region is as large as all the others, within these bounds. What is not touched costs only
     * address space, but that may be limited. */
    LEAST_REGION_BYTES = 8 << 20,
    MOST_REGION_BYTES = 32 << 20,
};

/* Units that are one block, or are free. Free neighbours are joined when a search meets them. */
struct run {
    uint16_t units : 15;
    uint16_t is_taken : 1;
};

struct region {
    struct region *next; /* a later one */
    char *start;
    size_t units, taken_units;
    size_t refused;    /* the fewest units that have been sought in vain since a release */
    struct run runs[]; /* by their first units */
};

/* One for the process, like the heap that it stands beside. */
static struct region *regions;
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

void huge_pages_advise(void *block, size_t bytes)
{
    size_t lead = (uintptr_t)block % (uintptr_t)getpagesize();
    madvise((char *)block - lead, lead + bytes, MADV_HUGEPAGE);
}

static size_t units_for(size_t bytes)
{
    return (bytes + UNIT_BYTES - 1) / UNIT_BYTES;
}

static struct run run_of(size_t units, bool is_taken)
{
    return (struct run){units & INT16_MAX, is_taken};
}

/* ---- Regions */

static char *map_aligned(size_t bytes)
{
    char *mapped = mmap(NULL, bytes + HUGE_PAGE_BYTES, PROT_READ | PROT_WRITE,
                        MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (mapped == MAP_FAILED) {
        return NULL;
    }
    size_t lead = -(uintptr_t)mapped % HUGE_PAGE_BYTES;
    if (lead > 0) {
        munmap(mapped, lead);
    }
    munmap(mapped + lead + bytes, HUGE_PAGE_BYTES - lead);
    huge_pages_advise(mapped + lead, bytes);
    return mapped + lead;
}

static struct region *region_new(size_t units, size_t mapped_units)
{
    size_t bytes = LEAST_REGION_BYTES;
    while (bytes < MOST_REGION_BYTES &&
           (units_for(bytes) < units || units_for(bytes) < mapped_units)) {
        bytes *= 2;
    }
    struct region *region = malloc(sizeof *region + units_for(bytes) * sizeof(struct run));
    char *start = region ? map_aligned(bytes) : NULL;
    if (!start) {
        free(region);
        return NULL;
    }
    *region = (struct region){.start = start, .units = units_for(bytes), .refused = SIZE_MAX};
    region->runs[0] = run_of(region->units, false);
    return region;
}

/* The first is kept, so that a block which comes and goes does not map a region each time. */
static void unmap_spare_regions(void)
{
    bool has_spare = false;
    for (struct region **link = &regions; *link;) {
        struct region *region = *link;
        if (region->taken_units == 0 && has_spare) {
            *link = region->next;
            munmap(region->start, region->units * UNIT_BYTES);
            free(region);
        } else {
            has_spare |= region->taken_units == 0;
            link = &region->next;
        }
    }
}

/* NULL if the block is in none. */
static struct region *region_of(const void *block, size_t *first)
{
    for (struct region *region = regions; region; region = region->next) {
        *first = ((uintptr_t)block - (uintptr_t)region->start) / UNIT_BYTES;
        if (*first < region->units) {
            return region;
        }
    }
    return NULL;
}

/* ---- Runs */

/* Makes a block of the run at `first` and the free ones after it, if they are enough. */
static bool claim(struct region *region, size_t first, size_t units)
{
    struct run *run = &region->runs[first];
    size_t room = run->units;
    while (first + room < region->units && !run[room].is_taken) {
        room += run[room].units;
    }
    if (room < units) {
        *run = run->is_taken ? *run : run_of(room, false);
        return false;
    }
    region->taken_units += units - (run->is_taken ? run->units : 0);
    *run = run_of(units, true);
    if (room > units) {
        run[units] = run_of(room - units, false);
    }
    return true;
}

static void *take_from(struct region *region, size_t units)
{
    if (units >= region->refused || units > region->units - region->taken_units) {
        return NULL;
    }
    for (size_t first = 0; first < region->units; first += region->runs[first].units) {
        if (!region->runs[first].is_taken && claim(region, first, units)) {
            return region->start + first * UNIT_BYTES;
        }
    }
    region->refused = units;
    return NULL;
}

/* ---- Blocks */

void *huge_block_take(size_t bytes)
{
    if (!USES_HUGE_PAGES || bytes < LEAST_HUGE_BLOCK_BYTES || bytes > MOST_HUGE_BLOCK_BYTES) {
        return NULL;
    }
    pthread_mutex_lock(&lock);
    void *block = NULL;
    size_t mapped_units = 0;
    for (struct region **link = &regions; !block; link = &(*link)->next) {
        if (!*link) {
            *link = region_new(units_for(bytes), mapped_units);
        }
        if (!*link) {
            break;
        }
        block = take_from(*link, units_for(bytes));
        mapped_units += (*link)->units;
    }
    pthread_mutex_unlock(&lock);
    return block;
}

bool huge_block_extend(void *block, size_t bytes)
{
    pthread_mutex_lock(&lock);
    size_t first = 0;
    struct region *region = region_of(block, &first);
    bool fits =
        region && bytes <= MOST_HUGE_BLOCK_BYTES &&
        (units_for(bytes) <= region->runs[first].units || claim(region, first, units_for(bytes)));
    pthread_mutex_unlock(&lock);
    return fits;
}

/* Tells nearly all of malloc()'s blocks apart with no lock. */
static bool may_be_huge_block(const void *block)
{
    return block && (uintptr_t)block % UNIT_BYTES == 0;
}

bool is_huge_block(const void *block)
{
    if (!may_be_huge_block(block)) {
        return false;
    }
    pthread_mutex_lock(&lock);
    size_t first = 0;
    bool is_huge = region_of(block, &first) != NULL;
    pthread_mutex_unlock(&lock);
    return is_huge;
}

bool huge_block_release(void *block)
{
    if (!may_be_huge_block(block)) {
        return false;
    }
    pthread_mutex_lock(&lock);
    size_t first = 0;
    struct region *region = region_of(block, &first);
    bool is_huge = region != NULL;
    if (is_huge) {
        region->runs[first].is_taken = false;
        region->taken_units -= region->runs[first].units;
        region->refused = SIZE_MAX;
        if (region->taken_units == 0) {
            unmap_spare_regions();
        }
    }
    pthread_mutex_unlock(&lock);
    return is_huge;
}
