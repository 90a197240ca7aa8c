/* A statistic is declared once, in a table beside the structure that holds it. The JSON and the
 * reference page both come from the tables. */
#ifndef KBSIM_SIM_OBSERVE_STATISTICS_H
#define KBSIM_SIM_OBSERVE_STATISTICS_H

#include <jansson.h>
#include <stddef.h>
#include <stdint.h>

#define KBSIM_VERSION "0.1.0"

/* A table ends with a NULL key. */
struct statistic {
    const char *key; /* dots nest objects */
    size_t offset;   /* of a uint64_t */
    const char *unit;
    const char *meaning;
};

struct statistic_group {
    const char *prefix; /* as the reference page shows it */
    const struct statistic *table;
};

/* What every run has. */
struct run_statistics {
    uint64_t queries, answers, checked, joined_and_checked, rounds, tables, built_ins;
    uint64_t materialised;
    uint64_t candidates, unifications, software_fallbacks, sim_time_ns, cycles;
};

/* What differs from run to run. */
struct host_statistics {
    double wall_s;
    uint64_t peak_memory_bytes, cycles_per_s;
};

extern const struct statistic run_statistics_table[];
extern const struct statistic host_statistics_table[];

/* Adds each statistic in the table, with `prefix` before its key. */
void statistics_add(json_t *object, const char *prefix, const struct statistic *table,
                    const void *values);
/* The value under a dotted key; 0 if there is none. */
uint64_t statistics_get(const json_t *object, const char *key);

void statistics_add_host(json_t *object, const struct host_statistics *host);

#endif
