#include "sim/ue/statistics.h"

#include <inttypes.h>
#include <math.h>

#include "models/support/arithmetic.h"

enum {
    BUSY,
    BLOCKED,
    BINDINGS, /* of an element */
    PREFIX_SIZE = 32,
};

const char *const ue_unit_names[UNIT_COUNT] = {
    "preprocess", "sort", "pair_generation", "unification", "postprocess",
};

#define AT(field) offsetof(struct ue_statistics, field)
#define VERDICT(name) AT(counters[UE_COUNTER_UNIFIED + UE_VERDICT_##name - UE_VERDICT_UNIFIED])
#define COUNTER(name) AT(counters[UE_COUNTER_##name])

static const struct statistic ue_statistics_table[] = {
    {"time.disk_ns", AT(time.disk_ns), "ns", "Waiting for a disk"},
    {"time.memory_ns", AT(time.memory_ns), "ns", "An engine stood still, waiting for a port"},
    {"time.engine_ns", AT(time.engine_ns), "ns", "The rest of the engines' jobs"},
    {"time.control_processor_ns", AT(time.control_processor_ns), "ns",
     "Its work while no job ran. The four times add up to `sim_time_ns`"},
    {"doubled.disk_ns", AT(doubled.ns[MACHINE_DISK]), "ns",
     "An estimate of `sim_time_ns` with disks that are twice as fast"},
    {"doubled.memory_ns", AT(doubled.ns[MACHINE_MEMORY]), "ns", "The same for the ports"},
    {"doubled.engine_ns", AT(doubled.ns[MACHINE_ENGINE]), "ns",
     "The same for the engines' clock, which with `memory.word_ns=0` drives the ports too"},
    {"doubled.control_processor_ns", AT(doubled.ns[MACHINE_PROCESSOR]), "ns",
     "The same for the control processor"},
    {"memory_bits", AT(memory_bits), "bits",
     "In all engines' own memories, were they built at the sizes in use; the page memory is not "
     "counted"},
    {"memory_wait_cycles", AT(memory_wait_cycles), "cycles",
     "Those of `cycles` in which the engine stood still, waiting for a port"},

    {"pairs.possible", AT(control.joins.possible), "pairs", "All pairs of tuples in the joins"},
    {"pairs.kept", AT(control.joins.candidates), "pairs",
     "Those with compatible prefixes; the same as `candidates`"},
    {"pairs.unified", AT(control.joins.unified), "pairs", "Those that unified"},
    {"restrictions.possible", AT(control.restrictions.possible), "tuples",
     "Tuples that a goal restricted before a join. An only goal's count under `pairs`"},
    {"restrictions.kept", AT(control.restrictions.candidates), "tuples",
     "Those with compatible prefixes"},
    {"restrictions.unified", AT(control.restrictions.unified), "tuples", "Those that unified"},

    {"control_processor.instructions", AT(control.instructions), "instructions",
     "Charged by the `cp.` parameters"},
    {"control_processor.sorts_saved", AT(control.sorts_saved), "relations",
     "Joined from the sorted runs that an earlier join had left"},
    {"control_processor.sort_jobs", AT(control.sort_jobs), "jobs",
     "Stretches of a relation sorted into runs"},
    {"control_processor.merge_jobs", AT(control.merge_jobs), "jobs", "Pairs of runs merged"},
    {"control_processor.join_jobs", AT(control.join_jobs), "jobs",
     "Passes through pair generation"},
    {"control_processor.extra_passes", AT(control.extra_passes), "jobs",
     "Those of them that a full term stack caused"},
    {"control_processor.fallback_tuples", AT(control.fallback_tuples), "tuples",
     "Tuples too large for the engine, counted in each join that they enter"},
    {"control_processor.fallback_pairs", AT(control.fallback_pairs), "pairs",
     "Pairs unified in software. With the tuples, these make `software_fallbacks`"},

    {"page_index.stored_pages_skipped", AT(control.stored_pages_skipped), "pages",
     "Of clustered relations, left out of joins"},
    {"page_index.run_pages_skipped", AT(control.run_pages_skipped), "pages",
     "Of kept runs, left out of joins"},
    {"page_index.instructions", AT(control.index_instructions), "instructions",
     "The control processor's work to search the indexes and keep them up to date"},

    {"disk.sectors", AT(disk.sectors_moved), "sectors", "Read or written, by all disks together"},
    {"disk.sectors_written", AT(sectors_written), "sectors", "Those written"},
    {"disk.turns_lost", AT(turns_lost), "turns", "Spent because a port did not keep up"},
    {"disk.seeks", AT(disk.seeks), "seeks", "Moves of the arm"},
    {"disk.seek_ns", AT(disk.seek_ns), "ns", "Moving the arm"},
    {"disk.rotation_ns", AT(disk.rotation_ns), "ns", "Waiting for a sector to come round"},
    {"disk.transfer_ns", AT(disk.transfer_ns), "ns", "Reading and writing sectors"},

    {"memory.ports_built", AT(memory.ports), "ports", "The ports that the run had"},
    {"memory.port_wait_ns", AT(memory.port_wait_ns), "ns",
     "Transfers waiting for a free port, summed; only with `memory.max_ports`"},
    {"memory.pages_read", AT(memory.pages_read), "pages", "Through all ports"},
    {"memory.pages_written", AT(memory.pages_written), "pages", "Through all ports"},
    {"memory.peak_pages", AT(memory.peak_frames), "pages", "The most in use at once"},
    {"memory.pages_spilled", AT(memory.pages_spilled), "pages",
     "Written to a disk for want of room"},
    {"memory.bank_wait_ns", AT(memory.bank_wait_ns), "ns",
     "Ports waiting for a page's first bank, summed over the ports"},

    {"units.preprocess.tuples", COUNTER(TUPLES), "tuples", "Turned into records, by either sorter"},
    {"units.sort.words", COUNTER(SORTED_WORDS), "words",
     "Out of the sorters and the run merger, in trie form"},
    {"units.pair_generation.pairs", COUNTER(PAIRS), "pairs", "Made, for joins and restrictions"},
    {"units.unification.bindings", AT(bindings), "bindings", "Made by all elements"},
    {"units.unification.extra_laps", COUNTER(LAPS), "laps", "Times a pair went round again"},
    {"units.unification.unified", VERDICT(UNIFIED), "pairs", "Unified"},
    {"units.unification.clashes", VERDICT(CLASH), "pairs", "Failed on two function symbols"},
    {"units.unification.occurs_failures", VERDICT(OCCURS), "pairs", "Failed the occurs check"},
    {"units.unification.overflows", VERDICT(OVERFLOW), "pairs",
     "Outgrew `ue.string_words` and went to software"},
    {"units.postprocess.words", COUNTER(RESULT_WORDS), "words", "Results, with their ids"},
    {0},
};

