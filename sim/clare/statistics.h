/* The statistics of CLARE. The tables in statistics.c give each field's meaning. */
#ifndef KBSIM_SIM_CLARE_STATISTICS_H
#define KBSIM_SIM_CLARE_STATISTICS_H

#include "models/clare/host.h"
#include "sim/clare/hardware.h"

struct operation_use {
    uint64_t count, datapath_ns, clocked_ns;
};

struct clare_statistics {
    uint64_t search_ns, index_ns, bus_ns;
    struct host_counts host;
    struct fs1_counts fs1;
    struct fs2_counts fs2;
    struct disk_stream stream;

    uint64_t fs1_starved, fs1_blocked;
    uint64_t busy, starved, blocked, words;
    struct operation_use operations[CLARE_OPERATIONS];
    uint64_t datapath_ns, clocked_ns, longest_cycle_ns;
};

extern const struct statistic_group clare_statistic_groups[];

struct clare_statistics clare_statistics_gather(const struct clare_host *host,
                                                const struct clare_hardware *hardware);
void clare_statistics_add(json_t *object, const struct clare_statistics *statistics);

#endif
