#include "sim/clare/fs2_driver.h"

#include <inttypes.h>

#include "models/clare/filter_model.h"
#include "models/support/figures.h"

/* One transfer from the disk into the window. */
struct transfer {
    struct fs2_driver *driver;
    struct disk_controller controller;
    const uint32_t *record; /* the next to get a verdict */
    uint64_t undecided_cycles;
};

static void set_mode(struct fs2_driver *driver, uint32_t mode)
{
    vme_write(driver->bus, CLARE_WINDOW_CONTROL, CLARE_CONTROL_FS2 | mode);
}

static void load_microprogram(struct fs2_driver *driver)
{
    const struct microprogram *program = driver->program;
    set_mode(driver, CLARE_MODE_MICROPROGRAM);
    for (uint32_t i = 0; i < 2 * program->count; i++) {
        vme_write(driver->bus, CLARE_WINDOW_STORE + i,
                  (uint32_t)(program->words[i / 2] >> (i % 2 * 32)));
    }
    for (uint32_t table = 0; table < program->tables; table++) {
        for (uint32_t pair = 0; pair < CLARE_KINDS * CLARE_KINDS; pair++) {
            uint32_t entry = map_entry(pair / CLARE_KINDS, pair % CLARE_KINDS);
            vme_write(driver->bus, CLARE_WINDOW_MAP + table * CLARE_MAP_ENTRIES + entry,
                      program->map[table][entry]);
        }
    }
}

uint64_t fs2_load_ns(const struct fs2_driver *driver)
{
    const struct clare_parameters *clare = &driver->bus->parameters->clare;
    uint64_t words =
        2 * driver->program->count + driver->program->tables * CLARE_KINDS * CLARE_KINDS;
    return driver->is_programmed ? 0 : words * clare->bus_clocks * clare->clock_ns;
}

void fs2_set_query(struct fs2_driver *driver, const struct cell *goal, struct disk_stream *source)
{
    driver->disk = source;
    if (!driver->is_programmed) {
        vme_power_up(driver->bus);
        load_microprogram(driver);
        driver->is_programmed = true;
    }
    uint32_t count = pif_encode_query(driver->symbols, goal, driver->query);
    set_mode(driver, CLARE_MODE_SET_QUERY);
    for (uint32_t i = 0; i < count; i++) {
        vme_write(driver->bus, CLARE_WINDOW_QUERY + i, driver->query[i]);
    }
}

static const struct clause *clause_in_hand(const struct transfer *transfer)
{
    return &transfer->controller.file->predicate->clauses.items[pif_content(*transfer->record)];
}

static bool note_verdict(struct fs2_driver *driver, struct transfer *transfer, struct error *error)
{
    const struct vme_bus *bus = driver->bus;
    if (transfer->record >= transfer->controller.file->words.items + transfer->controller.next ||
        driver->accepted_count == CLARE_MAX_HITS) {
        return error_set(error, STATUS_CHECK_FAILED,
                         "FS2 gave a verdict at %" PRIu64 " ns, when none was due", bus->now_ns);
    }
    if (driver->model_level &&
        filter_passes(driver->model_level, driver->query, transfer->record) != bus->out.accepted) {
        const struct clause *clause = clause_in_hand(transfer);
        return error_set(error, STATUS_CHECK_FAILED,
                         "FS2 %s the clause at %s:%" PRIu32 " at %" PRIu64
                         " ns, but the model of level %" PRIu32 " does not",
                         bus->out.accepted ? "accepted" : "rejected", clause->file, clause->line,
                         bus->now_ns, driver->model_level);
    }
    if (bus->out.accepted) {
        driver->accepted[driver->accepted_count++] = transfer->record;
    }
    driver->counts.verdicts_checked += driver->model_level != 0;
    vme_note_judged(driver->bus, transfer->record, pif_record_words(*transfer->record));
    transfer->record += pif_record_words(*transfer->record);
    transfer->undecided_cycles = 0;
    return true;
}

