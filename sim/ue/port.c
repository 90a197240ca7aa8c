#include "sim/ue/port.h"

#include <inttypes.h>
#include <string.h>

#include "models/support/figures.h"
#include "models/ue/word.h"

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
    kernel_process_open(&port->process, "port", move_page, port);
}

static void log_transfer(const struct port *port, enum transfer_direction direction)
{
    static const char *const channels[ENGINE_PORTS] = {"left", "right", "output"};
    struct event *event =
        port->log ? event_log_add(port->log, kernel_now(), LOG_PAGE, "%s", "") : NULL;
    if (!event) {
        return;
    }
    uint32_t engine = port->number / ENGINE_PORTS;
    if (engine >= port->engines) {
        text_format(&event->text, "disk %" PRIu32, port->number - port->engines * ENGINE_PORTS);
    } else if (port->engines > 1) {
        text_format(&event->text, "engine %" PRIu32 " %s channel", engine,
                    channels[port->number % ENGINE_PORTS]);
    } else {
        text_format(&event->text, "%s channel", channels[port->number]);
    }
    uint64_t tuples = 0;
    for (uint32_t i = 0; i < port->from->count; i++) {
        tuples += word_is_tuple(port->from->words[i]);
    }
    text_format(&event->text, " %s the page memory: %s with %s, until %" PRIu64 " ns",
                direction == TRANSFER_READ ? "reads from" : "writes to",
                figure_of(port->from->count, "word").text, figure_of(tuples, "tuple").text,
                port->done_ns);
    event_log_release(port->log, kernel_now());
}

void port_transfer(struct port *port, enum transfer_direction direction, const struct page *from,
                   struct page *to)
{
    port->from = from;
    port->to = to;
    port->done_ns =
        page_memory_transfer(port->memory, port->number, direction, from->count, kernel_now());
    port->busy_ns += port->done_ns - kernel_now();
    timeline_add(port->row, (struct slice){kernel_now(), port->done_ns, from->count, direction});
    log_transfer(port, direction);
    kernel_process_request(&port->process);
}
