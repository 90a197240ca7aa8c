#include "sim/ue/report.h"

#include <inttypes.h>

#include "models/support/figures.h"
#include "models/term/linearise.h"

static const char *const part_names[MACHINE_PARTS] = {"disk", "page memory", "engine",
                                                      "control processor"};

static void report_time(const struct ue_statistics *statistics, FILE *to)
{
    const uint64_t shares_ns[MACHINE_PARTS] = {statistics->time.disk_ns, statistics->time.memory_ns,
                                               statistics->time.engine_ns,
                                               statistics->time.control_processor_ns};
    /* These two also work during the engines' jobs. */
    const uint64_t busy_ns[MACHINE_PARTS] = {
        [MACHINE_DISK] = statistics->busiest_disk_ns,
        [MACHINE_PROCESSOR] = statistics->processor_ns + statistics->setup_ns,
    };
    uint64_t total_ns = 0;
    for (int part = 0; part < MACHINE_PARTS; part++) {
        total_ns += shares_ns[part];
    }
    fprintf(to, "%-20s%14s%9s%16s%23s\n", "Simulated time", figure_time(total_ns).text, "share",
            "with overlap", "doubling saves about");
    for (int part = 0; part < MACHINE_PARTS; part++) {
        uint64_t overlapped_ns = least_of(greatest_of(shares_ns[part], busy_ns[part]), total_ns);
        uint64_t saved_ns = total_ns - least_of(total_ns, statistics->doubled.ns[part]);
        fprintf(to, "  %-18s%14s%9s%16s%23s\n", part_names[part], figure_time(shares_ns[part]).text,
                figure_share(shares_ns[part], total_ns).text,
                figure_share(overlapped_ns, total_ns).text, figure_share(saved_ns, total_ns).text);
    }
}

/* Names whatever makes the memory or the disks slower than their rates would suggest. */
static void report_storage(const struct ue_statistics *statistics,
                           const struct ue_settings *parameters, FILE *to)
{
    const struct page_memory *memory = &statistics->memory;
    fprintf(to, "%-14s%s of %s a word", "Page memory", figure_of(memory->ports, "port").text,
            figure_time(memory->cycle_ns).text);
    if (memory->ports > parameters->memory.ports) {
        fputs(", raised to three for each engine and one for each disk", to);
    }
    if (memory->shares_ports) {
        fprintf(to, ", shared; transfers waited %s for one",
                figure_time(memory->port_wait_ns).text);
    }
    fprintf(to, "\n%-14s%s of %s moved; a job waits for its whole first page, and its last\n", "",
            figure_of(memory->pages_read + memory->pages_written, "page").text,
            figure_of(memory->page_words, "word").text);
    if (memory->banks > memory->page_words) {
        fprintf(to, "%-14sa round of the banks is longer than a page; transfers waited %s\n", "",
                figure_time(memory->bank_wait_ns).text);
    }
    if (memory->pages_spilled > 0) {
        fprintf(to, "%-14s%s\n", "Spilled", figure_of(memory->pages_spilled, "page").text);
    }
    if (statistics->turns_lost > 0) {
        fprintf(to, "%-14s%s lost, because the port is slower than the disk\n", "Disk",
                figure_of(statistics->turns_lost, "turn").text);
    }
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
    if (control->index_instructions > 0) {
        fprintf(to, "%-14sskipped %s of relations and %s of runs, for %s\n", "Page index",
                figure_of(control->stored_pages_skipped, "page").text,
                figure_count(control->run_pages_skipped).text,
                figure_of(control->index_instructions, "instruction").text);
    }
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

static void report_unit(const char *name, const struct unit_cycles *unit, uint64_t cycles,
                        const char *note, FILE *to)
{
    fprintf(to, "  %-18s%9s%9s%9s%s\n", name, figure_share(unit->busy, cycles).text,
            figure_share(unit->starved, cycles).text, figure_share(unit->blocked, cycles).text,
            note);
}

/* Returns the busiest unit. */
static int report_units(const struct ue_statistics *statistics, uint64_t cycles, FILE *to)
{
    int busiest = 0;
    fprintf(to, "  %-18s%9s%9s%9s\n", "unit", "busy", "starved", "blocked");
    for (int i = 0; i < UNIT_COUNT; i++) {
        const struct unit_cycles *unit = &statistics->units[i];
        report_unit(ue_unit_names[i], unit, cycles,
                    i == UNIT_UNIFICATION ? "  (its busiest element)" : "", to);
        if (i <= UNIT_SORT && statistics->has_second_sorter) {
            report_unit(ue_unit_names[i], &statistics->second_sorter[i], cycles, "  (the second)",
                        to);
        }
        busiest = unit->busy > statistics->units[busiest].busy ? i : busiest;
    }
    return busiest;
}

void ue_report(const struct ue_statistics *statistics, const struct ue_settings *parameters,
               FILE *to)
{
    uint64_t cycles = statistics->cycles;
    report_time(statistics, to);
    report_work(&statistics->control, to);
    report_storage(statistics, parameters, to);
    if (parameters->ue.clock_ns == DEFAULT_CLOCK_NS && parameters->memory.word_ns == 0) {
        fprintf(
            to,
            "%-14sthe default clock and ports are faster than ICOT's were; see --preset period\n",
            "Parts");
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
        fprintf(to, "%-14s%s of them waiting for the page memory\n", "",
                figure_count(statistics->memory_wait_cycles).text);
        int busiest = report_units(statistics, cycles, to);
        fprintf(to, "%-14s%s; the engine's busiest unit is %s\n", "Bottleneck",
                part_names[ue_bottleneck(statistics)], ue_unit_names[busiest]);
    }
}
