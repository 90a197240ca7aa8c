/* A port of the page memory as a kernel process. It moves one page at a time between the memory
 * and a buffer, and the words arrive when the transfer is complete. */
#ifndef KBSIM_SIM_UE_PORT_H
#define KBSIM_SIM_UE_PORT_H

#include "models/ue/page_memory.h"
#include "sim/kernel/process.h"
#include "sim/observe/event_log.h"
#include "sim/observe/timeline/row.h"

struct port {
    struct kernel_process process;
    struct page_memory *memory;
    struct event_log *log;    /* or NULL */
    uint32_t engines;         /* with the log: how many have the first ports */
    struct timeline_row *row; /* or NULL */
    uint32_t number;
    const struct page *from;
    struct page *to;
    uint64_t busy_ns; /* from each request to its end, in all */
    uint64_t done_ns; /* of the last transfer. It is booked when it is asked for, so this is known
                         ahead */
};

void port_open(struct port *port, struct page_memory *memory, uint32_t number);

/* Starts a transfer now. `from` and `to` may be the same page, to take only the time. */
void port_transfer(struct port *port, enum transfer_direction direction, const struct page *from,
                   struct page *to);

#endif
