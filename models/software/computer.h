/* The computer that runs a software method: ICOT's control processor and disks, with no engine.
 *
 * A relation takes a word for each symbol, and is striped over the disks by track. All those of a
 * query are asked for at its start, and then stay in a memory that is never full. The processor
 * lays out and indexes the tuples as they arrive, and joins them once all are there. */
#ifndef KBSIM_MODELS_SOFTWARE_COMPUTER_H
#define KBSIM_MODELS_SOFTWARE_COMPUTER_H

#include "models/disk/disk.h"
#include "models/processor/parameters.h"
#include "models/software/executor.h"
#include "models/software/step_costs.h"

struct relation_file {
    const struct predicate *predicate;
    uint64_t first_sector, words;
    bool was_read;
    uint64_t arrival_ns;
};

struct computer {
    struct cp_parameters cp;
    const struct step_costs *costs;
    uint32_t disk_count; /* 0 with disk.model=none */
    struct disk disks[MAX_DISKS];
    VECTOR(struct relation_file) files;
    uint64_t next_sector;
    struct instructions charged; /* for the executor's steps */

    uint64_t now_ns, disk_wait_ns, machine_ns, instructions, sectors_written;
};

struct computer computer_new(const struct sections *parameters, const char *engine);
void computer_free(struct computer *computer);

void computer_run(struct computer *computer, uint64_t instructions);

/* Each of these lets the time pass for what the executor has just done. */
void computer_time_query(struct computer *computer, const struct executor *executor);
void computer_time_update(struct computer *computer, const struct executor *executor,
                          const struct change *change);

/* For a query whose joins ran on TR-402's machine. The processor only plans it and starts them, and
 * each waits for the whole of its relations. */
void computer_time_machine_query(struct computer *computer, const struct executor *executor,
                                 size_t goals);

/* NULL stands for all. */
void computer_forget(struct computer *computer, const struct predicate *predicate);

#endif
