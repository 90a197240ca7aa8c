#include "clare/retrieval.h"

#include "clare/host_work.h"

enum {
    FULL_LEVEL = 3,
    CHARGE_INTERVAL = 256, /* records unified between two meetings with the kernel */
};

/* One selection's progress through its predicate. */
struct scan {
    struct retrieval *retrieval;
    const struct stored_predicate *stored;
    const struct cell *goal;
    struct disk_stream *source;
    enum search_mode mode;
    size_t next_long_clause;
    struct error *error;
};

void retrieval_open(struct retrieval *retrieval, const struct engine_setup *setup,
                    const struct microprogram *program)
{
    *retrieval = (struct retrieval){
        .setup = *setup,
        .bus = vme_bus_new(setup->parameters,
                           instruments_watch_clare(setup->supervisor->instruments, program)),
        .disk = disk_stream_new(setup->parameters),
        .fs1 = {.bus = &retrieval->bus, .supervisor = setup->supervisor},
        .fs2 = {.bus = &retrieval->bus,
                .supervisor = setup->supervisor,
                .program = program,
                .model_level = microprogram_level(program)},
        .unification = full_unification_new(),
        .catalogue = {setup->parameters, setup->symbols},
    };
}

void retrieval_close(struct retrieval *retrieval)
{
    catalogue_free(&retrieval->catalogue);
    full_unification_free(&retrieval->unification);
    vme_bus_free(&retrieval->bus);
}

/* The estimates know only the stock microcode, and whoever loads another wants to see it run. */
static enum search_mode wanted_mode(const struct retrieval *retrieval)
{
    const struct clare_parameters *clare = &retrieval->setup.parameters->clare;
    bool is_stock = !retrieval->setup.microcode && clare->level == FULL_LEVEL;
    return clare->mode == SEARCH_AUTO && !is_stock ? SEARCH_FS2 : clare->mode;
}

/* The more selections there have been, the more are likely to share the microcode's loading. */
static struct machine_state machine_state(const struct retrieval *retrieval)
{
    uint64_t sharers = 1;
    for (enum search_mode mode = SEARCH_SOFTWARE; mode < SEARCH_MODES; mode++) {
        sharers += retrieval->counts.selections[mode];
    }
    return (struct machine_state){retrieval->setup.parameters, &retrieval->disk.disk,
                                  retrieval->bus.now_ns, fs2_load_ns(&retrieval->fs2) / sharers};
}

bool retrieval_plan(struct retrieval *retrieval, const struct goal *goal, struct search_plan *plan,
                    struct error *error)
{
    const struct stored_predicate *stored =
        catalogue_find(&retrieval->catalogue, goal->predicate, error);
    if (!stored) {
        return false;
    }
    struct machine_state machine = machine_state(retrieval);
    *plan = search_plan_for(&machine, stored, goal->term, wanted_mode(retrieval));
    host_handle(retrieval, goal->term->size);
    return true;
}

/* No filter sees a long clause, so each is a candidate, in its place in clause order. */
static bool try_long_clauses_before(struct scan *scan, uint32_t limit)
{
    const struct clause_file *file = scan->stored->file;
    struct full_unification *unification = &scan->retrieval->unification;
    while (scan->next_long_clause < file->long_clauses.count &&
           file->long_clauses.items[scan->next_long_clause] < limit) {
        uint32_t number = file->long_clauses.items[scan->next_long_clause++];
        const struct cell *clause = file->predicate->clauses.items[number].term;
        unification->clause.count = 0;
        cells_append(&unification->clause, clause, clause->size);
        scan->retrieval->counts.long_clauses++;
        if (!full_unification_try(unification, number, scan->error) ||
            !host_compute(scan->retrieval, 0, scan->error)) {
            return false;
        }
    }
    return true;
}

static bool try_record(struct scan *scan, const uint32_t *record)
{
    struct retrieval *retrieval = scan->retrieval;
    if (!try_long_clauses_before(scan, pif_content(record[0]))) {
        return false;
    }
    pif_decode_clause(retrieval->setup.symbols, scan->stored->file->predicate->functor, record,
                      &retrieval->unification.clause);
    return full_unification_try(&retrieval->unification, pif_content(record[0]), scan->error);
}

/* `records` is the predicate's file or an excerpt of it, here and below. */
static bool search_in_host(struct scan *scan, const struct clause_file *records)
{
    const struct stored_predicate *stored = scan->stored;
    bool ok =
        !stored->is_on_disk ||
        host_gather(scan->retrieval, stored->extents[PART_RECORDS].first, records, scan->error);
    for (size_t word = 0, tried = 1; ok && word < records->words.count; tried++) {
        ok = try_record(scan, records->words.items + word) &&
             (tried % CHARGE_INTERVAL != 0 || host_compute(scan->retrieval, 0, scan->error));
        word += pif_record_words(records->words.items[word]);
    }
    return ok;
}

