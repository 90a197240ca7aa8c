/* The events of one unification engine, decoded from its signals. */
#ifndef KBSIM_SIM_UE_EVENTS_H
#define KBSIM_SIM_UE_EVENTS_H

#include "sim/observe/decoder.h"
#include "sim/ue/legend.h"

#define UE_RTL_CHANNELS                                                                            \
    (CHANNEL(JOB) | CHANNEL(PAIR) | CHANNEL(BINDING) | CHANNEL(ELEMENT) | CHANNEL(VERDICT) |       \
     CHANNEL(RESULT))

struct ue_events;

/* `decoder` must outlive it. Its lines name the engine if there are several. */
struct ue_events *ue_events_new(struct decoder *decoder, struct legend legend, uint32_t engine,
                                bool is_one_of_several);
void ue_events_free(struct ue_events *events);

#endif
