#include "models/ue/cluster.h"

#include <string.h>

#include "models/support/chains.h"
#include "models/support/merge_sort.h"
#include "models/ue/paging.h"

/* A clause on its way into a block. */
struct entry {
    uint32_t clause;
    id_vector key;
};

typedef VECTOR(struct entry) entry_vector;

static struct relation empty_like(const struct relation *whole)
{
    struct relation relation = relation_new(whole->memory, whole->symbols, whole->attributes, 1);
    relation.starts_on_disk = true;
    return relation;
}

static struct relation empty_excerpt(const struct relation *whole)
{
    struct relation relation = empty_like(whole);
    relation.borrows_pages = relation.is_in_key_order = true;
    return relation;
}

static void read_clause(const struct cluster *cluster, uint32_t clause, cell_vector *tuple)
{
    clause_to_tuple(cluster->predicate, cluster->predicate->clauses.items[clause].term, tuple);
}

/* A tuple that words cannot express gets no entry. */
static bool add_entry(struct cluster *cluster, uint32_t clause, entry_vector *entries,
                      struct error *error)
{
    cell_vector tuple = {0};
    read_clause(cluster, clause, &tuple);
    bool ok = true;
    if (relation_fits_words(cluster->whole, tuple.items, tuple.count)) {
        VECTOR_PUSH(*entries, (struct entry){.clause = clause});
        key_make(&cluster->format, &tuple, &VECTOR_LAST(*entries).key);
    } else {
        ok = relation_append(&cluster->wide, tuple.items, tuple.count, &clause, error);
    }
    VECTOR_FREE(tuple);
    return ok;
}

static int compare_entries(const void *first, const void *second, void *work)
{
    return key_compare(key_of(&((const struct entry *)second)->key),
                       key_of(&((const struct entry *)first)->key), work);
}

static struct block *open_block(struct cluster *cluster, size_t place, struct entry *first)
{
    VECTOR_PUSH(cluster->blocks, (struct block){0});
    struct block *block = &cluster->blocks.items[place];
    memmove(block + 1, block, (cluster->blocks.count - 1 - place) * sizeof *block);
    *block = (struct block){empty_like(cluster->whole), first->key};
    first->key = (id_vector){0};
    return block;
}

/* Sorts the entries into new blocks of up to `room` words, from `place` on. Frees them. */
static bool pack(struct cluster *cluster, entry_vector *entries, size_t place, size_t room,
                 uint64_t *work, struct error *error)
{
    merge_sort(entries->items, entries->count, sizeof *entries->items, compare_entries, work);
    struct block *block = NULL;
    cell_vector tuple = {0};
    bool ok = true;
    for (size_t i = 0, used = 0; i < entries->count; i++) {
        struct entry *entry = &entries->items[i];
        read_clause(cluster, entry->clause, &tuple);
        used += tuple.count + 1;
        *work += tuple.count + 1;
        if (!block || used > room) {
            block = open_block(cluster, place++, entry);
            used = tuple.count + 1;
        }
        ok = ok && relation_append(&block->tuples, tuple.items, tuple.count, &entry->clause, error);
        VECTOR_FREE(entry->key);
    }
    VECTOR_FREE(tuple);
    VECTOR_FREE(*entries);
    return ok;
}

static bool give_new_home(struct cluster *cluster, struct page *page, struct error *error)
{
    struct page *last = cluster->last_home;
    if (!page_give_home(cluster->whole->memory, page, last->extent == NO_EXTENT ? NULL : last,
                        error)) {
        return false;
    }
    last->extent = page->extent;
    last->index = page->index;
    return true;
}

/* An entry is a key and a page's address. */
static bool grow_index(struct cluster *cluster, struct error *error)
{
    const struct page_memory *memory = cluster->whole->memory;
    uint64_t words = 0;
    for (size_t i = 0; i < cluster->blocks.count; i++) {
        words += cluster->blocks.items[i].first_key.count + 1;
    }
    bool ok = true;
    while (ok && cluster->index_pages.count * memory->page_words < words) {
        VECTOR_PUSH(cluster->index_pages, page_unframed(memory));
        VECTOR_LAST(cluster->index_pages)->count = memory->page_words;
        ok = give_new_home(cluster, VECTOR_LAST(cluster->index_pages), error);
    }
    return ok;
}

