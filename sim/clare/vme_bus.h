/* The Verilated CLARE on its bus, with its clock. To be used from a kernel process.
 *
 * The model is stepped in a plain loop, ahead of the kernel, and not while the host computes. With
 * sim.lockstep it meets the kernel on every clock instead, and must give the same figures.
 */
#ifndef KBSIM_SIM_CLARE_VME_BUS_H
#define KBSIM_SIM_CLARE_VME_BUS_H

#include "models/clare/parameters.h"
#include "sim/clare/timeline.h"
#include "sim/kernel/clare_rtl.h"
#include "sim/kernel/parameters.h"
#include "sim/observe/vectors.h"

struct vme_bus {
    const struct clare_settings *parameters;
    struct sim_parameters sim;
    struct clare_rtl *rtl;
    struct clare_outputs out;
    uint64_t now_ns; /* the start of the next clock */
    uint64_t cycles;
    uint64_t access_cycles; /* those of them that the host's reads and writes took */
    bool is_powered;
    struct vectors *vectors; /* or NULL */
    struct clare_rows rows;
};

struct vme_bus vme_bus_new(const struct clare_settings *parameters, struct sim_parameters sim,
                           struct waveform *waveform);
void vme_bus_free(struct vme_bus *bus);

void vme_clock(struct vme_bus *bus, struct clare_inputs in);

/* Moves on to the first clock that starts at or after `time_ns`. Returns the clocks passed over. */
uint64_t vme_skip_to(struct vme_bus *bus, uint64_t time_ns);

/* Resets CLARE, the first time only. */
void vme_power_up(struct vme_bus *bus);

/* The host's accesses, of clare.bus_clocks each. Addresses are CLARE_WINDOW_ numbers. */
void vme_write(struct vme_bus *bus, uint32_t address, uint32_t data);
uint32_t vme_read(struct vme_bus *bus, uint32_t address);

/* For --vectors: these words of a file have had their verdict. Those that a search was sent and did
 * not judge are left out, so that a replay need not keep the disk's time. */
void vme_note_judged(struct vme_bus *bus, const uint32_t *words, size_t count);

struct search_outcome {
    uint32_t judged, hits;
    bool is_full;
};

/* Reads the registers, and enters Read Result mode. `filter` is the control register's bit 2. */
struct search_outcome vme_end_search(struct vme_bus *bus, uint32_t filter);

#endif
