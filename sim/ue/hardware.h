/* What lies round ICOT's control processor: the page memory, the disks and the engines, each a
 * kernel process. */
#ifndef KBSIM_SIM_UE_HARDWARE_H
#define KBSIM_SIM_UE_HARDWARE_H

#include "sim/kernel/engine.h"
#include "sim/ue/driver.h"

/* Must not move while it is open. */
struct ue_hardware {
    struct ue_settings parameters;
    struct page_memory memory;
    struct disk_system disks;
    struct engine_pool pool;
    struct driver drivers[MAX_ENGINES];
    uint64_t processor_alone_ns; /* it computed, and no engine had a job */
    uint64_t processor_ns;       /* it computed */
    struct what_if what_if;      /* the control processor's time */
};

/* Starts simulated time. After a failure there is nothing to close. */
bool ue_hardware_open(struct ue_hardware *hardware, const struct engine_setup *setup,
                      struct error *error);
void ue_hardware_close(struct ue_hardware *hardware);

/* When all that has been started would have ended. */
struct what_if ue_hardware_what_if(const struct ue_hardware *hardware);

/* The hardware as the control processor uses it. */
struct ue_machine ue_hardware_machine(struct ue_hardware *hardware);

#endif