/* `wanted` is NULL for all the blocks. */
static bool borrow_blocks(const struct cluster *cluster, const bool *wanted,
                          struct relation *excerpt, struct error *error)
{
    bool ok = relation_borrow(excerpt, &cluster->wide, error);
    for (size_t i = 0; ok && i < cluster->blocks.count; i++) {
        ok = (wanted && !wanted[i]) ||
             relation_borrow(excerpt, &cluster->blocks.items[i].tuples, error);
    }
    return ok;
}

static bool renew_whole(struct cluster *cluster, struct error *error)
{
    struct relation whole = empty_excerpt(cluster->whole);
    relation_free(cluster->whole);
    *cluster->whole = whole;
    return borrow_blocks(cluster, NULL, cluster->whole, error);
}

bool cluster_open(struct cluster *cluster, const struct predicate *predicate, size_t clauses,
                  enum term_order order, struct relation *whole, struct error *error)
{
    *cluster = (struct cluster){predicate,
                                {whole->symbols, order, NULL, whole->attributes},
                                .wide = empty_like(whole),
                                .whole = whole,
                                .last_home = page_unframed(whole->memory)};
    entry_vector entries = {0};
    uint64_t unpaid = 0;
    bool ok = true;
    for (uint32_t clause = 0; ok && clause < clauses; clause++) {
        ok = add_entry(cluster, clause, &entries, error);
    }
    ok = pack(cluster, &entries, 0, whole->memory->page_words, &unpaid, error) && ok &&
         grow_index(cluster, error) && renew_whole(cluster, error);
    for (size_t i = 0; ok && i < whole->pages.count; i++) {
        ok = give_new_home(cluster, whole->pages.items[i], error);
    }
    return ok;
}

static void block_free(struct block *block)
{
    relation_free(&block->tuples);
    VECTOR_FREE(block->first_key);
}

void cluster_free(struct cluster *cluster)
{
    for (size_t i = 0; i < cluster->blocks.count; i++) {
        block_free(&cluster->blocks.items[i]);
    }
    VECTOR_FREE(cluster->blocks);
    pages_release(cluster->wide.memory, &cluster->index_pages);
    relation_free(&cluster->wide);
    free(cluster->last_home);
}

/* ---- Searching */

static struct key first_key(void *context, size_t block, uint64_t *work)
{
    ++*work;
    return key_of(&((struct cluster *)context)->blocks.items[block].first_key);
}

/* The control processor reads it into its own memory, once. */
static bool open_index(struct cluster *cluster, struct join_context *context,
                       struct page_index *index, struct error *error)
{
    *index = (struct page_index){cluster->blocks.count, false, cluster, first_key};
    for (uint32_t i = 0; i < cluster->whole->attributes; i++) {
        index->has_variables |= cluster->whole->profiles.items[i].open > 0;
    }
    bool was_read = cluster->has_read_index;
    cluster->has_read_index = true;
    return was_read || transfer_pages(context, cluster->index_pages.items,
                                      cluster->index_pages.count, TRANSFER_READ, error);
}

/* For each of the cluster's attributes, the other side's that it is joined with. */
static id_vector partners_of(const struct cluster *cluster, const struct join_step *step, int side)
{
    id_vector partners = {0};
    for (uint32_t attribute = 0; attribute < cluster->whole->attributes; attribute++) {
        VECTOR_PUSH(partners, ANY_ATTRIBUTE);
        for (uint32_t key = 0; key < step->keys; key++) {
            if (step->operands[side].selection.items[key] == attribute) {
                VECTOR_LAST(partners) = step->operands[!side].selection.items[key];
            }
        }
    }
    return partners;
}

