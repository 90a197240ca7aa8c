#include "clare/fs2_driver.h"

#include <inttypes.h>

#include "clare/filter_model.h"
#include "output/figures.h"

enum {
    POLL_CLOCKS = 1 << 14, /* a few milliseconds of the host's time */
};

/* One transfer from the disk into the window. */
struct transfer {
    const struct clause_file *file;
    size_t next, end;       /* words of the file */
    uint64_t due_ns;        /* when the next one can be sent */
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

void fs2_set_query(struct fs2_driver *driver, const struct symbols *symbols,
                   const struct cell *goal)
{
    if (!driver->is_programmed) {
        vme_reset(driver->bus);
        load_microprogram(driver);
        driver->is_programmed = true;
    }
    uint32_t count = pif_encode_query(symbols, goal, driver->query);
    set_mode(driver, CLARE_MODE_SET_QUERY);
    for (uint32_t i = 0; i < count; i++) {
        vme_write(driver->bus, CLARE_WINDOW_QUERY + i, driver->query[i]);
    }
}

static const struct clause *clause_in_hand(const struct transfer *transfer)
{
    return &transfer->file->predicate->clauses.items[pif_content(*transfer->record)];
}

static bool note_verdict(struct fs2_driver *driver, struct transfer *transfer, struct error *error)
{
    const struct vme_bus *bus = driver->bus;
    if (transfer->record >= transfer->file->words.items + transfer->next ||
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

/* Before each clock. */
static bool watch(struct fs2_driver *driver, struct transfer *transfer, struct error *error)
{
    const struct vme_bus *bus = driver->bus;
    if (bus->out.judged) {
        return note_verdict(driver, transfer, error);
    }
    transfer->undecided_cycles += (bus->out.status & CLARE_STATUS_BUSY) != 0;
    return transfer->undecided_cycles <= bus->parameters->sim.watchdog_cycles ||
           report_hang(driver, transfer, error);
}

static void await_word(struct fs2_driver *driver, struct transfer *transfer)
{
    const struct vme_bus *bus = driver->bus;
    const struct clare_parameters *clare = &bus->parameters->clare;
    if (transfer->next < transfer->end) {
        uint64_t read_ns = disk_stream_word(driver->disk, transfer->next, bus->now_ns);
        uint64_t bus_ns = bus->now_ns + (uint64_t)(clare->bus_clocks - 1) * clare->clock_ns;
        transfer->due_ns = read_ns > bus_ns ? read_ns : bus_ns;
    }
}

/* One clock, after any in which FS2 would only poll. Memory can wait for room; a disk cannot. */
static void offer_word(struct fs2_driver *driver, struct transfer *transfer)
{
    struct vme_bus *bus = driver->bus;
    if (bus->out.polling && !bus->parameters->sim.lockstep) {
        bus->cycles += vme_skip_to(bus, transfer->due_ns);
    }
    bool sends = bus->now_ns >= transfer->due_ns && (driver->disk->is_present || bus->out.has_room);
    vme_clock(bus, (struct clare_inputs){.write = sends,
                                         .address = CLARE_WINDOW_DATA,
                                         .data = transfer->file->words.items[transfer->next]});
    if (sends) {
        transfer->next++;
        await_word(driver, transfer);
    }
}

static bool run_transfer(struct fs2_driver *driver, struct transfer *transfer, struct error *error)
{
    struct vme_bus *bus = driver->bus;
    await_word(driver, transfer);
    for (uint64_t clocks = 1;; clocks++) {
        bool has_ended = transfer->next == transfer->end ||
                         (bus->out.status & (CLARE_STATUS_FULL | CLARE_STATUS_OVERRUN));
        if (has_ended && !(bus->out.status & CLARE_STATUS_BUSY)) {
            return true;
        }
        if (!watch(driver, transfer, error)) {
            return false;
        }
        if (has_ended) {
            vme_clock(bus, (struct clare_inputs){0});
        } else {
            offer_word(driver, transfer);
        }
        if (bus->out.broke_assertion) {
            return error_set(error, STATUS_CHECK_FAILED,
                             "FS2 broke the assertion above at %" PRIu64 " ns", bus->now_ns);
        }
        if (clocks % POLL_CLOCKS == 0 && !supervisor_poll(driver->supervisor, bus->now_ns, error)) {
            return false;
        }
    }
}

/* The host learns from the registers alone how far the search got. */
static void read_outcome(struct fs2_driver *driver, const struct transfer *transfer, size_t *next,
                         uint32_t *hits)
{
    struct vme_bus *bus = driver->bus;
    bool matched = vme_read(bus, CLARE_WINDOW_CONTROL) & CLARE_CONTROL_MATCH;
    uint32_t status = vme_read(bus, CLARE_WINDOW_STATUS);
    uint32_t judged = vme_read(bus, CLARE_WINDOW_JUDGED);
    set_mode(driver, CLARE_MODE_READ_RESULT);
    *hits = matched ? vme_read(bus, CLARE_WINDOW_HITS) : 0;

    size_t first = *next;
    for (uint32_t i = 0; i < judged && *next < transfer->end; i++) {
        *next += pif_record_words(transfer->file->words.items[*next]);
    }
    struct fs2_counts *counts = &driver->counts;
    counts->searches++;
    counts->clauses += judged;
    counts->bytes += (*next - first) * PIF_WORD_BYTES;
    if (*next < transfer->end) {
        ++*(status & CLARE_STATUS_FULL ? &counts->full_stops : &counts->overruns);
    }
}

bool fs2_search(struct fs2_driver *driver, const struct clause_file *file, size_t *next, size_t end,
                uint32_t *hits, struct error *error)
{
    const uint32_t *first = file->words.items + *next;
    struct transfer transfer = {.file = file, .next = *next, .end = end, .record = first};
    driver->accepted_count = 0;
    set_mode(driver, CLARE_MODE_SEARCH);
    bool ok = run_transfer(driver, &transfer, error);
    disk_stream_stop(driver->disk);
    if (!ok) {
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