static const struct statistic unit_cycles_table[] = {
    {"busy", offsetof(struct unit_cycles, busy), "cycles", "It moved a word"},
    {"starved", offsetof(struct unit_cycles, starved), "cycles",
     "It had nothing to work on, or no part in the job"},
    {"blocked", offsetof(struct unit_cycles, blocked), "cycles",
     "It moved nothing, and had a word that the next unit did not take"},
    {0},
};

static const struct statistic element_table[] = {
    {"bindings", BINDINGS * sizeof(uint64_t), "bindings", "Made by this element"},
    {0},
};

static const struct statistic engine_table[] = {
    {"jobs", offsetof(struct engine_load, jobs), "jobs", "Run by this engine"},
    {"cycles", offsetof(struct engine_load, cycles), "cycles", "Its clock cycles in them"},
    {0},
};

static const char *const part_keys[MACHINE_PARTS] = {"disk", "memory", "engine",
                                                     "control_processor"};

/* For the reference page only, as it is no number. */
static const struct statistic bottleneck_table[] = {
    {"bottleneck", 0, "",
     "`disk`, `memory`, `engine` or `control_processor`: the part whose doubling saves most"},
    {0},
};

const struct statistic_group ue_statistic_groups[] = {
    {"", bottleneck_table},
    {"", ue_statistics_table},
    {"units.UNIT.", unit_cycles_table},
    {"units.element_N.", element_table},
    {"engines.engine_N.", engine_table},
    {0},
};

