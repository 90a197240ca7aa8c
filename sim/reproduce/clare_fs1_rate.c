/* The paper gives FS1 4.5 MB/s, and its authors later gave twice that. This shows what it buys. */
#include "models/support/figures.h"
#include "sim/clare/engine.h"
#include "sim/reproduce/experiment.h"
#include "sim/reproduce/workloads.h"

enum {
    FACTS = 8000
};

static const struct setting {
    uint32_t kilobytes_per_s, clock_ns;
} settings[] = {{4500, 125}, {9000, 125}, {9000, 111}};

static json_t *select_from(struct reproduction_context *context, struct setting setting,
                           enum disk_model disk, const char *program, struct error *error)
{
    struct parameters parameters = *context->parameters;
    parameters.clare.mode = SEARCH_FS1;
    parameters.clare.clock_ns = setting.clock_ns;
    parameters.fs1.kilobytes_per_s = setting.kilobytes_per_s;
    parameters.disk.model = disk;
    return join_experiment(context, &clare_engine, &parameters, program, "e(4321,P)", NULL, error);
}

static void add_row(struct reproduction_context *context, struct setting setting,
                    const json_t *from_memory, const json_t *from_disk)
{
    uint64_t memory_ns = statistics_get(from_memory, "sim_time_ns");
    uint64_t disk_ns = statistics_get(from_disk, "sim_time_ns");
    double bytes_per_s = 1e9 * (double)statistics_get(from_memory, "units.fs1.bytes") /
                         (double)statistics_get(from_memory, "time.index_ns");
    text_format(context->page, "%19u%16u%15.3f%14s%16s\n", setting.kilobytes_per_s,
                setting.clock_ns, bytes_per_s / 1e6, figure_time(memory_ns).text,
                figure_time(disk_ns).text);
    json_array_append_new(json_object_get(context->statistics, "rows"),
                          json_pack("{si si sI sI sI}", "kilobytes_per_s",
                                    (int)setting.kilobytes_per_s, "clock_ns", (int)setting.clock_ns,
                                    "bytes_per_s", (json_int_t)bytes_per_s, "memory_ns",
                                    (json_int_t)memory_ns, "eagle_ns", (json_int_t)disk_ns));
}

static double gain(const json_t *rows, const char *key)
{
    return (double)statistics_get(json_array_get(rows, 0), key) /
           (double)statistics_get(json_array_get(rows, COUNT_OF(settings) - 1), key);
}

bool reproduce_fs1_rate(struct reproduction_context *context, struct error *error)
{
    json_t *rows = json_array();
    json_object_set_new(context->statistics, "rows", rows);
    text_buffer program = {0};
    workload_tree(&program, "e", FACTS);
    text_format(context->page, "One of %s facts, selected with FS1.\n\n%19s%16s%15s%14s%16s\n",
                figure_count(FACTS).text, "fs1.kilobytes_per_s", "clare.clock_ns", "scanned, MB/s",
                "from memory", "from the Eagle");
    bool ok = true;
    for (size_t i = 0; ok && i < COUNT_OF(settings); i++) {
        json_t *from_memory =
            select_from(context, settings[i], DISK_NONE, text_terminate(&program), error);
        json_t *from_disk =
            from_memory ? select_from(context, settings[i], DISK_EAGLE, program.items, error)
                        : NULL;
        ok = from_disk != NULL;
        if (ok) {
            add_row(context, settings[i], from_memory, from_disk);
        }
        json_decref(from_memory);
        json_decref(from_disk);
    }
    VECTOR_FREE(program);
    if (ok) {
        text_append_string(context->page,
                           "\nThis FS1 takes a byte a clock, so 9 MB/s needs a faster clock than "
                           "the paper's. FS2 shares that\nclock, and with the paper's delays would "
                           "fail at it.\n");
        text_format(
            &context->summary,
            "9 MB/s makes a selection %.2f times as fast from memory, and %.2f from the Eagle",
            gain(rows, "memory_ns"), gain(rows, "eagle_ns"));
    }
    return ok;
}
