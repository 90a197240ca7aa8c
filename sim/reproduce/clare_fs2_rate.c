/* The paper divides a byte by its slowest operation, gets 4.25 MB/s, and concludes that FS2 outruns
 * a disk at its peak. This runs it: from a source that is as fast as FS2 can take, and from disks.
 */
#include "models/clare/disk_stream.h"
#include "models/support/figures.h"
#include "sim/clare/engine.h"
#include "sim/reproduce/claim.h"
#include "sim/reproduce/experiment.h"
#include "sim/reproduce/fs2_workloads.h"

enum {
    PAPER_WORST_BYTES_PER_S = 4250000
};

enum {
    EAGLE,
    MICROPOLIS,
    EAGLE_BURST,
    PAPER_PEAK,
    SOURCES,
};

static const struct source {
    const char *key, *heading;
    enum disk_model model;
    uint32_t gap_bytes;
} sources[SOURCES] = {
    [EAGLE] = {"eagle", "Eagle, even", DISK_EAGLE, 0},
    [MICROPOLIS] = {"micropolis", "Micropolis, even", DISK_MICROPOLIS, 0},
    [EAGLE_BURST] = {"eagle_burst", "Eagle, bursts", DISK_EAGLE, 100},
    [PAPER_PEAK] = {"paper_peak", "the paper's peak", DISK_EAGLE, 147},
};

struct rate {
    uint64_t bytes, clauses, busy_cycles, comparisons, search_ns, overruns, turns_lost;
};

static struct parameters parameters_for(const struct reproduction_context *context,
                                        const struct source *source)
{
    struct parameters parameters = *context->parameters;
    parameters.clare.mode = SEARCH_FS2;
    parameters.clare.sector_gap_bytes = source->gap_bytes;
    parameters.disk.model = source->model;
    if (source->model == DISK_NONE) {
        parameters.clare.bus_clocks = 1;
    }
    return parameters;
}

static bool measure(const struct reproduction_context *context, const struct fs2_workload *workload,
                    const struct source *source, struct rate *rate, struct error *error)
{
    struct parameters parameters = parameters_for(context, source);
    text_buffer program = {0};
    text_buffer query = {0};
    workload->make(&program, &query);
    struct experiment experiment = {
        &clare_engine,          QUERY_SELECT, &parameters, text_terminate(&program),
        text_terminate(&query), NULL};
    json_t *statistics = experiment_run(&experiment, context, error);
    VECTOR_FREE(program);
    VECTOR_FREE(query);
    if (!statistics) {
        return false;
    }
    *rate = (struct rate){
        .bytes = statistics_get(statistics, "units.fs2.bytes"),
        .clauses = statistics_get(statistics, "units.fs2.clauses"),
        .busy_cycles = statistics_get(statistics, "units.fs2.busy"),
        /* A cross-bound fetch follows one of these, and replaces its comparison. */
        .comparisons = statistics_get(statistics, "operations.MATCH.count") +
                       statistics_get(statistics, "operations.DB_FETCH.count") +
                       statistics_get(statistics, "operations.QUERY_FETCH.count"),
        .search_ns = statistics_get(statistics, "time.search_ns"),
        .overruns = statistics_get(statistics, "units.fs2.overruns"),
        .turns_lost = statistics_get(statistics, "disk.turns_lost"),
    };
    json_decref(statistics);
    return true;
}

static bool show_own_rate(struct reproduction_context *context, const struct fs2_workload *workload,
                          struct error *error)
{
    struct rate rate;
    if (!measure(context, workload, &(struct source){.model = DISK_NONE}, &rate, error)) {
        return false;
    }
    uint64_t bytewise_ns = rate.search_ns + rate.comparisons * (PIF_WORD_BYTES - 1) *
                                                context->parameters->clare.clock_ns;
    double bytes_per_s = 1e9 * (double)rate.bytes / (double)rate.search_ns;
    double bytewise_per_s = 1e9 * (double)rate.bytes / (double)bytewise_ns;
    double clauses = (double)rate.clauses;
    text_format(context->page, "%-12s%7.1f%8.1f%13.1f%10.2f%12.2f\n", workload->name,
                (double)rate.bytes / clauses, (double)rate.busy_cycles / clauses,
                (double)rate.comparisons / clauses, bytes_per_s / 1e6, bytewise_per_s / 1e6);
    json_object_set_new(context->statistics, workload->name,
                        json_pack("{sI sI sI sI sI sI}", "clauses", (json_int_t)rate.clauses,
                                  "bytes", (json_int_t)rate.bytes, "busy_cycles",
                                  (json_int_t)rate.busy_cycles, "comparisons",
                                  (json_int_t)rate.comparisons, "bytes_per_s",
                                  (json_int_t)bytes_per_s, "estimated_8_bit_bytes_per_s",
                                  (json_int_t)bytewise_per_s));
    return true;
}

