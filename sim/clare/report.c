#include "sim/clare/report.h"

#include "models/support/figures.h"

static void report_share(const char *name, uint64_t part_ns, uint64_t whole_ns, FILE *to)
{
    fprintf(to, "  %-24s%14s%9s\n", name, figure_time(part_ns).text,
            figure_share(part_ns, whole_ns).text);
}

static void report_time(const struct clare_statistics *statistics, uint64_t total_ns, FILE *to)
{
    fprintf(to, "%-26s%14s\n", "Simulated time", figure_time(total_ns).text);
    report_share("FS1's searches", statistics->index_ns, total_ns, to);
    report_share("FS2's searches", statistics->search_ns, total_ns, to);
    report_share("VMEbus", statistics->bus_ns, total_ns, to);
    report_share("disk, for the host", statistics->host.disk_ns, total_ns, to);
    report_share("host", statistics->host.compute_ns, total_ns, to);
    if (statistics->host.idle_ns > 0) {
        report_share("waiting for clients", statistics->host.idle_ns, total_ns, to);
    }
}

static void report_work(const struct clare_statistics *statistics, FILE *to)
{
    const struct host_counts *host = &statistics->host;
    fprintf(to, "%-14s", "Selections");
    for (enum search_mode mode = SEARCH_SOFTWARE; mode < SEARCH_MODES; mode++) {
        fprintf(to, "%s %s%s", figure_count(host->selections[mode]).text, search_mode_names[mode],
                mode + 1 < SEARCH_MODES ? ", " : "\n");
    }
    fprintf(to, "%-14s%s, with %s (%s); %s too long to filter and left to software\n", "Candidates",
            figure_count(host->candidates).text, figure_of(host->false_drops, "false drop").text,
            figure_share(host->false_drops, host->candidates).text,
            figure_count(host->long_clauses).text);
    if (host->small_loads > 0) {
        fprintf(to, "%-14s%s read into the host's memory, for %s\n", "Small modules",
                figure_of(host->small_loads, "predicate").text,
                figure_of(host->small_selections, "selection").text);
    }
    if (host->join_pairs > 0) {
        fprintf(to, "%-14sthe host unified %s, and joined %s in its own memory\n", "Joins",
                figure_of(host->join_pairs, "pair").text,
                figure_of(host->join_tables, "goal").text);
    }
    fprintf(to, "%-14s%s, %s of them written; %s lost%s\n", "Disk",
            figure_of(statistics->stream.disk.sectors_moved, "sector").text,
            figure_count(host->sectors_written).text,
            figure_of(statistics->stream.turns_lost, "turn").text,
            statistics->stream.turns_lost > 0 ? ", because a filter fell behind or was full" : "");
}

static void report_searches(uint64_t searches, uint64_t full_stops, uint64_t overruns, FILE *to)
{
    fprintf(to, "%-14ssearches: %s; %s stopped when it was full, %s by an overrun\n", "",
            figure_count(searches).text, figure_count(full_stops).text,
            figure_count(overruns).text);
}

static void report_fs1(const struct fs1_counts *fs1, const struct vme_bus *bus, FILE *to)
{
    fprintf(to, "%-14spassed %s of %s index entries (%s), each checked; busy in %s\n", "FS1",
            figure_count(fs1->passed).text, figure_count(fs1->entries).text,
            figure_of(fs1->bytes, "byte").text, figure_share(fs1->busy, bus->cycles).text);
    report_searches(fs1->searches, fs1->full_stops, fs1->overruns, to);
    uint32_t longest_ns = fs1_longest_clock_ns(&bus->parameters->fs1);
    if (bus->parameters->clare.clock_ns > longest_ns) {
        fprintf(to,
                "%-14sFS1 takes a byte a clock, so fs1.kilobytes_per_s needs a clare.clock_ns of "
                "%u or less\n",
                "Warning", longest_ns);
    }
}

static void report_operations(const struct clare_statistics *statistics, FILE *to)
{
    fprintf(to, "  %-24s%14s%14s%14s\n", "operation", "count", "datapath", "clocked");
    uint64_t clocked_ns = 0;
    for (size_t i = 0; i < CLARE_OPERATIONS; i++) {
        const struct operation_use *use = &statistics->operations[i];
        fprintf(to, "  %-24s%14s%14s%14s\n", operations[i].name, figure_count(use->count).text,
                figure_time(use->datapath_ns).text, figure_time(use->clocked_ns).text);
        clocked_ns += use->clocked_ns;
    }
    fprintf(to, "  %-38s%14s%14s\n", "all seven", figure_time(statistics->datapath_ns).text,
            figure_time(clocked_ns).text);
    fprintf(to, "  %-52s%14s\n", "with the microcode between them",
            figure_time(statistics->clocked_ns).text);
}

static void report_fs2(const struct clare_statistics *statistics,
                       const struct clare_hardware *hardware, FILE *to)
{
    const struct fs2_counts *fs2 = &statistics->fs2;
    uint32_t clock_ns = hardware->bus.parameters->clare.clock_ns;
    fprintf(to, "%-14sfiltered %s (%s); busy in %s, running %s\n", "FS2",
            figure_of(fs2->clauses, "clause").text, figure_of(fs2->bytes, "byte").text,
            figure_share(statistics->busy, hardware->bus.cycles).text, hardware->fs2.program->name);
    report_searches(fs2->searches, fs2->full_stops, fs2->overruns, to);
    report_operations(statistics, to);
    if (statistics->longest_cycle_ns > clock_ns) {
        fprintf(to, "%-14sa microcycle needs %s, so a real FS2 would fail at this clock\n",
                "Warning", figure_time(statistics->longest_cycle_ns).text);
    }
    if (hardware->fs2.model_level) {
        fprintf(to, "%-14s%s checked against the C model of level %u\n", "Verdicts",
                figure_count(statistics->fs2.verdicts_checked).text, hardware->fs2.model_level);
    } else {
        fprintf(to, "%-14snot checked: only the built-in levels have a C model\n", "Verdicts");
    }
}

void clare_report(const struct clare_statistics *statistics, const struct clare_hardware *hardware,
                  FILE *to)
{
    const struct vme_bus *bus = &hardware->bus;
    report_time(statistics, bus->now_ns, to);
    report_work(statistics, to);
    fprintf(to, "%-14s%s of %s\n", "CLARE", figure_of(bus->cycles, "cycle").text,
            figure_time(bus->parameters->clare.clock_ns).text);
    if (statistics->fs1.searches > 0) {
        report_fs1(&statistics->fs1, bus, to);
    }
    if (statistics->fs2.searches > 0) {
        report_fs2(statistics, hardware, to);
    }
}

void clare_describe_method(const json_t *statistics, text_buffer *text)
{
    const char *separator = "it selected ";
    for (enum search_mode mode = SEARCH_SOFTWARE; mode < SEARCH_MODES; mode++) {
        const json_t *modes = json_object_get(statistics, "selections");
        uint64_t count = statistics_get(modes, search_mode_names[mode]);
        if (count > 0) {
            text_format(text, "%s%s in mode %s", separator, figure_of(count, "time").text,
                        search_mode_names[mode]);
            separator = ", ";
        }
    }
    uint64_t pairs = statistics_get(statistics, "host_processor.join_pairs");
    if (pairs > 0) {
        text_format(text, "; its host joined %s", figure_of(pairs, "pair").text);
    }
    if (text->count > 0 && statistics_get(statistics, "cycles") == 0) {
        text_append_string(text, "; no filter ran");
    }
}
