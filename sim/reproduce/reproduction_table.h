/* Every reproduction. docs/fidelity.md cites the papers. */
#ifndef KBSIM_SIM_REPRODUCE_REPRODUCTION_TABLE_H
#define KBSIM_SIM_REPRODUCE_REPRODUCTION_TABLE_H

#include "sim/reproduce/reproduction.h"

struct reproduction {
    const char *name;
    const char *title; /* names the paper and the place in it */
    const char *claim; /* what the paper says, to stand beside the summary */
    bool has_waveform;
    reproduction_run *run;
};

/* In the order in which they run. Ends with a NULL name. */
extern const struct reproduction reproductions[];

#endif