static bool report_hang(const struct fs2_driver *driver, const struct transfer *transfer,
                        struct error *error)
{
    const struct microprogram *program = driver->program;
    uint32_t address = driver->bus->out.micro_address;
    const struct clause *clause = clause_in_hand(transfer);
    error_set(error, STATUS_CHECK_FAILED,
              "FS2 has hung: no verdict on the clause at %s:%" PRIu32 " in the %s before %" PRIu64
              " ns (sim.watchdog_cycles)",
              clause->file, clause->line, figure_of(transfer->undecided_cycles, "cycle").text,
              driver->bus->now_ns);
    if (address < program->count) {
        error_add_note(error, "%s:%" PRIu32 ": the microprogram is here", program->name,
                       program->lines[address]);
    } else {
        error_add_note(error, "%s: the microprogram is past its end, at address 0x%03" PRIx32,
                       program->name, address);
    }
    return false;
}

static bool check_clock(void *check_context, struct error *error)
{
    struct transfer *transfer = check_context;
    struct fs2_driver *driver = transfer->driver;
    const struct vme_bus *bus = driver->bus;
    if (bus->out.judged) {
        return note_verdict(driver, transfer, error);
    }
    transfer->undecided_cycles += (bus->out.status & CLARE_STATUS_BUSY) != 0;
    return transfer->undecided_cycles <= bus->sim.watchdog_cycles ||
           report_hang(driver, transfer, error);
}

/* The host learns from the registers alone how far the search got. */
static void read_outcome(struct fs2_driver *driver, const struct transfer *transfer, size_t *next,
                         uint32_t *hits)
{
    struct search_outcome outcome = vme_end_search(driver->bus, CLARE_CONTROL_FS2);
    *hits = outcome.hits;

    size_t first = *next;
    for (uint32_t i = 0; i < outcome.judged && *next < transfer->controller.end; i++) {
        *next += pif_record_words(transfer->controller.file->words.items[*next]);
    }
    struct fs2_counts *counts = &driver->counts;
    counts->searches++;
    counts->clauses += outcome.judged;
    counts->bytes += (*next - first) * PIF_WORD_BYTES;
    if (*next < transfer->controller.end) {
        ++*(outcome.is_full ? &counts->full_stops : &counts->overruns);
    }
}

bool fs2_search(struct fs2_driver *driver, const struct clause_file *file, size_t *next,
                uint32_t *hits, struct error *error)
{
    const uint32_t *first = file->words.items + *next;
    struct transfer transfer = {driver, .record = first};
    transfer.controller = (struct disk_controller){PART_FS2,
                                                   driver->bus,
                                                   driver->disk,
                                                   driver->supervisor,
                                                   file,
                                                   *next,
                                                   file->words.count,
                                                   .check_clock = check_clock,
                                                   .check_context = &transfer};
    driver->accepted_count = 0;
    set_mode(driver, CLARE_MODE_SEARCH);
    if (!disk_controller_run(&transfer.controller, error)) {
        return false;
    }
    read_outcome(driver, &transfer, next, hits);
    return (transfer.record > first && transfer.record == file->words.items + *next &&
            *hits == driver->accepted_count) ||
           error_set(error, STATUS_CHECK_FAILED,
                     "FS2's registers do not agree with the verdicts that it gave, at %" PRIu64
                     " ns",
                     driver->bus->now_ns);
}

bool fs2_read_hit(struct fs2_driver *driver, uint32_t hit, uint32_t record[CLARE_RECORD_WORDS],
                  struct error *error)
{
    struct vme_bus *bus = driver->bus;
    uint32_t slot = vme_read(bus, CLARE_WINDOW_HIT_SLOTS + hit);
    uint32_t address = CLARE_WINDOW_RESULTS + slot * CLARE_RECORD_WORDS;
    record[0] = vme_read(bus, address);
    bool is_intact = record[0] == driver->accepted[hit][0];
    for (uint32_t i = 1; is_intact && i < pif_record_words(record[0]); i++) {
        record[i] = vme_read(bus, address + i);
        is_intact = record[i] == driver->accepted[hit][i];
    }
    return is_intact || error_set(error, STATUS_CHECK_FAILED,
                                  "slot %" PRIu32 " of the Result Memory does not hold the clause "
                                  "that FS2 accepted, at %" PRIu64 " ns",
                                  slot, bus->now_ns);
}
