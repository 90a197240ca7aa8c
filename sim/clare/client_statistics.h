/* What became of the clients' requests, as statistics and as a report. */
#ifndef KBSIM_SIM_CLARE_CLIENT_STATISTICS_H
#define KBSIM_SIM_CLARE_CLIENT_STATISTICS_H

#include "models/clare/clients.h"
#include "sim/observe/statistics.h"

extern const struct statistic client_statistics_table[];
extern const struct statistic request_statistics_table[];

/* Fills in the totals. */
void client_log_collect(struct client_log *log, const struct symbols *symbols, json_t *object);
void client_log_report(const struct client_log *log, const struct symbols *symbols, FILE *to);

#endif
