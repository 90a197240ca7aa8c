/* The events of CLARE's two filters, decoded from their signals. */
#ifndef KBSIM_SIM_CLARE_EVENTS_H
#define KBSIM_SIM_CLARE_EVENTS_H

#include "models/clare/machine.h"
#include "sim/clare/legend.h"
#include "sim/observe/decoder.h"

#define CLARE_CHANNELS                                                                             \
    (CHANNEL(QUERY) | CHANNEL(MODE) | CHANNEL(CLAUSE) | CHANNEL(MICRO) | CHANNEL(BINDING) |        \
     CHANNEL(VERDICT))

struct clare_events;

/* For `decoder` and those after it, which must outlive it. */
struct clare_events *clare_events_new(struct decoder *decoder, struct legend legend);
void clare_events_free(struct clare_events *events);

void clare_events_select(struct clare_events *events, const struct selection_start *selection,
                         uint64_t time_ns);

#endif