static bool search_with_fs2(struct scan *scan, const struct clause_file *records)
{
    struct retrieval *retrieval = scan->retrieval;
    struct fs2_driver *fs2 = &retrieval->fs2;
    fs2->disk = scan->source;
    fs2_set_query(fs2, retrieval->setup.symbols, scan->goal);
    disk_stream_open(scan->source, scan->stored->extents[PART_RECORDS].first);
    bool ok = true;
    for (size_t next = 0; ok && next < records->words.count;) {
        uint32_t hits = 0;
        ok = host_start(retrieval, scan->error) &&
             fs2_search(fs2, records, &next, records->words.count, &hits, scan->error);
        for (uint32_t hit = 0; ok && hit < hits; hit++) {
            uint32_t record[CLARE_RECORD_WORDS];
            ok = fs2_read_hit(fs2, hit, record, scan->error) && try_record(scan, record);
        }
    }
    return ok;
}

static bool scan_index(struct scan *scan, word_vector *addresses)
{
    struct retrieval *retrieval = scan->retrieval;
    host_handle(retrieval, scan->goal->size);
    bool ok = host_compute(retrieval, 0, scan->error);
    retrieval->fs1.disk = scan->source;
    fs1_set_query(&retrieval->fs1, scan->goal);
    disk_stream_open(scan->source, scan->stored->extents[PART_INDEX].first);
    for (size_t next = 0; ok && next < scan->stored->index.count;) {
        size_t listed = addresses->count;
        ok = host_start(retrieval, scan->error) &&
             fs1_search(&retrieval->fs1, scan->stored, &next, addresses, scan->error);
        host_handle(retrieval, addresses->count - listed);
    }
    return ok;
}

static bool search_records(struct scan *scan, const struct clause_file *records)
{
    return scan->mode == SEARCH_FS2 || scan->mode == SEARCH_BOTH ? search_with_fs2(scan, records)
                                                                 : search_in_host(scan, records);
}

/* With FS1's addresses in hand, `auto` knows more than it did, and chooses the rest anew. */
static bool search_hits(struct scan *scan, const word_vector *addresses)
{
    struct retrieval *retrieval = scan->retrieval;
    if (wanted_mode(retrieval) == SEARCH_AUTO) {
        host_handle(retrieval, scan->goal->size);
        if (!host_compute(retrieval, 0, scan->error)) {
            return false;
        }
        struct machine_state machine = machine_state(retrieval);
        scan->mode = search_plan_after_fs1(&machine, scan->stored, scan->goal, addresses);
    }
    struct clause_file *excerpt = clause_file_excerpt(scan->stored->file, addresses);
    bool ok = search_records(scan, excerpt);
    clause_file_free(excerpt);
    return ok;
}

static bool search(struct scan *scan)
{
    word_vector addresses = {0};
    bool ok = scan->mode == SEARCH_SOFTWARE || scan->mode == SEARCH_FS2
                  ? search_records(scan, scan->stored->file)
                  : scan_index(scan, &addresses) &&
                        (addresses.count == 0 || search_hits(scan, &addresses));
    scan->retrieval->counts.selections[scan->mode]++;
    VECTOR_FREE(addresses);
    return ok;
}

bool retrieval_select(struct retrieval *retrieval, const struct goal *goal, struct answer_sink sink,
                      struct error *error)
{
    const struct stored_predicate *stored =
        catalogue_find(&retrieval->catalogue, goal->predicate, error);
    struct search_plan plan = {.mode = wanted_mode(retrieval)};
    if (!stored || (plan.mode == SEARCH_AUTO && !retrieval_plan(retrieval, goal, &plan, error))) {
        return false;
    }
    struct disk_stream *source = stored->is_on_disk ? &retrieval->disk : &retrieval->memory;
    struct scan scan = {retrieval, stored, goal->term, source, plan.mode, .error = error};
    instruments_note_selection(retrieval->setup.supervisor->instruments,
                               &(struct selection_start){retrieval->bus.now_ns, goal->term,
                                                         stored->file,
                                                         search_mode_names[plan.mode]});
    full_unification_begin(&retrieval->unification, goal->term, sink);
    return host_compute(retrieval, 0, error) &&
           (!stored->is_on_disk ||
            host_transfer(retrieval, stored_part(stored, PART_LONG_CLAUSES), error)) &&
           search(&scan) && try_long_clauses_before(&scan, UINT32_MAX) &&
           host_compute(retrieval, 0, error);
}