bool cluster_can_narrow(const struct cluster *cluster, const struct join_step *step, int side,
                        const struct relation *other)
{
    /* Each tuple may need a block of its own, and each gap may cost a part of a turn. */
    enum {
        BLOCKS_FOR_A_SEARCH = 8
    };
    id_vector partners = partners_of(cluster, step, side);
    bool leads = partners.count > 0 && partners.items[0] != ANY_ATTRIBUTE;
    VECTOR_FREE(partners);
    return leads && relation_size(other) * BLOCKS_FOR_A_SEARCH <= cluster->blocks.count;
}

bool cluster_narrow(struct cluster *cluster, struct join_context *context,
                    const struct join_step *step, int side, const struct relation *other,
                    struct relation *excerpt, struct error *error)
{
    *excerpt = empty_excerpt(cluster->whole);
    struct page_index index;
    if (!open_index(cluster, context, &index, error)) {
        return false;
    }
    id_vector partners = partners_of(cluster, step, side);
    struct key_format format = cluster->format;
    format.attributes = partners.items;
    struct probes probes = {0};
    uint64_t work = 0;
    probes_gather(&probes, context, other, &format, &work);
    bool *wanted = page_index_search(&index, &probes, &work);
    bool ok =
        borrow_blocks(cluster, wanted, excerpt, error) && charge_index_work(context, work, error);
    context->counts.stored_pages_skipped += cluster->whole->pages.count - excerpt->pages.count;
    free(wanted);
    probes_free(&probes);
    VECTOR_FREE(partners);
    return ok;
}

/* ---- Updating */

/* The new pages take the old ones' places on the disks, as far as those go. */
static bool write_pages(struct cluster *cluster, struct join_context *context,
                        const page_list *pages, const page_list *old, struct error *error)
{
    struct page_memory *memory = cluster->whole->memory;
    bool ok = true;
    for (size_t i = 0; ok && i < pages->count; i++) {
        if (i < old->count) {
            page_share_home(memory, pages->items[i], old->items[i]);
        } else {
            ok = give_new_home(cluster, pages->items[i], error);
        }
    }
    if (ok && old->count > 0 && old->items[0]->place == PAGE_IN_MEMORY) {
        pages_reserve_frames(memory, pages->items, pages->count);
    }
    return ok && transfer_pages(context, pages->items, pages->count, TRANSFER_WRITE, error);
}

static bool write_index(struct cluster *cluster, struct join_context *context, size_t block,
                        struct error *error)
{
    if (!grow_index(cluster, error)) {
        return false;
    }
    size_t page = block * cluster->index_pages.count / (cluster->blocks.count + 1);
    return transfer_pages(context, cluster->index_pages.items + page, 1, TRANSFER_WRITE, error);
}

/* Replaces a block, if there is one at `place`, with blocks of its clauses and of `entries`. */
static bool rewrite_block(struct cluster *cluster, struct join_context *context, size_t place,
                          entry_vector *entries, struct error *error)
{
    struct block old = {0};
    if (place < cluster->blocks.count) {
        struct block *at = &cluster->blocks.items[place];
        old = *at;
        memmove(at, at + 1, (--cluster->blocks.count - place) * sizeof old);
    }
    const page_list *old_pages = &old.tuples.pages;
    bool ok = old_pages->count == 0 || old_pages->items[0]->place == PAGE_IN_MEMORY ||
              transfer_pages(context, old_pages->items, old_pages->count, TRANSFER_READ, error);
    for (size_t i = 0; ok && i < old.tuples.origins.count; i++) {
        ok = old.tuples.origins.items[i] == NO_ITEM ||
             add_entry(cluster, old.tuples.origins.items[i], entries, error);
    }
    size_t words = 0;
    for (size_t i = 0; i < entries->count; i++) {
        words += entries->items[i].key.count + 1;
    }
    /* A block that splits leaves room in both parts. */
    size_t room = cluster->whole->memory->page_words;
    size_t others = cluster->blocks.count;
    uint64_t work = 0;
    ok = pack(cluster, entries, place, words > room ? room * 3 / 4 : room, &work, error) && ok;

    size_t made = cluster->blocks.count - others;
    struct relation fresh = empty_excerpt(cluster->whole);
    for (size_t i = 0; ok && i < made; i++) {
        ok = relation_borrow(&fresh, &cluster->blocks.items[place + i].tuples, error);
    }
    bool keeps_entry =
        made == 1 && old.first_key.count > 0 &&
        key_compare(first_key(cluster, place, &work), key_of(&old.first_key), &work) == 0;
    ok = ok && charge_index_work(context, work, error) &&
         write_pages(cluster, context, &fresh.pages, old_pages, error) &&
         (keeps_entry || write_index(cluster, context, place, error));
    relation_free(&fresh);
    block_free(&old);
    return ok;
}

