#include "sim/observe/statistics.h"

#include <string.h>

#include "models/support/text.h"

#define RUN(field) #field, offsetof(struct run_statistics, field)

const struct statistic run_statistics_table[] = {
    {RUN(queries), "queries", "Queries run; all other figures are their totals"},
    {RUN(answers), "answers", "Answers produced"},
    {RUN(checked), "answers", "Answers compared with the reference"},
    {RUN(joined_and_checked), "results",
     "All results of joins and selections so compared, also those that were not printed"},
    {RUN(rounds), "rounds", "Rounds of joins made by `solve` and `call/1`"},
    {RUN(tables), "tables", "Goals whose answers they kept, to be worked out only once"},
    {RUN(materialised), "tuples", "The answers in those tables, other than the query's own"},
    {RUN(built_ins), "goals", "Tests, `is` and negations that the host ran in software"},
    {RUN(candidates), "pairs", "Pairs that the engine's filter passed on to full unification"},
    {RUN(unifications), "pairs",
     "All pairs unified in full, by the engine or its host, also in restrictions. Unlike "
     "`candidates`, it compares across engines"},
    {RUN(software_fallbacks), "tuples and pairs",
     "What the hardware could not hold, and the control processor handled"},
    {RUN(sim_time_ns), "ns", "Simulated time"},
    {RUN(cycles), "cycles",
     "Clock cycles in which the engine had a job; the busiest one's, of several"},
    {0},
};

#define HOST(field) #field, offsetof(struct host_statistics, field)

const struct statistic host_statistics_table[] = {
    {HOST(peak_memory_bytes), "bytes", "The process's largest resident size"},
    {HOST(cycles_per_s), "cycles/s", "`cycles` over `host.wall_s`"},
    {0},
};

/* Takes over `value`. */
static void set_nested(json_t *object, const char *key, json_t *value)
{
    for (const char *dot; (dot = strchr(key, '.')); key = dot + 1) {
        size_t length = (size_t)(dot - key);
        if (!json_object_getn(object, key, length)) {
            json_object_setn_new(object, key, length, json_object());
        }
        object = json_object_getn(object, key, length);
    }
    if (json_object_set_new(object, key, value) != 0) {
        out_of_memory();
    }
}

void statistics_add(json_t *object, const char *prefix, const struct statistic *table,
                    const void *values)
{
    for (const struct statistic *statistic = table; statistic->key; statistic++) {
        uint64_t value;
        memcpy(&value, (const char *)values + statistic->offset, sizeof value);
        text_buffer key = {0};
        text_format(&key, "%s%s", prefix, statistic->key);
        set_nested(object, text_terminate(&key), json_integer((json_int_t)value));
        VECTOR_FREE(key);
    }
}

uint64_t statistics_get(const json_t *object, const char *key)
{
    for (const char *dot; (dot = strchr(key, '.')); key = dot + 1) {
        object = json_object_getn(object, key, (size_t)(dot - key));
    }
    return (uint64_t)json_integer_value(json_object_get(object, key));
}

void statistics_add_host(json_t *object, const struct host_statistics *host)
{
    set_nested(object, "host.wall_s", json_real(host->wall_s));
    statistics_add(object, "host.", host_statistics_table, host);
}
