/* The events of one unification engine, decoded from its signals. */
#ifndef KBSIM_SIM_UE_EVENTS_H
#define KBSIM_SIM_UE_EVENTS_H

#include "models/ue/machine.h"
#include "sim/observe/decoder.h"
#include "sim/ue/legend.h"

#define UE_RTL_CHANNELS                                                                            \
    (CHANNEL(JOB) | CHANNEL(PAIR) | CHANNEL(BINDING) | CHANNEL(ELEMENT) | CHANNEL(VERDICT) |       \
     CHANNEL(RESULT))

struct ue_events;

/* For `decoder` and those after it, which must outlive it. Its lines name the engine if there are
 * several. */
struct ue_events *ue_events_new(struct decoder *decoder, struct legend legend, uint32_t engine,
                                const struct ue_parameters *parameters);
void ue_events_free(struct ue_events *events);

/* Before each job, which must last until it is done. */
void ue_events_expect_job(struct ue_events *events, const struct ue_job *job);

#endif
