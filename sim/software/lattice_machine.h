/* The machine that TR-402 envisions at the end of its section 3. This is a model of its time, with
 * no RTL: the lattice method finds the answers, and the machine's processes replay its work.
 *
 *     two extraction engines -> pair generator -> queue -> pool of engines -> one output
 *                                                   ^------------'
 *
 * An engine unifies a first pair or combines a lower one. On success it queues the pairs just
 * below.
 */
#ifndef KBSIM_SIM_SOFTWARE_LATTICE_MACHINE_H
#define KBSIM_SIM_SOFTWARE_LATTICE_MACHINE_H

#include "models/software/join_trace.h"
#include "models/software/parameters.h"

/* sim/software/statistics.c gives their meanings. */
struct machine_counts {
    uint64_t processors, pairs, symbols;
    uint64_t extraction_ns, generator_ns, pool_ns, output_ns;
};

struct lattice_machine;

/* `counts` must outlive it. */
struct lattice_machine *lattice_machine_open(const struct lattice_parameters *parameters,
                                             struct machine_counts *counts);
void lattice_machine_close(struct lattice_machine *machine);

/* From outside the kernel. Returns how long the join takes. */
uint64_t lattice_machine_run(void *state, const struct join_trace *trace);

#endif
