/* A port of the page memory as a kernel process. It moves one page at a time between the memory
 * and a buffer, and the words arrive when the transfer is complete. */
#ifndef KBSIM_UE_PORT_H
#define KBSIM_UE_PORT_H

#include "host/page_memory.h"
#include "instruments.h"
#include "server.h"

struct port {
    struct server server;
    struct page_memory *memory;
    struct instruments *instruments; /* or NULL */
    uint32_t number;
    const struct page *from;
    struct page *to;
    uint64_t done_ns; /* of the last transfer. Ports never delay each other, so it is known ahead */
};

void port_open(struct port *port, struct page_memory *memory, uint32_t number);

/* Starts a transfer now. `from` and `to` may be the same page, to take only the time. */
void port_transfer(struct port *port, enum transfer_direction direction, const struct page *from,
                   struct page *to);

#endif
