/* The joins on which TR-402's lattice is tried. */
#ifndef KBSIM_SIM_REPRODUCE_LATTICE_WORKLOADS_H
#define KBSIM_SIM_REPRODUCE_LATTICE_WORKLOADS_H

#include "sim/reproduce/reproduction.h"

enum {
    LATTICE_WORKLOADS = 3
};

struct lattice_workload {
    const char *name, *query, *meaning;
    void (*make)(text_buffer *program);
};

extern const struct lattice_workload lattice_workloads[LATTICE_WORKLOADS];

/* As experiment_run(), with the relations in memory. */
json_t *lattice_workload_run(const struct reproduction_context *context,
                             const struct lattice_workload *workload, const struct engine *engine,
                             const struct parameters *parameters, struct error *error);

void lattice_workloads_explain(text_buffer *page);

#endif
