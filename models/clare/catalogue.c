#include "models/clare/catalogue.h"

#include <inttypes.h>

static void empty(struct stored_predicate *stored)
{
    stored->file->words.count = stored->file->long_clauses.count = stored->index.count = 0;
    stored->file->long_words = 0;
    stored->profile = (struct profile){0};
}

static void release(struct stored_predicate **stored)
{
    if (*stored) {
        clause_file_free((*stored)->file);
        VECTOR_FREE((*stored)->index);
        free(*stored);
        *stored = NULL;
    }
}

void catalogue_forget(struct catalogue *catalogue, const struct predicate *predicate)
{
    if (predicate && predicate->functor < catalogue->by_functor.count) {
        release(&catalogue->by_functor.items[predicate->functor]);
    }
    for (size_t i = 0; !predicate && i < catalogue->by_functor.count; i++) {
        release(&catalogue->by_functor.items[i]);
    }
}

void catalogue_free(struct catalogue *catalogue)
{
    catalogue_forget(catalogue, NULL);
    VECTOR_FREE(catalogue->by_functor);
}

static uint64_t part_words(const struct stored_predicate *stored, enum file_part part)
{
    return part == PART_RECORDS ? stored->file->words.count
           : part == PART_INDEX ? stored->index.count
                                : stored->file->long_words;
}

struct extent stored_part(const struct stored_predicate *stored, enum file_part part)
{
    return (struct extent){stored->extents[part].first, sectors_for(part_words(stored, part))};
}

static void compile_clause(const struct catalogue *catalogue, struct stored_predicate *stored,
                           uint32_t number)
{
    const struct clare_settings *parameters = catalogue->parameters;
    uint32_t length = clause_file_append(stored->file, catalogue->symbols, number);
    if (length == 0) {
        return;
    }
    const struct cell *clause = stored->file->predicate->clauses.items[number].term;
    struct head_nodes head = head_nodes_of(clause_head(clause));
    profile_add(&stored->profile, clause, &head);
    if (parameters->clare.mode != SEARCH_SOFTWARE && parameters->clare.mode != SEARCH_FS2) {
        size_t start = stored->index.count;
        VECTOR_RESERVE(stored->index, start + entry_words(&parameters->fs1));
        codeword_encode_entry(&parameters->fs1, &head, length, stored->index.items + start);
        profile_add_codeword(&stored->profile, stored->index.items + start + 1,
                             codeword_words(&parameters->fs1));
        stored->index.count += entry_words(&parameters->fs1);
    }
}

/* Compiles clauses until the files hold `count` of them. */
static bool compile_up_to(const struct catalogue *catalogue, struct stored_predicate *stored,
                          size_t count, struct error *error)
{
    if (count > PIF_MAX_CLAUSES) {
        return error_set(error, STATUS_LIMIT,
                         "the predicate passes CLARE's limit of %" PRIu32 " clauses in a file",
                         PIF_MAX_CLAUSES);
    }
    for (size_t i = stored->profile.records + stored->file->long_clauses.count; i < count; i++) {
        compile_clause(catalogue, stored, (uint32_t)i);
    }
    return true;
}

static bool reserve(struct catalogue *catalogue, struct extent *extent, uint64_t sectors,
                    struct error *error)
{
    struct disk disk = disk_new(&catalogue->parameters->disk);
    *extent = (struct extent){catalogue->next_sector, sectors};
    catalogue->next_sector += sectors;
    return catalogue->next_sector <= disk_sectors(&disk) ||
           error_set(error, STATUS_LIMIT,
                     "the clause files do not fit the %" PRIu64
                     " sectors of the simulated %s; choose another disk.model",
                     disk_sectors(&disk), disk.name);
}

