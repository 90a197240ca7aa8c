#include "models/clare/retrieval.h"

enum {
    FULL_LEVEL = 3,
    CHARGE_INTERVAL = 256, /* records unified between two meetings with the kernel */
};

/* One selection's progress through its predicate. */
struct scan {
    struct clare_host *host;
    const struct stored_predicate *stored;
    const struct cell *goal;
    struct disk_stream *source;
    enum search_mode mode;
    struct answer_sink sink;
    size_t next_long_clause;
    struct error *error;
};

/* The estimates know only the stock microcode, and whoever loads another wants to see it run. */
static enum search_mode wanted_mode(const struct clare_host *host)
{
    const struct clare_parameters *clare = &host->parameters->clare;
    bool is_stock = !host->has_own_microcode && clare->level == FULL_LEVEL;
    return clare->mode == SEARCH_AUTO && !is_stock ? SEARCH_FS2 : clare->mode;
}

/* The more selections there have been, the more are likely to share the microcode's loading. */
static struct machine_state machine_state(const struct clare_host *host)
{
    uint64_t sharers = 1;
    for (enum search_mode mode = SEARCH_SOFTWARE; mode < SEARCH_MODES; mode++) {
        sharers += host->counts.selections[mode];
    }
    return (struct machine_state){host->parameters, &host->disk.disk, host_now_ns(host),
                                  host->machine.fs2_load_ns(host->machine.fs2) / sharers};
}

bool retrieval_plan(struct clare_host *host, const struct goal *goal, struct search_plan *plan,
                    struct error *error)
{
    const struct stored_predicate *stored =
        catalogue_find(&host->catalogue, goal->predicate, error);
    if (!stored) {
        return false;
    }
    struct machine_state machine = machine_state(host);
    *plan = search_plan_for(&machine, stored, goal->term, wanted_mode(host));
    host->pending_symbols += goal->term->size;
    return true;
}

/* Full unification, with the candidate in the host's `clause`. Its instance is an answer. */
static bool try_candidate(struct scan *scan, uint32_t number)
{
    struct clare_host *host = scan->host;
    const struct cell *head = clause_head(host->clause.items);
    struct host_operand sides[2] = {{scan->goal, scan->goal->size, .terms = &scan->goal},
                                    {host->clause.items, host->clause.count, .terms = &head}};
    host->counts.candidates++;
    host->pending_symbols += host->clause.count;
    if (!bindings_unify_as_host(&host->bindings, sides, 1, &host->pending_symbols)) {
        host->counts.false_drops++;
        return true;
    }
    bindings_begin_instance(&host->bindings, &host->instance);
    if (!bindings_apply(&host->bindings, (struct framed_term){host->clause.items, sides[1].frame},
                        host->clause.count, &host->instance, scan->error)) {
        return false;
    }
    host->pending_symbols += host->instance.count;
    struct answer answer = {&number, host->instance.items, host->instance.count};
    return scan->sink.take(scan->sink.context, &answer, scan->error);
}

/* No filter sees a long clause, so each is a candidate, in its place in clause order. */
static bool try_long_clauses_before(struct scan *scan, uint32_t limit)
{
    const struct clause_file *file = scan->stored->file;
    while (scan->next_long_clause < file->long_clauses.count &&
           file->long_clauses.items[scan->next_long_clause] < limit) {
        uint32_t number = file->long_clauses.items[scan->next_long_clause++];
        const struct cell *clause = file->predicate->clauses.items[number].term;
        scan->host->clause.count = 0;
        cells_append(&scan->host->clause, clause, clause->size);
        scan->host->counts.long_clauses++;
        if (!try_candidate(scan, number) || !host_charge_pending(scan->host, scan->error)) {
            return false;
        }
    }
    return true;
}

static bool try_record(struct scan *scan, const uint32_t *record)
{
    struct clare_host *host = scan->host;
    if (!try_long_clauses_before(scan, pif_content(record[0]))) {
        return false;
    }
    pif_decode_clause(host->symbols, scan->stored->file->predicate->functor, record, &host->clause);
    return try_candidate(scan, pif_content(record[0]));
}

