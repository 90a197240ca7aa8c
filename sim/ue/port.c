#include "ue/port.h"

#include <string.h>

static void move_page(void *owner)
{
    struct port *port = owner;
    kernel_sleep_until(port->done_ns);
    port->to->count = port->from->count;
    memmove(port->to->words, port->from->words, port->from->count * sizeof(uint32_t));
}

void port_open(struct port *port, struct page_memory *memory, uint32_t number)
{
    *port = (struct port){.memory = memory, .number = number};
    server_open(&port->server, "port", move_page, port);
}

void port_transfer(struct port *port, enum transfer_direction direction, const struct page *from,
                   struct page *to)
{
    port->from = from;
    port->to = to;
    port->done_ns =
        page_memory_transfer(port->memory, port->number, direction, from->count, kernel_now());
    instruments_note_page(port->instruments, port->number, direction, from, port->done_ns);
    server_request(&port->server);
}
