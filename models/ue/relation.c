#include "models/ue/relation.h"

#include <inttypes.h>

#include "models/ue/word.h"

struct relation relation_new(struct page_memory *memory, const struct symbols *symbols,
                             uint32_t attributes, uint32_t origin_count)
{
    struct relation relation = {
        .memory = memory,
        .symbols = symbols,
        .origin_count = origin_count,
    };
    relation_set_attributes(&relation, attributes);
    return relation;
}

void relation_set_attributes(struct relation *relation, uint32_t attributes)
{
    relation->attributes = attributes;
    while (relation->profiles.count < attributes) {
        VECTOR_PUSH(relation->profiles, (struct value_profile){0});
    }
}

void relation_inherit_profile(struct relation *result, const struct relation *input)
{
    for (uint32_t i = 0; input->origin_count > 0 && i < input->attributes; i++) {
        const struct value_profile *from = &input->profiles.items[i];
        for (uint32_t n = 0; n < result->attributes; n++) {
            struct value_profile *to = &result->profiles.items[n];
            if (value_profile_open_share(from) > value_profile_open_share(to)) {
                *to = (struct value_profile){.values = from->values, .open = from->open};
            }
        }
    }
}

void relation_free(struct relation *relation)
{
    relation->pages.count = relation->borrows_pages ? 0 : relation->pages.count;
    pages_release(relation->memory, &relation->pages);
    VECTOR_FREE(relation->places);
    VECTOR_FREE(relation->origins);
    VECTOR_FREE(relation->profiles);
    VECTOR_FREE(relation->wide_cells);
    VECTOR_FREE(relation->wide_ends);
    VECTOR_FREE(relation->wide_origins);
}

bool relation_fits_words(const struct relation *relation, const struct cell *cells, size_t count)
{
    for (const struct cell *cell = cells; cell < cells + count; cell++) {
        bool fits = cell_is_variable(cell)
                        ? cell_variable(cell) < UE_VARIABLE_LIMIT
                        : cell->symbol < UE_SYMBOL_LIMIT &&
                              symbol_arity(relation->symbols, cell->symbol) < UE_ARITY_LIMIT;
        if (!fits) {
            return false;
        }
    }
    return true;
}

static bool append_word(struct relation *relation, uint32_t word, struct error *error)
{
    page_list *pages = &relation->pages;
    if (pages->count == 0 || VECTOR_LAST(*pages)->count == relation->memory->page_words ||
        (VECTOR_LAST(*pages)->place == PAGE_ON_DISK && !relation->starts_on_disk)) {
        struct page *page = relation->starts_on_disk ? page_unframed(relation->memory)
                                                     : page_allocate(relation->memory, error);
        if (!page) {
            return false;
        }
        VECTOR_PUSH(*pages, page);
    }
    struct page *page = VECTOR_LAST(*pages);
    page->words[page->count++] = word;
    return true;
}

static void append_origins(const struct relation *relation, id_vector *to, const uint32_t *origins)
{
    for (uint32_t i = 0; i < relation->origin_count; i++) {
        VECTOR_PUSH(*to, origins[i]);
    }
}

static bool enter_slots(struct relation *relation, struct tuple_place place, uint64_t slots,
                        const uint32_t *origins, struct error *error)
{
    if (relation->places.count == UE_VALUE_LIMIT) {
        return error_set(error, STATUS_LIMIT, "a relation has over %" PRIu32 " tuples",
                         UE_VALUE_LIMIT);
    }
    place.slots_before = relation->slots;
    VECTOR_PUSH(relation->places, place);
    append_origins(relation, &relation->origins, origins);
    relation->slots += slots;
    relation->longest_slots = slots > relation->longest_slots ? slots : relation->longest_slots;
    return true;
}

bool relation_enter(struct relation *relation, struct tuple_place place, size_t symbols,
                    const uint32_t *origins, struct error *error)
{
    /* A tuple that is too long takes no room in the sorter at all. */
    size_t sorted = symbols > UE_MAX_TUPLE_SYMBOLS ? 0 : symbols;
    return enter_slots(relation, place, sorted / UE_SORT_SLOT_WORDS + 1, origins, error);
}

static bool list_pages_of(struct relation *relation, const struct relation *part,
                          struct error *error)
{
    uint32_t pages_before = (uint32_t)relation->pages.count;
    for (size_t i = 0; i < part->pages.count; i++) {
        VECTOR_PUSH(relation->pages, part->pages.items[i]);
    }
    bool ok = true;
    for (uint32_t id = 0; ok && id < part->places.count; id++) {
        struct tuple_place place = part->places.items[id];
        place.page += pages_before;
        ok = enter_slots(relation, place, relation_slots(part, id, id + 1),
                         relation_origins(part, id), error);
    }
    return ok;
}

bool relation_absorb(struct relation *relation, struct relation *part, struct error *error)
{
    bool ok = list_pages_of(relation, part, error);
    part->pages.count = 0;
    return ok;
}

bool relation_borrow(struct relation *relation, const struct relation *part, struct error *error)
{
    for (uint32_t i = 0; i < relation->attributes; i++) {
        relation->profiles.items[i].values += part->profiles.items[i].values;
        relation->profiles.items[i].open += part->profiles.items[i].open;
    }
    cell_vector tuple = {0};
    bool ok = list_pages_of(relation, part, error);
    for (uint32_t id = WIDE_TUPLE; ok && id < WIDE_TUPLE + part->wide_ends.count; id++) {
        relation_read(part, id, &tuple);
        ok = relation_append(relation, tuple.items, tuple.count, relation_origins(part, id), error);
    }
    VECTOR_FREE(tuple);
    return ok;
}

