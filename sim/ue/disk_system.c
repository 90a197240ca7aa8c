#include "ue/disk_system.h"

#include <inttypes.h>

/* Reads on until `bytes` bytes of the request have passed the heads. */
static void read_up_to(struct disk_system *system, uint64_t *sectors_read, uint64_t bytes)
{
    for (; *sectors_read * SECTOR_BYTES < bytes; ++*sectors_read) {
        kernel_sleep_until(
            disk_read(&system->disk, system->first_sector + *sectors_read, kernel_now()));
    }
}

static void read_pages(void *owner)
{
    struct disk_system *system = owner;
    uint64_t sectors_read = 0;
    uint64_t bytes = 0;
    for (size_t i = 0; i < system->pages->count; i++) {
        struct page *page = system->pages->items[i];
        bytes += page->count * sizeof(uint32_t);
        read_up_to(system, &sectors_read, bytes);
        server_wait(&system->port.server);
        port_transfer(&system->port, TRANSFER_WRITE, page, page);
    }
    read_up_to(system, &sectors_read, system->sectors * SECTOR_BYTES);
    server_wait(&system->port.server);
}

void disk_system_open(struct disk_system *system, const struct parameters *parameters,
                      struct page_memory *memory)
{
    *system = (struct disk_system){0};
    if (parameters->disk.model != DISK_NONE) {
        system->disk = disk_new(parameters);
    }
    server_open(&system->server, "disk", read_pages, system);
    port_open(&system->port, memory, PORT_DISK);
}

void disk_system_close(struct disk_system *system)
{
    server_close(&system->server);
    server_close(&system->port.server);
}

bool disk_system_read(struct disk_system *system, uint64_t first_sector, uint64_t sectors,
                      const page_list *pages, struct error *error)
{
    if (first_sector + sectors > disk_sectors(&system->disk)) {
        return error_set(error, STATUS_LIMIT,
                         "the relations do not fit the %" PRIu64
                         " sectors of the simulated %s; choose another disk.model",
                         disk_sectors(&system->disk), system->disk.name);
    }
    system->first_sector = first_sector;
    system->sectors = sectors;
    system->pages = pages;
    server_request(&system->server);
    server_wait(&system->server);
    return true;
}
