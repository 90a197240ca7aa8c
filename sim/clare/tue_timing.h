/* The timing simulation: the TUE's netlist with the component delays of the tue. parameters, driven
 * by the seven operations' microinstructions out of the stock microprogram.
 *
 * Before an operation every signal is parked on a value that the operation does not use, so that
 * each stop on its routes has to move. A stop's arrival is its last change after the clock edge.
 */
#ifndef KBSIM_SIM_CLARE_TUE_TIMING_H
#define KBSIM_SIM_CLARE_TUE_TIMING_H

#include "models/clare/parameters.h"
#include "sim/clare/legend.h"
#include "sim/clare/tue_routes.h"

enum {
    MAX_STOP_CHANGES = 32 /* in a cycle; a stop changes once for each path that reaches it */
};

struct stop_history {
    uint64_t before; /* its value up to the edge */
    uint32_t count;
    struct {
        uint64_t after_ns, value;
    } changes[MAX_STOP_CHANGES];
};

struct view_setup tue_timing_view(uint32_t clock_ns);

struct cycle_timing {
    uint64_t edge_ns;                 /* in the waveform */
    uint64_t arrival_ns[CLARE_STOPS]; /* after the edge */
    uint64_t settled_ns;              /* the latest arrival on the cycle's routes */
    struct stop_history history[CLARE_STOPS];
};

struct operation_timing {
    uint32_t microcycles;
    struct cycle_timing cycles[MAX_OPERATION_CYCLES];
    uint64_t total_ns;
};

struct tue_timing {
    struct operation_timing operations[CLARE_OPERATIONS];
    uint64_t longest_cycle_ns;
};

/* Fails if the simulator mishandles delays, an operation gives the wrong result or a stop does not
 * move. `waveform` may be NULL. */
bool tue_timing_measure(const struct clare_settings *parameters, struct waveform *waveform,
                        struct tue_timing *timing, struct error *error);

#endif
