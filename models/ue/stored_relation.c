#include "models/ue/stored_relation.h"

#include "models/ue/paging.h"

struct stored_relation stored_relation_new(struct page_memory *memory,
                                           const struct symbols *symbols,
                                           const struct predicate *predicate)
{
    struct stored_relation stored = {
        predicate,
        .relation = relation_new(memory, symbols, predicate_attributes(symbols, predicate), 1)};
    stored.relation.starts_on_disk = memory->disk_space.disks > 0 && !predicate->is_derived;
    return stored;
}

bool stored_relation_append(struct stored_relation *stored, size_t first, size_t end,
                            struct error *error)
{
    const struct predicate *predicate = stored->predicate;
    struct relation *relation = &stored->relation;
    size_t old_pages = relation->pages.count;
    cell_vector tuple = {0};
    bool ok = true;
    for (uint32_t i = (uint32_t)first; ok && i < end; i++) {
        clause_to_tuple(predicate, predicate->clauses.items[i].term, &tuple);
        ok = relation_append(relation, tuple.items, tuple.count, &i, error);
    }
    VECTOR_FREE(tuple);
    struct page **pages = relation->pages.items;
    for (size_t i = old_pages; ok && relation->starts_on_disk && i < relation->pages.count; i++) {
        ok = page_give_home(relation->memory, pages[i], i > 0 ? pages[i - 1] : NULL, error);
    }
    return ok;
}

bool stored_relation_fetch(struct stored_relation *stored, struct join_context *context,
                           struct error *error)
{
    if (stored->was_fetched || !stored->relation.starts_on_disk) {
        return true;
    }
    stored->was_fetched = true;
    return fetch_relation(context, &stored->relation, error);
}

/* Of the pages from `first` on, writes all, or reads those that are not in the memory. */
static bool transfer_tail(const struct relation *relation, struct join_context *context,
                          size_t first, enum transfer_direction direction, struct error *error)
{
    const page_list *pages = &relation->pages;
    while (direction == TRANSFER_READ && first < pages->count &&
           pages->items[first]->place != PAGE_ON_DISK) {
        first++;
    }
    return !relation->starts_on_disk ||
           transfer_pages(context, pages->items + first, pages->count - first, direction, error);
}

bool stored_relation_rewrite(struct stored_relation *stored, struct join_context *context,
                             size_t unchanged, struct error *error)
{
    struct relation *relation = &stored->relation;
    const page_list *pages = &relation->pages;
    size_t clauses = stored->predicate->clauses.count;
    /* The attributes change when its first rule comes or its last goes. */
    uint32_t attributes = predicate_attributes(relation->symbols, stored->predicate);
    unchanged = attributes == relation->attributes ? unchanged : 0;
    relation_set_attributes(relation, attributes);

    size_t first = relation_first_page_from(relation, (uint32_t)unchanged);
    bool stays_in_memory =
        stored->was_fetched && (pages->count == 0 || VECTOR_LAST(*pages)->place == PAGE_IN_MEMORY);
    if (!transfer_tail(relation, context, first, TRANSFER_READ, error)) {
        return false;
    }
    relation_truncate(relation, (uint32_t)unchanged);
    size_t kept = pages->count;
    if (!stored_relation_append(stored, unchanged, clauses, error)) {
        return false;
    }
    if (stays_in_memory && kept < pages->count) {
        pages_reserve_frames(relation->memory, pages->items + kept, pages->count - kept);
    }
    return charge_instructions(context,
                               (clauses - unchanged) * context->parameters->cp.symbol_instructions,
                               error) &&
           transfer_tail(relation, context, first, TRANSFER_WRITE, error);
}
