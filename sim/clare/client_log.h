/* What became of the clients' requests, as statistics and as a report. */
#ifndef KBSIM_CLARE_CLIENT_LOG_H
#define KBSIM_CLARE_CLIENT_LOG_H

#include "algebra/script.h"
#include "output/statistics.h"

struct request_record {
    struct statement statement;
    uint64_t issued_ns, latency_ns, service_ns, lock_wait_ns;
    uint64_t attempts, clauses;
};

/* Starts as {0}. The tables give the fields' meanings. */
struct client_log {
    VECTOR(struct request_record) records; /* in the script's order */
    uint64_t requests, commits, aborts, deadlocks, replayed;
    uint64_t time_ns, mean_latency_ns, max_latency_ns;
};

extern const struct statistic client_statistics_table[];
extern const struct statistic request_statistics_table[];

/* Fills in the totals. */
void client_log_collect(struct client_log *log, const struct symbols *symbols, json_t *object);
void client_log_report(const struct client_log *log, const struct symbols *symbols, FILE *to);

#endif
