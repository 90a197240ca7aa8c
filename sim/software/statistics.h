/* What the software engines count, as JSON and as a report. */
#ifndef KBSIM_SIM_SOFTWARE_STATISTICS_H
#define KBSIM_SIM_SOFTWARE_STATISTICS_H

#include "models/software/computer.h"
#include "models/support/text.h"
#include "sim/observe/statistics.h"
#include "sim/software/lattice_machine.h"

extern const struct statistic_group software_statistic_groups[];

void software_statistics_add(json_t *object, const struct index_counts *counts,
                             const struct computer *computer, const struct machine_counts *machine);

/* Whether a run's JSON is that of TR-402's machine, and so not of software. */
bool software_ran_on_machine(const json_t *object);

/* The steps of all three kinds, from a run's JSON. */
uint64_t software_work(const json_t *object);

/* As in struct engine. Only the lattice engines have anything to say. */
void software_describe_method(const json_t *statistics, text_buffer *text);

void software_report(const char *engine, const struct index_counts *counts,
                     const struct computer *computer, const struct machine_counts *machine,
                     FILE *to);

#endif
