#include "sim/clare/vme_bus.h"

#include <inttypes.h>

#include "generated/clare_defs.h"
#include "sim/kernel/kernel.h"

/* The kinds of line in accesses.hex. */
enum access {
    ACCESS_END,
    ACCESS_WRITE,
    ACCESS_READ,
    ACCESS_STREAM,
    ACCESS_AWAIT_IDLE,
};

static void note(struct vme_bus *bus, enum access kind, uint32_t address, uint32_t data)
{
    if (bus->vectors) {
        vectors_print(bus->vectors, "accesses.hex", "%d_%04" PRIx32 "_%08" PRIx32 "\n", kind,
                      address, data);
    }
}

struct vme_bus vme_bus_new(const struct clare_settings *parameters, struct sim_parameters sim,
                           struct waveform *waveform)
{
    return (struct vme_bus){parameters, sim, .rtl = clare_rtl_new(waveform, sim.power_up_seed)};
}

void vme_bus_free(struct vme_bus *bus)
{
    note(bus, ACCESS_END, 0, 0);
    clare_rtl_free(bus->rtl);
}

void vme_clock(struct vme_bus *bus, struct clare_inputs in)
{
    uint32_t period_ns = bus->parameters->clare.clock_ns;
    if (bus->sim.lockstep) {
        kernel_catch_up(bus->now_ns);
    }
    clare_rtl_clock(bus->rtl, &in, &bus->out, bus->now_ns, period_ns);
    bus->now_ns += period_ns;
    bus->cycles++;
}

uint64_t vme_skip_to(struct vme_bus *bus, uint64_t time_ns)
{
    uint32_t period_ns = bus->parameters->clare.clock_ns;
    uint64_t clocks = time_ns > bus->now_ns ? (time_ns - bus->now_ns - 1) / period_ns + 1 : 0;
    bus->now_ns += clocks * period_ns;
    return clocks;
}

/* The window acts in the last clock of a bus cycle. */
static void access_window(struct vme_bus *bus, struct clare_inputs in)
{
    for (uint32_t i = 1; i < bus->parameters->clare.bus_clocks; i++) {
        vme_clock(bus, (struct clare_inputs){in.reset, false, in.address, in.data});
    }
    vme_clock(bus, in);
    bus->access_cycles += bus->parameters->clare.bus_clocks;
    clare_rows_add(&bus->rows, PART_BUS, bus->now_ns, 0);
}

/* The control register is reset by the first clock, and the rest from it by the second. */
void vme_power_up(struct vme_bus *bus)
{
    if (!bus->is_powered) {
        access_window(bus, (struct clare_inputs){.reset = true});
        access_window(bus, (struct clare_inputs){.reset = true});
        bus->is_powered = true;
    }
}

void vme_write(struct vme_bus *bus, uint32_t address, uint32_t data)
{
    note(bus, ACCESS_WRITE, address, data);
    access_window(bus, (struct clare_inputs){.write = true, .address = address, .data = data});
}

uint32_t vme_read(struct vme_bus *bus, uint32_t address)
{
    access_window(bus, (struct clare_inputs){.address = address});
    /* A replay waits for room, and so has no overrun. */
    uint32_t hidden = address == CLARE_WINDOW_STATUS ? CLARE_STATUS_OVERRUN : 0;
    note(bus, ACCESS_READ, address, bus->out.data & ~hidden);
    return bus->out.data;
}

void vme_note_judged(struct vme_bus *bus, const uint32_t *words, size_t count)
{
    for (size_t i = 0; bus->vectors && i < count; i++) {
        note(bus, ACCESS_STREAM, CLARE_WINDOW_DATA, words[i]);
    }
}

struct search_outcome vme_end_search(struct vme_bus *bus, uint32_t filter)
{
    note(bus, ACCESS_AWAIT_IDLE, CLARE_WINDOW_STATUS, 0);
    bool matched = vme_read(bus, CLARE_WINDOW_CONTROL) & CLARE_CONTROL_MATCH;
    bool is_full = vme_read(bus, CLARE_WINDOW_STATUS) & CLARE_STATUS_FULL;
    uint32_t judged = vme_read(bus, CLARE_WINDOW_JUDGED);
    vme_write(bus, CLARE_WINDOW_CONTROL, filter | CLARE_MODE_READ_RESULT);
    return (struct search_outcome){judged, matched ? vme_read(bus, CLARE_WINDOW_HITS) : 0, is_full};
}
