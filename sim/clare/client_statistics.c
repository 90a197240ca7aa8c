#include "sim/clare/client_statistics.h"

#include <inttypes.h>

#include "models/support/figures.h"

enum {
    REPORTED_REQUESTS = 50
};

#define TOTAL(field) #field, offsetof(struct client_log, field)
#define EACH(field) #field, offsetof(struct request_record, field)

const struct statistic client_statistics_table[] = {
    {TOTAL(requests), "requests",
     "From a script's clients. `requests_per_s` is the throughput, over `time_ns`"},
    {TOTAL(commits), "transactions", "Committed; a request outside any is one of its own"},
    {TOTAL(aborts), "transactions", "Aborted by their clients"},
    {TOTAL(deadlocks), "deadlocks", "Broken by running a transaction again"},
    {TOTAL(replayed), "transactions", "Commits that the reference replayed, with the same answers"},
    {TOTAL(time_ns), "ns", "From the clients' time 0 to their last reply"},
    {TOTAL(mean_latency_ns), "ns", "Over all requests"},
    {TOTAL(max_latency_ns), "ns", "The longest"},
    {0},
};

const struct statistic request_statistics_table[] = {
    {EACH(issued_ns), "ns",
     "When it was first sent. Each request also has its `client`, `request` and `line`"},
    {EACH(latency_ns), "ns", "From then to its last reply"},
    {EACH(service_ns), "ns", "The server working on it"},
    {EACH(lock_wait_ns), "ns", "Waiting for its lock"},
    {EACH(attempts), "times", "That it was sent; more than once after a deadlock"},
    {EACH(clauses), "clauses", "Selected, inserted or deleted"},
    {0},
};

static double per_second(uint64_t count, uint64_t time_ns)
{
    return time_ns ? 1e9 * (double)count / (double)time_ns : 0;
}

static json_t *record_object(const struct request_record *record, const struct symbols *symbols)
{
    size_t length;
    const char *client = symbol_text(symbols, record->statement.client, &length);
    json_t *object = json_pack("{ss% ss sI}", "client", client, length, "request",
                               statement_keyword(record->statement.kind), "line",
                               (json_int_t)record->statement.line);
    statistics_add(object, "", request_statistics_table, record);
    return object;
}

void client_log_collect(struct client_log *log, const struct symbols *symbols, json_t *object)
{
    json_t *records = json_array();
    double total_ns = 0;
    for (size_t i = 0; i < log->records.count; i++) {
        uint64_t latency_ns = log->records.items[i].latency_ns;
        total_ns += (double)latency_ns;
        log->max_latency_ns = latency_ns > log->max_latency_ns ? latency_ns : log->max_latency_ns;
        json_array_append_new(records, record_object(&log->records.items[i], symbols));
    }
    log->requests = log->records.count;
    log->mean_latency_ns = log->requests ? (uint64_t)(total_ns / (double)log->requests) : 0;
    statistics_add(object, "clients.", client_statistics_table, log);
    json_t *clients = json_object_get(object, "clients");
    json_object_set_new(clients, "requests_per_s",
                        json_real(per_second(log->requests, log->time_ns)));
    json_object_set_new(clients, "log", records);
}

void client_log_report(const struct client_log *log, const struct symbols *symbols, FILE *to)
{
    if (log->requests == 0) {
        return;
    }
    fprintf(to, "%-14s%s in %s, %.2f a second; latency %s on average, %s at most\n", "Clients",
            figure_of(log->requests, "request").text, figure_time(log->time_ns).text,
            per_second(log->requests, log->time_ns), figure_time(log->mean_latency_ns).text,
            figure_time(log->max_latency_ns).text);
    fprintf(to, "%-14s%s, %s, %s; %s replayed by the reference\n", "Transactions",
            figure_of(log->commits, "commit").text, figure_of(log->aborts, "abort").text,
            figure_of(log->deadlocks, "deadlock").text, figure_count(log->replayed).text);
    fprintf(to, "  %5s  %-12s%-8s%12s%12s%12s%12s%10s\n", "line", "client", "request", "issued",
            "latency", "service", "lock wait", "attempts");
    for (size_t i = 0; i < log->records.count && i < REPORTED_REQUESTS; i++) {
        const struct request_record *record = &log->records.items[i];
        fprintf(to, "  %5" PRIu32 "  %-11s %-8s%12s%12s%12s%12s%10" PRIu64 "\n",
                record->statement.line, symbol_text(symbols, record->statement.client, NULL),
                statement_keyword(record->statement.kind), figure_time(record->issued_ns).text,
                figure_time(record->latency_ns).text, figure_time(record->service_ns).text,
                figure_time(record->lock_wait_ns).text, record->attempts);
    }
    if (log->requests > REPORTED_REQUESTS) {
        fprintf(to, "  and %s more; --stats lists them all\n",
                figure_count(log->requests - REPORTED_REQUESTS).text);
    }
}
