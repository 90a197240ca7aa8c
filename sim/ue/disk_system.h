/* The disks, each with its port on the page memory and each a kernel process. A disk serves its
 * requests in order. It has two page buffers, so it works on one while its port works on the
 * other; if the port is the slower, the disk loses turns. */
#ifndef KBSIM_SIM_UE_DISK_SYSTEM_H
#define KBSIM_SIM_UE_DISK_SYSTEM_H

#include "sim/ue/port.h"

struct disk_request {
    struct page *const *pages; /* of one extent, in order */
    size_t count;
    enum transfer_direction direction; /* as the disk sees it */
};

struct drive {
    struct kernel_process process;
    struct disk disk;
    struct port port;
    struct kernel_event *changed;
    VECTOR(struct disk_request) queue; /* emptied whenever it has all been served */
    uint64_t asked, served;
};

/* Must not move while it is open. */
struct disk_system {
    struct page_memory *memory;
    struct drive drives[MAX_DISKS];
};

/* The disks take the ports from `first_port` on, and notify `changed` after each request. */
void disk_system_open(struct disk_system *system, const struct ue_settings *parameters,
                      struct page_memory *memory, uint32_t first_port,
                      struct kernel_event *changed);
void disk_system_close(struct disk_system *system);

/* Returns at once. Pages that were arriving are in the memory when it is served. */
void disk_system_ask(struct disk_system *system, struct disk_request request);

/* Returns when the request has been served, in the caller's turn. */
void disk_system_transfer(struct disk_system *system, struct disk_request request, uint32_t rank);

#endif
