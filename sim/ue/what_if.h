/* Finds the bottleneck, which is the part whose doubling in speed would save the most time.
 *
 * A part's share of the time does not tell that, because parts overlap and wait for each other. So
 * each event also carries four estimates: its time if one part were twice as fast. Work adds to
 * them, and waiting for another event takes the later of each. The order of the events is assumed
 * to stay as it is. */
#ifndef KBSIM_SIM_UE_WHAT_IF_H
#define KBSIM_SIM_UE_WHAT_IF_H

#include "models/support/arithmetic.h"

enum machine_part {
    MACHINE_DISK,
    MACHINE_MEMORY,
    MACHINE_ENGINE,
    MACHINE_PROCESSOR,
    MACHINE_PARTS,
};

/* A time, or a saving of time, by the part that is doubled. */
struct what_if {
    uint64_t ns[MACHINE_PARTS];
};

static inline void what_if_spend(struct what_if *time, uint64_t actual_ns, struct what_if saved)
{
    for (int part = 0; part < MACHINE_PARTS; part++) {
        time->ns[part] += actual_ns - least_of(actual_ns, saved.ns[part]);
    }
}

static inline void what_if_await(struct what_if *time, struct what_if event)
{
    for (int part = 0; part < MACHINE_PARTS; part++) {
        time->ns[part] = greatest_of(time->ns[part], event.ns[part]);
    }
}

#endif
