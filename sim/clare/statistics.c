#include "sim/clare/statistics.h"

#include "sim/clare/client_statistics.h"

enum {
    PREFIX_SIZE = 48
};

#define AT(field) offsetof(struct clare_statistics, field)

static const struct statistic clare_statistics_table[] = {
    {"time.search_ns", AT(search_ns), "ns", "FS2 searching, with its waits for the disk"},
    {"time.index_ns", AT(index_ns), "ns", "FS1 searching, likewise"},
    {"time.bus_ns", AT(bus_ns), "ns", "The host loading the filters and reading their results"},
    {"time.disk_ns", AT(host.disk_ns), "ns",
     "The host reading clauses that FS2 does not filter, and rewriting files"},
    {"time.idle_ns", AT(host.idle_ns), "ns", "Waiting for a client"},
    {"time.host_ns", AT(host.compute_ns), "ns",
     "The host computing. The six times add up to `sim_time_ns`"},

    {"selections.software", AT(host.selections[SEARCH_SOFTWARE]), "selections",
     "Made by the host alone"},
    {"selections.fs1", AT(host.selections[SEARCH_FS1]), "selections", "Made with FS1"},
    {"selections.fs2", AT(host.selections[SEARCH_FS2]), "selections", "Made with FS2"},
    {"selections.both", AT(host.selections[SEARCH_BOTH]), "selections", "Made with FS1, then FS2"},
    {"small_modules.loads", AT(host.small_loads), "predicates",
     "Read into the host's memory to stay there (`clare.small_module_bytes`)"},
    {"small_modules.selections", AT(host.small_selections), "selections",
     "Made on those, in any mode"},
    {"host_processor.join_tables", AT(host.join_tables), "goals",
     "Selected once without a join's bindings, and joined in the host's memory"},
    {"host_processor.join_pairs", AT(host.join_pairs), "pairs",
     "Of a partial answer and a selected clause, which the host unified for a join"},

    {"false_drops", AT(host.false_drops), "clauses", "Candidates that failed full unification"},
    {"host_processor.instructions", AT(host.instructions), "instructions",
     "Charged by the `clare.` parameters"},

    {"disk.sectors", AT(stream.disk.sectors_moved), "sectors", "Sectors read or written"},
    {"disk.sectors_written", AT(host.sectors_written), "sectors", "Those written"},
    {"disk.seeks", AT(stream.disk.seeks), "seeks", "Moves of the arm"},
    {"disk.seek_ns", AT(stream.disk.seek_ns), "ns", "Moving the arm"},
    {"disk.rotation_ns", AT(stream.disk.rotation_ns), "ns", "Waiting for a sector to come round"},
    {"disk.transfer_ns", AT(stream.disk.transfer_ns), "ns", "Reading or writing sectors"},
    {"disk.turns_lost", AT(stream.turns_lost), "turns",
     "Spent in coming back to where a search stopped"},

    {"units.fs1.busy", AT(fs1.busy), "cycles", "It had a byte to scan or a verdict to give"},
    {"units.fs1.starved", AT(fs1_starved), "cycles", "It was searching, and had neither"},
    {"units.fs1.blocked", AT(fs1_blocked), "cycles", "The host or FS2 had the window"},
    {"units.fs1.entries", AT(fs1.entries), "entries",
     "Given a verdict, and each compared with the C model of the filter"},
    {"units.fs1.bytes", AT(fs1.bytes), "bytes", "In those entries"},
    {"units.fs1.passed", AT(fs1.passed), "entries", "Those that matched"},
    {"units.fs1.searches", AT(fs1.searches), "searches", "Times that it entered Search mode"},
    {"units.fs1.full_stops", AT(fs1.full_stops), "searches", "Cut short by a full list of hits"},
    {"units.fs1.overruns", AT(fs1.overruns), "searches",
     "Cut short because the disk found its input full"},

    {"units.fs2.busy", AT(busy), "cycles", "A whole clause awaited its verdict"},
    {"units.fs2.starved", AT(starved), "cycles", "It was searching, and had no whole clause"},
    {"units.fs2.blocked", AT(blocked), "cycles", "The host or FS1 had the window"},
    {"units.fs2.words", AT(words), "words", "Taken into the Double Buffer, some more than once"},
    {"units.fs2.clauses", AT(fs2.clauses), "clauses", "Given a verdict"},
    {"units.fs2.bytes", AT(fs2.bytes), "bytes", "In those clauses' records"},
    {"units.fs2.verdicts_checked", AT(fs2.verdicts_checked), "clauses",
     "Compared with the C model of the filter; none if the microcode is not a built-in level"},
    {"units.fs2.searches", AT(fs2.searches), "searches", "Times that it entered Search mode"},
    {"units.fs2.full_stops", AT(fs2.full_stops), "searches", "Cut short by a full Result Memory"},
    {"units.fs2.overruns", AT(fs2.overruns), "searches",
     "Cut short because the disk found the Double Buffer full"},
    {"units.fs2.datapath_ns", AT(datapath_ns), "ns",
     "The operations at their propagation delays, as in Table 1"},
    {"units.fs2.clocked_ns", AT(clocked_ns), "ns",
     "The busy cycles: the operations and all the microcode between them"},
    {0},
};

