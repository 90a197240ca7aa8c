/* Selections that try FS2's rate, from the typical to the worst. */
#ifndef KBSIM_SIM_REPRODUCE_FS2_WORKLOADS_H
#define KBSIM_SIM_REPRODUCE_FS2_WORKLOADS_H

#include "models/support/text.h"

enum {
    FS2_WORKLOADS = 7
};

struct fs2_workload {
    const char *name, *meaning;
    void (*make)(text_buffer *program, text_buffer *query);
};

extern const struct fs2_workload fs2_workloads[FS2_WORKLOADS];

#endif
