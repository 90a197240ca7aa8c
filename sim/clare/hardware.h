/* What lies round CLARE's host: the bus, and the two filters on it. */
#ifndef KBSIM_SIM_CLARE_HARDWARE_H
#define KBSIM_SIM_CLARE_HARDWARE_H

#include "sim/clare/events.h"
#include "sim/clare/fs1_driver.h"
#include "sim/clare/fs2_driver.h"
#include "sim/clare/tue_timing.h"
#include "sim/kernel/engine.h"

/* Must not move while it is open. */
struct clare_hardware {
    struct clare_settings parameters;
    struct microprogram *program;
    struct tue_timing timing;
    struct supervisor *supervisor;
    struct clare_events *events; /* or NULL */
    struct vme_bus bus;          /* its time is the host's too */
    struct fs1_driver fs1;
    struct fs2_driver fs2;
};

/* Starts simulated time. After a failure there is nothing to close. */
bool clare_hardware_open(struct clare_hardware *hardware, const struct engine_setup *setup,
                         struct error *error);
void clare_hardware_close(struct clare_hardware *hardware);

/* The hardware as the host uses it. */
struct clare_machine clare_hardware_machine(struct clare_hardware *hardware);

#endif
