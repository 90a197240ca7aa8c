#include "sim/clare/fs1_driver.h"

#include <inttypes.h>

/* One pass of the index through FS1. */
struct index_scan {
    struct fs1_driver *driver;
    const struct stored_predicate *stored;
    struct disk_controller controller;
    size_t entry; /* the word at which the next to get a verdict starts */
    uint64_t undecided_cycles;
};

/* In bytes a clock, as FS1's register holds it. */
static uint32_t rate_of(const struct clare_settings *parameters)
{
    const uint64_t whole = UINT64_C(1) << CLARE_FS1_RATE_BITS;
    uint64_t rate = whole * parameters->fs1.kilobytes_per_s * parameters->clare.clock_ns / 1000000;
    return (uint32_t)(rate < whole ? rate : whole);
}

void fs1_set_query(struct fs1_driver *driver, const struct cell *goal, struct disk_stream *source)
{
    driver->disk = source;
    struct vme_bus *bus = driver->bus;
    const struct fs1_parameters *scheme = &bus->parameters->fs1;
    codeword_encode_query(scheme, goal, &driver->query);
    driver->address = 0;
    vme_power_up(bus);
    vme_write(bus, CLARE_WINDOW_CONTROL, CLARE_MODE_SET_QUERY);
    vme_write(bus, CLARE_WINDOW_FS1_WIDTH, codeword_words(scheme));
    vme_write(bus, CLARE_WINDOW_FS1_RATE, rate_of(bus->parameters));
    for (uint32_t node = 0; node < CLARE_FS1_NODES; node++) {
        for (uint32_t i = 0; i < codeword_words(scheme); i++) {
            vme_write(bus, CLARE_WINDOW_QUERY + node * CLARE_FS1_CODEWORD_WORDS + i,
                      driver->query.bits[node][i]);
        }
    }
}

static bool note_verdict(struct index_scan *scan, struct error *error)
{
    struct fs1_driver *driver = scan->driver;
    const struct vme_bus *bus = driver->bus;
    const struct fs1_parameters *scheme = &bus->parameters->fs1;
    if (scan->entry + entry_words(scheme) > scan->controller.next ||
        driver->accepted_count == CLARE_FS1_HITS) {
        return error_set(error, STATUS_CHECK_FAILED,
                         "FS1 gave a verdict at %" PRIu64 " ns, when none was due", bus->now_ns);
    }
    const struct clause_file *file = scan->stored->file;
    uint32_t header = file->words.items[driver->address];
    if (codeword_passes(scheme, &driver->query, scan->stored->index.items + scan->entry) !=
        bus->out.accepted) {
        const struct clause *clause = &file->predicate->clauses.items[pif_content(header)];
        return error_set(
            error, STATUS_CHECK_FAILED,
            "FS1 %s the clause at %s:%" PRIu32 " at %" PRIu64 " ns, but its model does not",
            bus->out.accepted ? "accepted" : "rejected", clause->file, clause->line, bus->now_ns);
    }
    if (bus->out.accepted) {
        driver->accepted[driver->accepted_count++] = driver->address;
    }
    vme_note_judged(driver->bus, scan->stored->index.items + scan->entry, entry_words(scheme));
    driver->address += pif_record_words(header);
    scan->entry += entry_words(scheme);
    scan->undecided_cycles = 0;
    return true;
}

static bool check_clock(void *check_context, struct error *error)
{
    struct index_scan *scan = check_context;
    const struct vme_bus *bus = scan->driver->bus;
    bool is_busy = bus->out.status & CLARE_STATUS_BUSY;
    scan->driver->counts.busy += is_busy;
    scan->undecided_cycles += is_busy;
    if (bus->out.judged) {
        return note_verdict(scan, error);
    }
    return scan->undecided_cycles <= bus->sim.watchdog_cycles ||
           error_set(error, STATUS_CHECK_FAILED,
                     "FS1 has hung: no verdict in the %" PRIu64 " cycles before %" PRIu64
                     " ns (sim.watchdog_cycles)",
                     scan->undecided_cycles, bus->now_ns);
}

/* The host learns from the window alone how far the search got. False if that is not what FS1 was
 * seen to do. */
static bool read_outcome(const struct index_scan *scan, size_t *next, word_vector *addresses)
{
    struct fs1_driver *driver = scan->driver;
    struct vme_bus *bus = driver->bus;
    struct search_outcome outcome = vme_end_search(bus, 0);
    size_t words = (size_t)outcome.judged * entry_words(&bus->parameters->fs1);
    *next += words;
    bool agrees = words > 0 && *next == scan->entry && outcome.hits == driver->accepted_count;
    for (uint32_t hit = 0; agrees && hit < outcome.hits; hit++) {
        uint32_t address = vme_read(bus, CLARE_WINDOW_FS1_RESULTS + hit);
        VECTOR_PUSH(*addresses, address);
        agrees = address == driver->accepted[hit];
    }
    struct fs1_counts *counts = &driver->counts;
    counts->searches++;
    counts->entries += outcome.judged;
    counts->bytes += words * PIF_WORD_BYTES;
    counts->passed += outcome.hits;
    if (*next < scan->controller.end) {
        ++*(outcome.is_full ? &counts->full_stops : &counts->overruns);
    }
    return agrees;
}

bool fs1_search(struct fs1_driver *driver, const struct stored_predicate *stored, size_t *next,
                word_vector *addresses, struct error *error)
{
    struct vme_bus *bus = driver->bus;
    struct clause_file index = {.words = stored->index};
    struct index_scan scan = {driver, stored, .entry = *next};
    scan.controller = (struct disk_controller){PART_FS1,
                                               bus,
                                               driver->disk,
                                               driver->supervisor,
                                               &index,
                                               *next,
                                               index.words.count,
                                               .check_clock = check_clock,
                                               .check_context = &scan};
    driver->accepted_count = 0;
    vme_write(bus, CLARE_WINDOW_CONTROL, CLARE_MODE_SEARCH);
    uint64_t first_cycle = bus->cycles;
    if (!disk_controller_run(&scan.controller, error)) {
        return false;
    }
    driver->counts.search_cycles += bus->cycles - first_cycle;
    return read_outcome(&scan, next, addresses) ||
           error_set(error, STATUS_CHECK_FAILED,
                     "FS1's results do not agree with the verdicts that it gave, at %" PRIu64 " ns",
                     bus->now_ns);
}
