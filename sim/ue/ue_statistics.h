/* The statistics of ICOT's machine. The tables in ue_statistics.c give each field's meaning. */
#ifndef KBSIM_UE_UE_STATISTICS_H
#define KBSIM_UE_UE_STATISTICS_H

#include "host/disk.h"
#include "host/join_task.h"
#include "output/statistics.h"
#include "ue_defs.h"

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
    struct disk disk;
    struct page_memory memory;

    uint64_t counters[UE_COUNTERS];
    struct unit_cycles units[UNIT_COUNT]; /* the unification unit's are its busiest element's */
    struct unit_cycles elements[UE_ELEMENTS];
    uint32_t elements_in_use;
    uint64_t bindings;
};

extern const char *const ue_unit_names[UNIT_COUNT];
extern const struct statistic_group ue_statistic_groups[];

/* From the RTL's counters. */
void ue_statistics_set_units(struct ue_statistics *statistics, const uint64_t *counters,
                             uint64_t cycles, uint32_t elements);
void ue_statistics_add(json_t *object, const struct ue_statistics *statistics);

#endif