static struct unit_cycles unit_cycles(const uint64_t *counters, uint64_t cycles)
{
    return (struct unit_cycles){
        .busy = counters[BUSY],
        .blocked = counters[BLOCKED],
        .starved = cycles - counters[BUSY] - counters[BLOCKED],
    };
}

static const uint64_t *element_counters(const uint64_t *counters, uint32_t element)
{
    return &counters[UE_COUNTER_ELEMENTS + element * UE_COUNTERS_PER_ELEMENT];
}

static void set_units(struct ue_statistics *statistics, const struct driver *busiest)
{
    const uint64_t *counters = busiest->counters;
    uint64_t cycles = statistics->cycles = busiest->cycles;
    struct unit_cycles *units = statistics->units;
    units[UNIT_PREPROCESS] = unit_cycles(&counters[UE_COUNTER_PREPROCESS], cycles);
    units[UNIT_SORT] = unit_cycles(&counters[UE_COUNTER_SORT], cycles);
    units[UNIT_PAIR_GENERATION] = unit_cycles(&counters[UE_COUNTER_PAIR_GENERATION], cycles);
    units[UNIT_POSTPROCESS] = unit_cycles(&counters[UE_COUNTER_POSTPROCESS], cycles);

    statistics->has_second_sorter = busiest->parameters->ue.sorters == 2;
    for (int unit = UNIT_PREPROCESS; unit <= UNIT_SORT; unit++) {
        int first = unit == UNIT_SORT ? UE_COUNTER_SORT : UE_COUNTER_PREPROCESS;
        statistics->second_sorter[unit] = unit_cycles(&counters[UE_COUNTERS + first], cycles);
    }

    statistics->memory_wait_cycles = cycles - least_of(cycles, busiest->working_cycles);
    statistics->elements_in_use = busiest->parameters->ue.elements;
    for (uint32_t i = 0; i < statistics->elements_in_use; i++) {
        statistics->elements[i] = unit_cycles(element_counters(counters, i), cycles);
        statistics->bindings += element_counters(statistics->counters, i)[BINDINGS];
        if (i == 0 || statistics->elements[i].busy > units[UNIT_UNIFICATION].busy) {
            units[UNIT_UNIFICATION] = statistics->elements[i];
        }
    }
}

/* Engines overlap, so the time with any job is shared out as all the jobs' time divides. */
static void share_job_time(struct ue_statistics *statistics, struct job_times all, uint64_t job_ns)
{
    uint64_t all_ns = all.setup_ns + all.disk_ns + all.memory_ns + all.engine_ns;
    if (all_ns == 0) {
        return;
    }
    uint64_t setup_ns = (uint64_t)((wide_t)job_ns * all.setup_ns / all_ns);
    uint64_t disk_ns = (uint64_t)((wide_t)job_ns * all.disk_ns / all_ns);
    statistics->setup_ns = setup_ns;
    statistics->time.control_processor_ns += setup_ns;
    statistics->time.disk_ns += disk_ns;
    statistics->time.memory_ns = (uint64_t)((wide_t)job_ns * all.memory_ns / all_ns);
    statistics->time.engine_ns = job_ns - setup_ns - disk_ns - statistics->time.memory_ns;
}

