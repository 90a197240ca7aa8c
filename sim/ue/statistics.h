/* The statistics of ICOT's machine. The tables in statistics.c give each field's meaning. */
#ifndef KBSIM_SIM_UE_STATISTICS_H
#define KBSIM_SIM_UE_STATISTICS_H

#include "models/ue/join_task.h"
#include "sim/ue/driver.h"

enum ue_unit {
    UNIT_PREPROCESS,
    UNIT_SORT,
    UNIT_PAIR_GENERATION,
    UNIT_UNIFICATION,
    UNIT_POSTPROCESS,
    UNIT_COUNT,
};

/* The three add up to the engine's cycles. */
struct unit_cycles {
    uint64_t busy, starved, blocked;
};

struct ue_statistics {
    struct {
        uint64_t disk_ns, memory_ns, engine_ns, control_processor_ns;
    } time;
    struct control_counts control;
    struct disk disk; /* all of them together */
    uint64_t busiest_disk_ns, sectors_written, turns_lost;
    uint64_t processor_ns,
        setup_ns; /* it computed; it wrote registers, within time.control_processor_ns */
    struct what_if doubled;
    struct page_memory memory;

    struct engine_load {
        uint64_t jobs, cycles;
    } engines[MAX_ENGINES];
    uint32_t engine_count;
    uint64_t counters[UE_COUNTERS]; /* of all engines together */
    uint64_t bindings, memory_bits;

    /* Of the busiest engine: */
    uint64_t cycles, memory_wait_cycles;
    struct unit_cycles units[UNIT_COUNT]; /* the unification unit's are its busiest element's */
    struct unit_cycles elements[UE_ELEMENTS];
    uint32_t elements_in_use;
    struct unit_cycles second_sorter[UNIT_SORT + 1];
    bool has_second_sorter;
};

extern const char *const ue_unit_names[UNIT_COUNT];
extern const struct statistic_group ue_statistic_groups[];

/* `job_ns` is the time in which any engine had a job, and is added to `time`. */
void ue_statistics_add_engines(struct ue_statistics *statistics, const struct driver *drivers,
                               uint64_t job_ns);
void ue_statistics_add_disks(struct ue_statistics *statistics, const struct disk_system *disks);

enum machine_part ue_bottleneck(const struct ue_statistics *statistics);

void ue_statistics_add(json_t *object, const struct ue_statistics *statistics);

#endif