/* `records` is the predicate's file or an excerpt of it, here and below. */
static bool search_in_host(struct scan *scan, const struct clause_file *records)
{
    const struct stored_predicate *stored = scan->stored;
    bool ok = !is_searched_on_disk(stored) ||
              host_gather(scan->host, stored->extents[PART_RECORDS].first, records, scan->error);
    for (size_t word = 0, tried = 1; ok && word < records->words.count; tried++) {
        ok = try_record(scan, records->words.items + word) &&
             (tried % CHARGE_INTERVAL != 0 || host_charge_pending(scan->host, scan->error));
        word += pif_record_words(records->words.items[word]);
    }
    return ok;
}

static bool search_with_fs2(struct scan *scan, const struct clause_file *records)
{
    struct clare_host *host = scan->host;
    const struct clare_machine *machine = &host->machine;
    machine->fs2_set_query(machine->fs2, scan->goal, scan->source);
    disk_stream_open(scan->source, scan->stored->extents[PART_RECORDS].first);
    bool ok = true;
    for (size_t next = 0; ok && next < records->words.count;) {
        uint32_t hits = 0;
        ok = host_start(host, scan->error) &&
             machine->fs2_search(machine->fs2, records, &next, &hits, scan->error);
        for (uint32_t hit = 0; ok && hit < hits; hit++) {
            uint32_t record[CLARE_RECORD_WORDS];
            ok = machine->fs2_read_hit(machine->fs2, hit, record, scan->error) &&
                 try_record(scan, record);
        }
    }
    return ok;
}

static bool scan_index(struct scan *scan, word_vector *addresses)
{
    struct clare_host *host = scan->host;
    host->pending_symbols += scan->goal->size;
    bool ok = host_charge_pending(host, scan->error);
    host->machine.fs1_set_query(host->machine.fs1, scan->goal, scan->source);
    disk_stream_open(scan->source, scan->stored->extents[PART_INDEX].first);
    for (size_t next = 0; ok && next < scan->stored->index.count;) {
        size_t listed = addresses->count;
        ok = host_start(host, scan->error) &&
             host->machine.fs1_search(host->machine.fs1, scan->stored, &next, addresses,
                                      scan->error);
        host->pending_symbols += addresses->count - listed;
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
    struct clare_host *host = scan->host;
    if (wanted_mode(host) == SEARCH_AUTO) {
        host->pending_symbols += scan->goal->size;
        if (!host_charge_pending(host, scan->error)) {
            return false;
        }
        struct machine_state machine = machine_state(host);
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
    scan->host->counts.selections[scan->mode]++;
    VECTOR_FREE(addresses);
    return ok;
}

bool retrieval_select(struct clare_host *host, const struct goal *goal, struct answer_sink sink,
                      struct error *error)
{
    const struct stored_predicate *stored =
        catalogue_find(&host->catalogue, goal->predicate, error);
    struct search_plan plan = {.mode = wanted_mode(host)};
    if (!stored || !host_load_if_small(host, stored, error) ||
        (plan.mode == SEARCH_AUTO && !retrieval_plan(host, goal, &plan, error))) {
        return false;
    }
    struct disk_stream *source = is_searched_on_disk(stored) ? &host->disk : &host->memory;
    struct scan scan = {host, stored, goal->term, source, plan.mode, sink, .error = error};
    host->machine.log_selection(
        host->machine.context,
        &(struct selection_start){goal->term, stored->file, search_mode_names[plan.mode]});
    host->counts.small_selections += stored->is_small;
    host->pending_symbols += goal->term->size;
    return host_charge_pending(host, error) &&
           (!is_searched_on_disk(stored) ||
            host_transfer(host, stored_part(stored, PART_LONG_CLAUSES), error)) &&
           search(&scan) && try_long_clauses_before(&scan, UINT32_MAX) &&
           host_charge_pending(host, error);
}