static bool show_own_rates(struct reproduction_context *context, struct error *error)
{
    text_format(context->page,
                "FS2's rate is what it sustains at %.4g MHz with all its microcode, from a source "
                "that offers a word\non every clock. The paper's comparator has 8 bits, and this "
                "one 32. The last column is not\nsimulated: it adds three clocks to each "
                "comparison that was counted.\n\n%40s%22s\n%-12s%7s%8s%13s%10s%12s\n",
                1e3 / context->parameters->clare.clock_ns, "each clause", "MB/s", "workload",
                "bytes", "cycles", "comparisons", "measured", "with 8 bits");
    bool ok = true;
    for (size_t i = 0; ok && i < FS2_WORKLOADS; i++) {
        ok = show_own_rate(context, &fs2_workloads[i], error);
    }
    return ok;
}

static void begin_disk_table(struct reproduction_context *context)
{
    text_format(context->page,
                "\nOverruns / turns lost. A disk's words come evenly along the track, or in a "
                "burst after each\nsector's gap (clare.sector_gap_bytes).\n\n%-12s",
                "");
    for (size_t i = 0; i < SOURCES; i++) {
        text_format(context->page, "%18s", sources[i].heading);
    }
    text_format(context->page, "\n%-12s", "workload");
    for (size_t i = 0; i < SOURCES; i++) {
        struct parameters parameters = parameters_for(context, &sources[i]);
        struct disk_stream stream = disk_stream_new(
            &(struct clare_settings){.clare = parameters.clare, .disk = parameters.disk});
        text_format(context->page, "%13.3f MB/s", disk_stream_burst_bytes_per_s(&stream) / 1e6);
    }
}

struct tally {
    size_t kept_up, overrun; /* workloads with no turn lost, and with an overrun */
};

static bool show_disks(struct reproduction_context *context, struct tally tallies[SOURCES],
                       struct error *error)
{
    begin_disk_table(context);
    for (const struct fs2_workload *workload = fs2_workloads;
         workload < fs2_workloads + FS2_WORKLOADS; workload++) {
        text_format(context->page, "\n%-12s", workload->name);
        for (size_t i = 0; i < SOURCES; i++) {
            struct rate rate;
            if (!measure(context, workload, &sources[i], &rate, error)) {
                return false;
            }
            text_format(context->page, "%12s /%4s", figure_count(rate.overruns).text,
                        figure_count(rate.turns_lost).text);
            json_object_set_new(json_object_get(context->statistics, workload->name),
                                sources[i].key,
                                json_pack("{sI sI}", "overruns", (json_int_t)rate.overruns,
                                          "turns_lost", (json_int_t)rate.turns_lost));
            tallies[i].kept_up += rate.turns_lost == 0;
            tallies[i].overrun += rate.overruns > 0;
        }
    }
    text_append_string(context->page, "\n\n");
    return true;
}

static void judge_worst_case(struct reproduction_context *context)
{
    uint64_t bytes_per_s = statistics_get(context->statistics, "cross_bound.bytes_per_s");
    char measured[FIGURE_SIZE];
    snprintf(measured, sizeof measured, "%.2f MB/s", (double)bytes_per_s / 1e6);
    judge_claim(context,
                (struct claim){"FS2 filters 4.25 MB/s in the paper's worst case", "3.24 MB/s",
                               "The paper counts one operation's delay. A word takes ten whole "
                               "clocks, with its first fetch and the dispatching."},
                bytes_per_s >= PAPER_WORST_BYTES_PER_S, measured);
    text_format(&context->summary, "%s in the paper's worst case; ", measured);
}

static void judge_peak(struct reproduction_context *context, size_t overrun)
{
    char measured[FIGURE_SIZE];
    snprintf(measured, sizeof measured, "overruns on %zu of %d workloads", overrun, FS2_WORKLOADS);
    judge_claim(context,
                (struct claim){"FS2 always outruns a disk at 2 MB/s",
                               "overruns on 2 of 7 workloads",
                               "Bindings can form longer chains than the paper allows for, and a "
                               "clause has only as long as the next takes to arrive."},
                overrun == 0, measured);
}

bool reproduce_fs2_rate(struct reproduction_context *context, struct error *error)
{
    struct tally tallies[SOURCES] = {0};
    if (!show_own_rates(context, error) || !show_disks(context, tallies, error)) {
        return false;
    }
    for (size_t i = 0; i < FS2_WORKLOADS; i++) {
        text_format(context->page, "%-13s%s\n", fs2_workloads[i].name, fs2_workloads[i].meaning);
    }
    text_append_string(context->page, "\n");
    judge_worst_case(context);
    judge_peak(context, tallies[PAPER_PEAK].overrun);
    text_format(&context->summary, "at 2 MB/s it loses no turn on %zu of %d workloads",
                tallies[PAPER_PEAK].kept_up, FS2_WORKLOADS);
    return true;
}
