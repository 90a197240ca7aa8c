/* The Clause Retrieval Server with many clients and one CLARE.
 *
 * It serves one request at a time, the one that has waited longest. A transaction locks each
 * predicate as it comes to it and keeps its locks to its end, so the order of the commits is a
 * serial order. In a deadlock the youngest transaction is undone and run again. It keeps its age,
 * so the oldest always gets on.
 */
#ifndef KBSIM_MODELS_CLARE_CLIENTS_H
#define KBSIM_MODELS_CLARE_CLIENTS_H

#include "models/clare/transaction.h"

/* Starts as {0}. sim/clare/client_statistics.c gives the fields' meanings. */
struct client_log {
    VECTOR(struct request_record) records; /* in the script's order */
    uint64_t requests, commits, aborts, deadlocks, replayed;
    uint64_t time_ns, mean_latency_ns, max_latency_ns;
};

/* The host's functions of the same names, callable from outside the kernel. */
struct clare_server {
    void *context;
    uint64_t (*now_ns)(const void *context);
    bool (*idle_until)(void *context, uint64_t time_ns, struct error *error);
    bool (*take_request)(void *context, struct error *error);
};

/* An error names its place in the script. */
bool clients_serve(const struct client_period *period, struct clare_server server,
                   struct client_log *log, struct error *error);

#endif