void ue_statistics_add_engines(struct ue_statistics *statistics, const struct driver *drivers,
                               uint64_t job_ns)
{
    const struct driver *busiest = drivers;
    struct job_times all = {0};
    statistics->engine_count = drivers->parameters->ue.engines;
    for (uint32_t i = 0; i < statistics->engine_count; i++) {
        const struct driver *driver = &drivers[i];
        busiest = driver->cycles > busiest->cycles ? driver : busiest;
        statistics->engines[i] = (struct engine_load){driver->jobs, driver->cycles};
        for (int counter = 0; counter < UE_COUNTERS; counter++) {
            statistics->counters[counter] += driver->counters[counter];
        }
        for (int counter = UE_COUNTER_TUPLES; counter <= UE_COUNTER_SORTED_WORDS; counter++) {
            statistics->counters[counter] += driver->counters[UE_COUNTERS + counter];
        }
        all.setup_ns += driver->times.setup_ns;
        all.disk_ns += driver->times.disk_ns;
        all.memory_ns += driver->times.memory_ns;
        all.engine_ns += driver->times.engine_ns;
    }
    set_units(statistics, busiest);
    share_job_time(statistics, all, job_ns);
}

void ue_statistics_add_disks(struct ue_statistics *statistics, const struct disk_system *disks)
{
    for (uint32_t i = 0; i < disks->memory->disk_space.disks; i++) {
        const struct disk *disk = &disks->drives[i].disk;
        uint64_t busy_ns = disk_busy_ns(disk);
        statistics->sectors_written += disks->drives[i].sectors_written;
        if (disk_rotates(disk)) {
            statistics->turns_lost +=
                (uint64_t)llround((double)disks->drives[i].lost_ns / disk_turn_ns(disk));
        }
        statistics->disk.sectors_moved += disk->sectors_moved;
        statistics->disk.seeks += disk->seeks;
        statistics->disk.seek_ns += disk->seek_ns;
        statistics->disk.rotation_ns += disk->rotation_ns;
        statistics->disk.transfer_ns += disk->transfer_ns;
        if (busy_ns > statistics->busiest_disk_ns) {
            statistics->busiest_disk_ns = busy_ns;
        }
    }
}

/* A faster clock may also be faster ports. Then it is the ports that count, if they alone give
 * nearly all of its saving. */
enum machine_part ue_bottleneck(const struct ue_statistics *statistics)
{
    const uint64_t *doubled = statistics->doubled.ns;
    enum machine_part best = MACHINE_DISK;
    for (enum machine_part part = 0; part < MACHINE_PARTS; part++) {
        best = doubled[part] < doubled[best] ? part : best;
    }
    bool is_in_ports = best == MACHINE_ENGINE &&
                       doubled[MACHINE_MEMORY] - doubled[best] < doubled[best] / 10 &&
                       statistics->time.memory_ns > statistics->time.engine_ns;
    return is_in_ports ? MACHINE_MEMORY : best;
}

void ue_statistics_add(json_t *object, const struct ue_statistics *statistics)
{
    json_object_set_new(object, "bottleneck", json_string(part_keys[ue_bottleneck(statistics)]));
    char prefix[PREFIX_SIZE];
    for (int unit = 0; unit < UNIT_COUNT; unit++) {
        snprintf(prefix, sizeof prefix, "units.%s.", ue_unit_names[unit]);
        statistics_add(object, prefix, unit_cycles_table, &statistics->units[unit]);
    }
    for (int unit = UNIT_PREPROCESS; statistics->has_second_sorter && unit <= UNIT_SORT; unit++) {
        snprintf(prefix, sizeof prefix, "units.second_%s.", ue_unit_names[unit]);
        statistics_add(object, prefix, unit_cycles_table, &statistics->second_sorter[unit]);
    }
    for (uint32_t i = 0; i < statistics->elements_in_use; i++) {
        snprintf(prefix, sizeof prefix, "units.element_%" PRIu32 ".", i);
        statistics_add(object, prefix, unit_cycles_table, &statistics->elements[i]);
        statistics_add(object, prefix, element_table, element_counters(statistics->counters, i));
    }
    for (uint32_t i = 0; i < statistics->engine_count; i++) {
        snprintf(prefix, sizeof prefix, "engines.engine_%" PRIu32 ".", i);
        statistics_add(object, prefix, engine_table, &statistics->engines[i]);
    }
    statistics_add(object, "", ue_statistics_table, statistics);
}
