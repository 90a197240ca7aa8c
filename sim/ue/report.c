#include "sim/ue/report.h"

#include <inttypes.h>

#include "models/support/figures.h"
#include "models/term/linearise.h"

struct time_share {
    const char *name;
    uint64_t ns;      /* of the simulated time */
    uint64_t busy_ns; /* also counting what overlapped other work */
};

/* Returns the name of the busiest part. */
static const char *report_time(const struct ue_statistics *statistics,
                               const struct ue_settings *parameters, FILE *to)
{
    const struct job_times *jobs = &statistics->job_times;
    const struct time_share shares[] = {
        {"disk", statistics->time.disk_ns, statistics->busiest_disk_ns},
        {"page memory", statistics->time.memory_ns, jobs->memory_ns},
        {"engine", statistics->time.engine_ns, jobs->engine_ns},
        {"control processor", statistics->time.control_processor_ns,
         statistics->control.instructions * parameters->cp.instruction_ns + jobs->setup_ns},
    };
    uint64_t total_ns = 0;
    const struct time_share *busiest = shares;
    for (size_t i = 0; i < COUNT_OF(shares); i++) {
        total_ns += shares[i].ns;
        busiest = shares[i].busy_ns > busiest->busy_ns ? &shares[i] : busiest;
    }
    fprintf(to, "%-20s%14s%9s%16s\n", "Simulated time", figure_time(total_ns).text, "share",
            "with overlap");
    for (size_t i = 0; i < COUNT_OF(shares); i++) {
        fprintf(to, "  %-18s%14s%9s%16s\n", shares[i].name, figure_time(shares[i].ns).text,
                figure_share(shares[i].ns, total_ns).text,
                figure_share(shares[i].busy_ns, total_ns).text);
    }
    return busiest->name;
}

static void report_counts(const char *name, const struct join_counts *counts, FILE *to)
{
    fprintf(to, "%-14s%s possible, %s kept (%s), %s unified\n", name,
            figure_count(counts->possible).text, figure_count(counts->candidates).text,
            figure_share(counts->candidates, counts->possible).text,
            figure_count(counts->unified).text);
}

static void report_work(const struct control_counts *control, FILE *to)
{
    if (control->restrictions.possible > 0) {
        report_counts("Restrictions", &control->restrictions, to);
    }
    report_counts("Pairs", &control->joins, to);
    fprintf(to, "%-14s%s, %s, %s (%s for a full term stack)\n", "Jobs",
            figure_of(control->sort_jobs, "sort").text,
            figure_of(control->merge_jobs, "merge").text,
            figure_of(control->join_jobs, "join").text, figure_count(control->extra_passes).text);
    fprintf(to, "%-14s%s, %s\n", "In software", figure_of(control->fallback_tuples, "tuple").text,
            figure_of(control->fallback_pairs, "pair").text);
}

/* Returns the busiest unit. */
static int report_units(const struct ue_statistics *statistics, uint64_t cycles, FILE *to)
{
    int busiest = 0;
    fprintf(to, "  %-18s%9s%9s%9s\n", "unit", "busy", "starved", "blocked");
    for (int i = 0; i < UNIT_COUNT; i++) {
        const struct unit_cycles *unit = &statistics->units[i];
        fprintf(to, "  %-18s%9s%9s%9s%s\n", ue_unit_names[i], figure_share(unit->busy, cycles).text,
                figure_share(unit->starved, cycles).text, figure_share(unit->blocked, cycles).text,
                i == UNIT_UNIFICATION ? "  (its busiest element)" : "");
        busiest = unit->busy > statistics->units[busiest].busy ? i : busiest;
    }
    return busiest;
}

void ue_report(const struct ue_statistics *statistics, const struct ue_settings *parameters,
               FILE *to)
{
    uint64_t cycles = statistics->cycles;
    const char *bottleneck = report_time(statistics, parameters, to);
    report_work(&statistics->control, to);
    if (statistics->memory.pages_spilled > 0) {
        fprintf(to, "%-14s%s\n", "Spilled",
                figure_of(statistics->memory.pages_spilled, "page").text);
    }
    fprintf(to, "%-14s%s of %s, %s order, %s on a %s", "Engine", figure_of(cycles, "cycle").text,
            figure_time(parameters->ue.clock_ns).text,
            parameters->ue.order == ORDER_LEVEL ? "level" : "family",
            figure_of(parameters->ue.elements, "element").text,
            parameters->ue.topology == TOPOLOGY_RING ? "ring" : "network");
    if (parameters->ue.engines > 1) {
        fprintf(to, "; the busiest of %" PRIu32, parameters->ue.engines);
    }
    fputc('\n', to);
    if (cycles > 0) {
        int busiest = report_units(statistics, cycles, to);
        fprintf(to, "%-14s%s; the engine's busiest unit is %s\n", "Bottleneck", bottleneck,
                ue_unit_names[busiest]);
    }
}
