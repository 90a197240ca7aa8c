#include "clare/feed.h"

#include <inttypes.h>

enum {
    POLL_CLOCKS = 1 << 14, /* a few milliseconds of the host's time */
};

static void await_word(struct feed *feed)
{
    const struct vme_bus *bus = feed->bus;
    const struct clare_parameters *clare = &bus->parameters->clare;
    if (feed->next < feed->end) {
        uint64_t read_ns =
            disk_stream_word(feed->disk, clause_file_place(feed->file, feed->next), bus->now_ns);
        uint64_t bus_ns = bus->now_ns + (uint64_t)(clare->bus_clocks - 1) * clare->clock_ns;
        feed->due_ns = read_ns > bus_ns ? read_ns : bus_ns;
    }
}

/* One clock, after any in which the filter would only wait. Memory can wait for room; a disk
 * cannot. */
static void offer_word(struct feed *feed)
{
    struct vme_bus *bus = feed->bus;
    if (bus->out.polling && !bus->parameters->sim.lockstep) {
        bus->cycles += vme_skip_to(bus, feed->due_ns);
    }
    bool sends = bus->now_ns >= feed->due_ns && (feed->disk->is_present || bus->out.has_room);
    vme_clock(bus, (struct clare_inputs){.write = sends,
                                         .address = CLARE_WINDOW_DATA,
                                         .data = feed->file->words.items[feed->next]});
    if (sends) {
        feed->next++;
        await_word(feed);
    }
}

static bool send_words(struct feed *feed, struct error *error)
{
    struct vme_bus *bus = feed->bus;
    await_word(feed);
    for (uint64_t clocks = 1;; clocks++) {
        bool has_ended = feed->next == feed->end ||
                         (bus->out.status & (CLARE_STATUS_FULL | CLARE_STATUS_OVERRUN));
        if (has_ended && !(bus->out.status & CLARE_STATUS_BUSY)) {
            return true;
        }
        if (!feed->watch(feed->watcher, error)) {
            return false;
        }
        if (has_ended) {
            vme_clock(bus, (struct clare_inputs){0});
        } else {
            offer_word(feed);
        }
        if (bus->out.broke_assertion) {
            return error_set(error, STATUS_CHECK_FAILED,
                             "%s broke the assertion above at %" PRIu64 " ns", feed->filter,
                             bus->now_ns);
        }
        if (clocks % POLL_CLOCKS == 0 && !supervisor_poll(feed->supervisor, bus->now_ns, error)) {
            return false;
        }
    }
}

bool feed_run(struct feed *feed, struct error *error)
{
    bool ok = send_words(feed, error);
    disk_stream_stop(feed->disk);
    return ok;
}