static const struct statistic operation_table[] = {
    {"count", offsetof(struct operation_use, count), "operations", "Times that it ran"},
    {"datapath_ns", offsetof(struct operation_use, datapath_ns), "ns",
     "That many at its time in the timing simulation"},
    {"clocked_ns", offsetof(struct operation_use, clocked_ns), "ns",
     "That many at a clock for each microcycle"},
    {0},
};

const struct statistic_group clare_statistic_groups[] = {
    {"", clare_statistics_table},
    {"operations.NAME.", operation_table},
    {"clients.", client_statistics_table},
    {"clients.log[].", request_statistics_table},
    {0},
};

struct clare_statistics clare_statistics_gather(const struct clare_host *host,
                                                const struct clare_hardware *hardware)
{
    const struct vme_bus *bus = &hardware->bus;
    uint64_t clock_ns = bus->parameters->clare.clock_ns;
    const struct fs1_counts *fs1 = &hardware->fs1.counts;
    uint64_t search_cycles = bus->cycles - bus->access_cycles - fs1->search_cycles;
    uint64_t busy = clare_rtl_counter(bus->rtl, CLARE_COUNTER_BUSY);
    struct clare_statistics statistics = {
        .search_ns = search_cycles * clock_ns,
        .index_ns = fs1->search_cycles * clock_ns,
        .bus_ns = bus->access_cycles * clock_ns,
        .host = host->counts,
        .fs1 = *fs1,
        .fs1_starved = fs1->search_cycles - fs1->busy,
        .fs1_blocked = bus->cycles - fs1->search_cycles,
        .fs2 = hardware->fs2.counts,
        .stream = host->disk,
        .busy = busy,
        .starved = search_cycles - busy,
        .blocked = bus->cycles - search_cycles,
        .words = clare_rtl_counter(bus->rtl, CLARE_COUNTER_WORDS),
        .clocked_ns = busy * clock_ns,
        .longest_cycle_ns = hardware->timing.longest_cycle_ns,
    };
    for (uint32_t i = 0; i < CLARE_OPERATIONS; i++) {
        const struct operation_timing *each = &hardware->timing.operations[i];
        uint64_t count = clare_rtl_counter(bus->rtl, i);
        statistics.operations[i] = (struct operation_use){count, count * each->total_ns,
                                                          count * each->microcycles * clock_ns};
        statistics.datapath_ns += count * each->total_ns;
    }
    return statistics;
}

void clare_statistics_add(json_t *object, const struct clare_statistics *statistics)
{
    statistics_add(object, "", clare_statistics_table, statistics);
    for (size_t i = 0; i < CLARE_OPERATIONS; i++) {
        char prefix[PREFIX_SIZE];
        snprintf(prefix, sizeof prefix, "operations.%s.", operations[i].name);
        statistics_add(object, prefix, operation_table, &statistics->operations[i]);
    }
}
