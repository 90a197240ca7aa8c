#include "clare/clare_report.h"

#include "output/figures.h"

static void report_share(const char *name, uint64_t part_ns, uint64_t whole_ns, FILE *to)
{
    fprintf(to, "  %-24s%14s%9s\n", name, figure_time(part_ns).text,
            figure_share(part_ns, whole_ns).text);
}

static void report_time(const struct clare_statistics *statistics, uint64_t total_ns, FILE *to)
{
    fprintf(to, "%-26s%14s\n", "Simulated time", figure_time(total_ns).text);
    report_share("search", statistics->search_ns, total_ns, to);
    report_share("VMEbus", statistics->bus_ns, total_ns, to);
    report_share("reading long clauses", statistics->host.disk_ns, total_ns, to);
    report_share("host", statistics->host.compute_ns, total_ns, to);
}

static void report_work(const struct clare_statistics *statistics, uint64_t candidates, FILE *to)
{
    const struct fs2_counts *fs2 = &statistics->fs2;
    fprintf(to, "%-14s%s filtered (%s), %s too long and left to software\n", "Clauses",
            figure_count(fs2->clauses).text, figure_of(fs2->bytes, "byte").text,
            figure_count(statistics->host.long_clauses).text);
    fprintf(to, "%-14s%s, with %s (%s)\n", "Candidates", figure_count(candidates).text,
            figure_of(statistics->false_drops, "false drop").text,
            figure_share(statistics->false_drops, candidates).text);
    fprintf(to, "%-14s%s; %s stopped by a full Result Memory, %s by an overrun; %s lost\n",
            "Searches", figure_count(fs2->searches).text, figure_count(fs2->full_stops).text,
            figure_count(fs2->overruns).text,
            figure_of(statistics->stream.turns_lost, "disk turn").text);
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

void clare_report(const struct clare_statistics *statistics, const struct retrieval *retrieval,
                  FILE *to)
{
    const struct vme_bus *bus = &retrieval->bus;
    uint32_t clock_ns = bus->parameters->clare.clock_ns;
    report_time(statistics, bus->now_ns, to);
    report_work(statistics, retrieval->unification.candidates, to);
    fprintf(to, "%-14s%s of %s, busy in %s, running %s\n", "FS2",
            figure_of(bus->cycles, "cycle").text, figure_time(clock_ns).text,
            figure_share(statistics->busy, bus->cycles).text, retrieval->fs2.program->name);
    report_operations(statistics, to);
    if (statistics->longest_cycle_ns > clock_ns) {
        fprintf(to, "%-14sa microcycle needs %s, so a real FS2 would fail at this clock\n",
                "Warning", figure_time(statistics->longest_cycle_ns).text);
    }
    if (retrieval->fs2.model_level) {
        fprintf(to, "%-14s%s checked against the C model of level %u\n", "Verdicts",
                figure_count(statistics->fs2.verdicts_checked).text, retrieval->fs2.model_level);
    } else {
        fprintf(to, "%-14snot checked: only the built-in levels have a C model\n", "Verdicts");
    }
}