static bool insert_clause(struct cluster *cluster, struct join_context *context, uint32_t clause,
                          const struct page_index *index, struct error *error)
{
    entry_vector entries = {0};
    if (!add_entry(cluster, clause, &entries, error) || entries.count == 0) {
        return error->status == STATUS_OK;
    }
    uint64_t work = 0;
    size_t before = page_index_count_before(index, key_of(&entries.items->key), true, &work);
    bool is_charged = charge_index_work(context, work, error);
    return rewrite_block(cluster, context, before - (before > 0), &entries, error) && is_charged;
}

/* Returns whether any was deleted. Those become NO_ITEM. */
static bool renumber(id_vector *origins, const uint32_t *numbers)
{
    bool has_lost = false;
    for (size_t i = 0; i < origins->count; i++) {
        origins->items[i] = numbers[origins->items[i]];
        has_lost |= origins->items[i] == NO_ITEM;
    }
    return has_lost;
}

static bool delete_clauses(struct cluster *cluster, struct join_context *context,
                           const struct change *change, struct error *error)
{
    uint32_t *numbers = allocate(change->old_count, sizeof *numbers);
    for (uint32_t old = 0, next = 0; old < change->old_count; old++) {
        numbers[old] = change->was_deleted[old] ? NO_ITEM : next++;
    }
    bool ok = true;
    for (size_t place = cluster->blocks.count; ok && place-- > 0;) {
        ok = !renumber(&cluster->blocks.items[place].tuples.origins, numbers) ||
             rewrite_block(cluster, context, place, &(entry_vector){0}, error);
    }
    struct relation wide = cluster->wide;
    cluster->wide = empty_like(cluster->whole);
    renumber(&wide.wide_origins, numbers);
    for (size_t i = 0; ok && i < wide.wide_origins.count; i++) {
        uint32_t clause = wide.wide_origins.items[i];
        ok = clause == NO_ITEM || add_entry(cluster, clause, &(entry_vector){0}, error);
    }
    relation_free(&wide);
    free(numbers);
    return ok;
}

/* The attributes change when its first rule comes or its last goes. */
static bool rewrite_all(struct cluster *cluster, struct join_context *context, uint32_t attributes,
                        struct error *error)
{
    struct cluster old = *cluster;
    struct relation *whole = cluster->whole;
    if (!transfer_pages(context, whole->pages.items, whole->pages.count, TRANSFER_READ, error)) {
        return false;
    }
    cluster_free(&old);
    relation_set_attributes(whole, attributes);
    return cluster_open(cluster, old.predicate, old.predicate->clauses.count, old.format.order,
                        whole, error) &&
           charge_index_work(context, whole->pages.count * whole->memory->page_words, error) &&
           transfer_pages(context, cluster->index_pages.items, cluster->index_pages.count,
                          TRANSFER_WRITE, error) &&
           transfer_pages(context, whole->pages.items, whole->pages.count, TRANSFER_WRITE, error);
}

bool cluster_update(struct cluster *cluster, struct join_context *context,
                    const struct change *change, struct error *error)
{
    uint32_t attributes = predicate_attributes(cluster->whole->symbols, cluster->predicate);
    if (attributes != cluster->whole->attributes) {
        return rewrite_all(cluster, context, attributes, error);
    }
    struct page_index index;
    return open_index(cluster, context, &index, error) &&
           (change->kind == CHANGE_INSERT
                ? insert_clause(cluster, context, (uint32_t)change->old_count, &index, error)
                : delete_clauses(cluster, context, change, error)) &&
           renew_whole(cluster, error);
}
