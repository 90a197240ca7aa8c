/* The disks, each with its port on the page memory and each a kernel process. A disk serves its
 * requests in order. Its controller buffers a sector's pages and one more, so the disk works on
 * some while its port works on another. If the port is the slower, a platter loses turns. */
#ifndef KBSIM_SIM_UE_DISK_SYSTEM_H
#define KBSIM_SIM_UE_DISK_SYSTEM_H

#include "sim/ue/port.h"
#include "sim/ue/what_if.h"

struct disk_request {
    struct page *const *pages; /* in order; to be asked for, those of one extent */
    size_t count;
    enum transfer_direction direction; /* as the disk sees it */
};

enum {
    MAX_BUFFERED_PAGES = 33 /* a sector holds 32 of the smallest */
};

struct drive {
    struct kernel_process process;
    struct disk disk;
    struct port port;
    struct disk_system *system;
    VECTOR(struct queued_request {
        struct disk_request request;
        uint64_t asked_ns;
        struct what_if asked;
    })
    queue; /* emptied whenever it has all been served */
    uint64_t asked, served;

    uint64_t buffer_free_ns[MAX_BUFFERED_PAGES]; /* a ring, by page */
    uint64_t pages_moved, sectors_written;
    uint64_t lost_ns; /* in turns lost for the port */
    struct what_if finished;
};

/* Must not move while it is open. */
struct disk_system {
    struct page_memory *memory;
    struct kernel_event *changed;
    bool ports_use_engine_clock;
    struct drive drives[MAX_DISKS];
    VECTOR(struct what_if) arrivals; /* by extent */
};

/* The disks take the ports from `first_port` on, and notify `changed` after each request. */
void disk_system_open(struct disk_system *system, const struct ue_settings *parameters,
                      struct page_memory *memory, uint32_t first_port,
                      struct kernel_event *changed);
void disk_system_close(struct disk_system *system);

/* Returns at once. Pages that were arriving are in the memory when it is served. */
void disk_system_ask(struct disk_system *system, struct disk_request request, struct what_if asked);

/* Returns when the request has been served, in the caller's turn. */
void disk_system_transfer(struct disk_system *system, struct disk_request request, uint32_t rank);

#endif
