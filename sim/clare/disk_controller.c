#include "sim/clare/disk_controller.h"

#include <inttypes.h>

enum {
    POLL_CLOCKS = 1 << 14, /* a few milliseconds of the host's time */
};

static void await_word(struct disk_controller *controller)
{
    const struct vme_bus *bus = controller->bus;
    const struct clare_parameters *clare = &bus->parameters->clare;
    if (controller->next < controller->end) {
        uint64_t read_ns = disk_stream_word(
            controller->disk, clause_file_place(controller->file, controller->next), bus->now_ns);
        uint64_t bus_ns = bus->now_ns + (uint64_t)(clare->bus_clocks - 1) * clare->clock_ns;
        controller->due_ns = read_ns > bus_ns ? read_ns : bus_ns;
    }
}

/* One clock, after any in which the filter would only wait. */
static void offer_word(struct disk_controller *controller)
{
    struct vme_bus *bus = controller->bus;
    if (bus->out.polling && !bus->sim.lockstep) {
        bus->cycles += vme_skip_to(bus, controller->due_ns);
    }
    bool sends = bus->now_ns >= controller->due_ns &&
                 (bus->out.has_room || !disk_stream_can_wait(controller->disk));
    vme_clock(bus, (struct clare_inputs){.write = sends,
                                         .address = CLARE_WINDOW_DATA,
                                         .data = controller->file->words.items[controller->next]});
    if (sends) {
        controller->next++;
        await_word(controller);
    }
}

static bool send_words(struct disk_controller *controller, struct error *error)
{
    struct vme_bus *bus = controller->bus;
    await_word(controller);
    for (uint64_t clocks = 1;; clocks++) {
        bool has_ended = controller->next == controller->end ||
                         (bus->out.status & (CLARE_STATUS_FULL | CLARE_STATUS_OVERRUN));
        if (has_ended && !(bus->out.status & CLARE_STATUS_BUSY)) {
            return true;
        }
        if (!controller->check_clock(controller->check_context, error)) {
            return false;
        }
        if (has_ended) {
            vme_clock(bus, (struct clare_inputs){0});
        } else {
            offer_word(controller);
        }
        if (bus->out.broke_assertion) {
            return error_set(error, STATUS_CHECK_FAILED,
                             "FS%d broke the assertion above at %" PRIu64 " ns",
                             controller->filter == PART_FS1 ? 1 : 2, bus->now_ns);
        }
        if (clocks % POLL_CLOCKS == 0 &&
            !supervisor_poll(controller->supervisor, bus->now_ns, error)) {
            return false;
        }
    }
}

bool disk_controller_run(struct disk_controller *controller, struct error *error)
{
    const struct vme_bus *bus = controller->bus;
    size_t first = controller->next;
    bool ok = send_words(controller, error);
    clare_rows_add(&bus->rows, controller->filter, bus->now_ns, controller->next - first);
    disk_stream_stop(controller->disk);
    return ok;
}
