#include "clare/retrieval.h"

#include <inttypes.h>

#include "bridge/kernel.h"

/* One selection's progress through its file. */
struct scan {
    struct retrieval *retrieval;
    const struct clause_file *file;
    size_t next_word, next_long_clause;
    struct error *error;
};

void retrieval_open(struct retrieval *retrieval, const struct engine_setup *setup,
                    const struct microprogram *program)
{
    *retrieval = (struct retrieval){
        .setup = *setup,
        .bus = vme_bus_new(setup->parameters, setup->supervisor->waveform),
        .disk = disk_stream_new(setup->parameters),
        .fs2 = {.bus = &retrieval->bus,
                .disk = &retrieval->disk,
                .supervisor = setup->supervisor,
                .program = program,
                .model_level = microprogram_level(program)},
        .unification = full_unification_new(),
    };
}

void retrieval_forget(struct retrieval *retrieval, const struct predicate *predicate)
{
    for (size_t i = 0; i < retrieval->files.count; i++) {
        if (!predicate || i == predicate->functor) {
            clause_file_free(retrieval->files.items[i]);
            retrieval->files.items[i] = NULL;
        }
    }
}

void retrieval_close(struct retrieval *retrieval)
{
    retrieval_forget(retrieval, NULL);
    VECTOR_FREE(retrieval->files);
    full_unification_free(&retrieval->unification);
    vme_bus_free(&retrieval->bus);
}

static const struct clause_file *file_of(struct retrieval *retrieval,
                                         const struct predicate *predicate, struct error *error)
{
    if (predicate->clauses.count > PIF_MAX_CLAUSES) {
        error_set(error, STATUS_LIMIT,
                  "the predicate passes CLARE's limit of %" PRIu32 " clauses in a file",
                  PIF_MAX_CLAUSES);
        return NULL;
    }
    while (retrieval->files.count <= predicate->functor) {
        VECTOR_PUSH(retrieval->files, NULL);
    }
    struct clause_file **file = &retrieval->files.items[predicate->functor];
    if (!*file) {
        *file = clause_file_new(retrieval->setup.symbols, predicate, retrieval->next_sector);
        retrieval->next_sector += (*file)->record_sectors + (*file)->long_clause_sectors;
    }
    const struct disk *disk = &retrieval->disk.disk;
    if (retrieval->disk.is_present && retrieval->next_sector > disk_sectors(disk)) {
        error_set(error, STATUS_LIMIT,
                  "the clause files do not fit the %" PRIu64
                  " sectors of the simulated %s; choose another disk.model",
                  disk_sectors(disk), disk->name);
        return NULL;
    }
    return *file;
}

/* Lets the host's time pass until the clock edge at or after `until_ns`. */
static bool spend(struct scan *scan, uint64_t until_ns, uint64_t *account_ns)
{
    struct retrieval *retrieval = scan->retrieval;
    uint64_t start_ns = retrieval->bus.now_ns;
    vme_skip_to(&retrieval->bus, until_ns);
    *account_ns += retrieval->bus.now_ns - start_ns;
    kernel_sleep_until(retrieval->bus.now_ns);
    return supervisor_poll(retrieval->setup.supervisor, retrieval->bus.now_ns, scan->error);
}

/* Charges for the symbols handled since the last charge, and for starting `transfers`. */
static bool charge_host(struct scan *scan, uint64_t transfers)
{
    struct retrieval *retrieval = scan->retrieval;
    const struct clare_parameters *clare = &retrieval->setup.parameters->clare;
    uint64_t instructions = retrieval->unification.symbols * clare->symbol_instructions +
                            transfers * clare->search_instructions;
    retrieval->unification.symbols = 0;
    retrieval->counts.instructions += instructions;
    return spend(scan, retrieval->bus.now_ns + instructions * clare->instruction_ns,
                 &retrieval->counts.compute_ns);
}

bool retrieval_charge(struct retrieval *retrieval, uint64_t symbols, struct error *error)
{
    retrieval->unification.symbols += symbols;
    return charge_host(&(struct scan){retrieval, .error = error}, 0);
}

static bool read_long_clauses(struct scan *scan)
{
    const struct clause_file *file = scan->file;
    struct retrieval *retrieval = scan->retrieval;
    if (file->long_clause_sectors == 0 || !retrieval->disk.is_present) {
        return true;
    }
    if (!charge_host(scan, 1)) {
        return false;
    }
    uint64_t first = file->first_sector + file->record_sectors;
    uint64_t time_ns = retrieval->bus.now_ns;
    for (uint64_t i = 0; i < file->long_clause_sectors; i++) {
        time_ns = disk_read(&retrieval->disk.disk, first + i, time_ns);
    }
    return spend(scan, time_ns, &retrieval->counts.disk_ns);
}

/* No filter sees a long clause, so each is a candidate, in its place in clause order. */
static bool try_long_clauses_before(struct scan *scan, uint32_t limit)
{
    const struct clause_file *file = scan->file;
    struct full_unification *unification = &scan->retrieval->unification;
    while (scan->next_long_clause < file->long_clauses.count &&
           file->long_clauses.items[scan->next_long_clause] < limit) {
        uint32_t number = file->long_clauses.items[scan->next_long_clause++];
        const struct cell *clause = file->predicate->clauses.items[number].term;
        unification->clause.count = 0;
        cells_append(&unification->clause, clause, clause->size);
        scan->retrieval->counts.long_clauses++;
        if (!full_unification_try(unification, number, scan->error) || !charge_host(scan, 0)) {
            return false;
        }
    }
    return true;
}

static bool try_hit(struct scan *scan, uint32_t hit)
{
    struct retrieval *retrieval = scan->retrieval;
    uint32_t record[CLARE_RECORD_WORDS];
    if (!fs2_read_hit(&retrieval->fs2, hit, record, scan->error) ||
        !try_long_clauses_before(scan, pif_content(record[0]))) {
        return false;
    }
    pif_decode_clause(retrieval->setup.symbols, scan->file->predicate->functor, record,
                      &retrieval->unification.clause);
    return full_unification_try(&retrieval->unification, pif_content(record[0]), scan->error);
}

static bool search_once(struct scan *scan)
{
    uint32_t hits = 0;
    bool ok =
        charge_host(scan, 1) && fs2_search(&scan->retrieval->fs2, scan->file, &scan->next_word,
                                           scan->file->words.count, &hits, scan->error);
    for (uint32_t hit = 0; ok && hit < hits; hit++) {
        ok = try_hit(scan, hit);
    }
    return ok;
}

bool retrieval_select(struct retrieval *retrieval, const struct goal *goal, struct answer_sink sink,
                      struct error *error)
{
    struct scan scan = {retrieval, file_of(retrieval, goal->predicate, error), .error = error};
    full_unification_begin(&retrieval->unification, goal->term, sink);
    if (!scan.file || !charge_host(&scan, 0) || !read_long_clauses(&scan)) {
        return false;
    }
    fs2_set_query(&retrieval->fs2, retrieval->setup.symbols, goal->term);
    disk_stream_open(&retrieval->disk, scan.file->first_sector);
    bool ok = true;
    while (ok && scan.next_word < scan.file->words.count) {
        ok = search_once(&scan);
    }
    return ok && try_long_clauses_before(&scan, UINT32_MAX) && charge_host(&scan, 0);
}
