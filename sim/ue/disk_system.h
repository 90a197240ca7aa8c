/* A disk and its port on the page memory, as a kernel process. It has two page buffers: the disk
 * fills one while the port empties the other. If the port is the slower, the disk loses turns. */
#ifndef KBSIM_UE_DISK_SYSTEM_H
#define KBSIM_UE_DISK_SYSTEM_H

#include "host/disk.h"
#include "ue/port.h"

struct disk_system {
    struct server server;
    struct disk disk;
    struct port port;

    uint64_t first_sector, sectors; /* the request */
    const page_list *pages;
};

void disk_system_open(struct disk_system *system, const struct parameters *parameters,
                      struct page_memory *memory);
void disk_system_close(struct disk_system *system);

/* Returns when the last page is in the memory. */
bool disk_system_read(struct disk_system *system, uint64_t first_sector, uint64_t sectors,
                      const page_list *pages, struct error *error);

#endif