static void classify(const struct catalogue *catalogue, struct stored_predicate *stored)
{
    uint64_t limit = catalogue->parameters->clare.small_module_bytes;
    uint64_t words = part_words(stored, PART_RECORDS) + part_words(stored, PART_LONG_CLAUSES);
    stored->is_small = stored->is_on_disk && limit > 0 && words * PIF_WORD_BYTES <= limit;
    stored->is_loaded &= stored->is_small;
}

void catalogue_note_loaded(struct catalogue *catalogue, const struct predicate *predicate)
{
    catalogue->by_functor.items[predicate->functor]->is_loaded = true;
}

/* Lays out the first `count` clauses, unless the predicate has its files already. */
static struct stored_predicate *lay_out(struct catalogue *catalogue,
                                        const struct predicate *predicate, size_t count,
                                        struct error *error)
{
    while (catalogue->by_functor.count <= predicate->functor) {
        VECTOR_PUSH(catalogue->by_functor, NULL);
    }
    struct stored_predicate *stored = catalogue->by_functor.items[predicate->functor];
    if (stored) {
        return stored;
    }
    stored = catalogue->by_functor.items[predicate->functor] = allocate(1, sizeof *stored);
    stored->file = allocate(1, sizeof *stored->file);
    stored->file->predicate = predicate;
    stored->is_on_disk = !predicate->is_derived && catalogue->parameters->disk.model != DISK_NONE;
    bool ok = compile_up_to(catalogue, stored, count, error);
    for (enum file_part part = 0; ok && stored->is_on_disk && part < FILE_PARTS; part++) {
        ok = reserve(catalogue, &stored->extents[part], stored_part(stored, part).sectors, error);
    }
    classify(catalogue, stored);
    return ok ? stored : NULL;
}

const struct stored_predicate *
catalogue_find(struct catalogue *catalogue, const struct predicate *predicate, struct error *error)
{
    return lay_out(catalogue, predicate, predicate->clauses.count, error);
}

/* `old` is what the part filled before, and `kept` the words at its start that have not changed. */
static bool plan_part(struct catalogue *catalogue, struct stored_predicate *stored,
                      enum file_part part, struct extent old, uint64_t kept,
                      struct rewrite *rewrite, struct error *error)
{
    struct extent *extent = &stored->extents[part];
    uint64_t sectors = stored_part(stored, part).sectors;
    if (kept == part_words(stored, part)) {
        return true;
    }
    bool moves = sectors > extent->sectors;
    uint64_t skipped = moves ? 0 : kept / SECTOR_WORDS;
    if (moves && !reserve(catalogue, extent, 2 * sectors, error)) {
        return false;
    }
    if (!stored->is_loaded) {
        rewrite->reads[part] = (struct extent){old.first + skipped, old.sectors - skipped};
    }
    rewrite->writes[part] = (struct extent){extent->first + skipped, sectors - skipped};
    return true;
}

bool catalogue_update(struct catalogue *catalogue, const struct predicate *predicate,
                      size_t unchanged, size_t old_count, struct rewrite *rewrite,
                      struct error *error)
{
    *rewrite = (struct rewrite){0};
    struct stored_predicate *stored = lay_out(catalogue, predicate, unchanged, error);
    if (!stored) {
        return false;
    }
    struct extent old[FILE_PARTS];
    uint64_t kept[FILE_PARTS];
    for (enum file_part part = 0; part < FILE_PARTS; part++) {
        old[part] = stored_part(stored, part);
    }
    if (unchanged < old_count) {
        empty(stored); /* a profile cannot forget a clause */
    }
    bool ok = compile_up_to(catalogue, stored, unchanged, error);
    for (enum file_part part = 0; part < FILE_PARTS; part++) {
        kept[part] = part_words(stored, part);
    }
    ok = ok && compile_up_to(catalogue, stored, predicate->clauses.count, error);
    for (enum file_part part = 0; ok && stored->is_on_disk && part < FILE_PARTS; part++) {
        ok = plan_part(catalogue, stored, part, old[part], kept[part], rewrite, error);
    }
    classify(catalogue, stored);
    return ok;
}