struct page_span relation_span(const struct relation *relation, uint32_t first, uint32_t end)
{
    struct tuple_place from = relation->places.items[first];
    struct tuple_place to = end < relation->places.count
                                ? relation->places.items[end]
                                : (struct tuple_place){.page = (uint32_t)relation->pages.count};
    if (to.offset == 0) {
        to.offset = relation->pages.items[--to.page]->count;
    }
    return (struct page_span){relation->pages.items + from.page, to.page - from.page + 1,
                              from.offset, to.offset};
}

uint64_t relation_slots(const struct relation *relation, uint32_t first, uint32_t end)
{
    const struct tuple_place *places = relation->places.items;
    return (end < relation->places.count ? places[end].slots_before : relation->slots) -
           places[first].slots_before;
}

uint32_t relation_cut(const struct relation *relation, uint32_t first, uint64_t slots)
{
    uint32_t fits = first + 1;
    uint32_t too_far = (uint32_t)relation->places.count + 1;
    while (fits + 1 < too_far) {
        uint32_t middle = fits + (too_far - fits) / 2;
        *(relation_slots(relation, first, middle) <= slots ? &fits : &too_far) = middle;
    }
    return fits;
}

bool relation_append(struct relation *relation, const struct cell *cells, size_t count,
                     const uint32_t *origins, struct error *error)
{
    if (!relation_fits_words(relation, cells, count)) {
        cells_append(&relation->wide_cells, cells, count);
        VECTOR_PUSH(relation->wide_ends, relation->wide_cells.count);
        append_origins(relation, &relation->wide_origins, origins);
        return true;
    }
    for (size_t i = 0, attribute = 0; i < count; i += cells[i].size) {
        value_profile_add(&relation->profiles.items[attribute++], &cells[i]);
    }
    if (!append_word(relation, word_tuple((uint32_t)relation->places.count), error)) {
        return false;
    }
    struct tuple_place place = {.page = (uint32_t)relation->pages.count - 1,
                                .offset = VECTOR_LAST(relation->pages)->count - 1};
    for (const struct cell *cell = cells; cell < cells + count; cell++) {
        uint32_t word =
            cell_is_variable(cell)
                ? word_variable(cell_variable(cell))
                : word_functor(cell->symbol, symbol_arity(relation->symbols, cell->symbol));
        if (!append_word(relation, word, error)) {
            return false;
        }
    }
    return relation_enter(relation, place, count, origins, error);
}

static size_t count_before(const id_vector *origins, uint32_t clause)
{
    size_t count = origins->count;
    while (count > 0 && origins->items[count - 1] >= clause) {
        count--;
    }
    return count;
}

size_t relation_first_page_from(const struct relation *relation, uint32_t clause)
{
    size_t id = count_before(&relation->origins, clause);
    const page_list *pages = &relation->pages;
    if (id < relation->places.count) {
        return relation->places.items[id].page;
    }
    return pages->count -
           (pages->count > 0 && VECTOR_LAST(*pages)->count < relation->memory->page_words);
}

void relation_truncate(struct relation *relation, uint32_t clause)
{
    size_t wide = count_before(&relation->wide_origins, clause);
    relation->wide_origins.count = relation->wide_ends.count = wide;
    relation->wide_cells.count = wide > 0 ? VECTOR_LAST(relation->wide_ends) : 0;

    size_t id = count_before(&relation->origins, clause);
    if (id == relation->places.count) {
        return;
    }
    struct tuple_place end = relation->places.items[id];
    relation->pages.items[end.page]->count = end.offset;
    while (relation->pages.count > end.page + (end.offset > 0)) {
        page_release(relation->memory, VECTOR_POP(relation->pages));
    }
    relation->origins.count = relation->places.count = id;
    relation->slots = end.slots_before;
}

struct cell cell_from_word(uint32_t word)
{
    return (struct cell){
        .symbol = word_is_variable(word) ? CELL_VARIABLE | word_value(word) : word_symbol(word),
    };
}

static void read_words(const struct relation *relation, struct tuple_place place,
                       cell_vector *cells)
{
    uint32_t offset = place.offset + 1;
    for (size_t i = place.page; i < relation->pages.count; i++, offset = 0) {
        const struct page *page = relation->pages.items[i];
        for (; offset < page->count; offset++) {
            if (word_is_tuple(page->words[offset])) {
                return;
            }
            if (word_is_symbol(page->words[offset])) {
                VECTOR_PUSH(*cells, cell_from_word(page->words[offset]));
            }
        }
    }
}

void relation_read(const struct relation *relation, uint32_t id, cell_vector *cells)
{
    cells->count = 0;
    if (id < WIDE_TUPLE) {
        read_words(relation, relation->places.items[id], cells);
        cells_measure(relation->symbols, cells->items, cells->count);
        return;
    }
    const size_t *end = &relation->wide_ends.items[id - WIDE_TUPLE];
    size_t start = id == WIDE_TUPLE ? 0 : end[-1];
    cells_append(cells, relation->wide_cells.items + start, *end - start);
}

const uint32_t *relation_origins(const struct relation *relation, uint32_t id)
{
    const id_vector *origins = id < WIDE_TUPLE ? &relation->origins : &relation->wide_origins;
    return origins->items + (size_t)(id % WIDE_TUPLE) * relation->origin_count;
}
