#include "models/ue/run_excerpt.h"

#include "models/ue/paging.h"
#include "models/ue/word.h"

enum {
    /* On the default machine, a search takes as long as reading about this many pages. */
    PAGES_FOR_A_SEARCH = 32
};

struct run_place {
    size_t page;
    uint32_t offset;
};

struct run_reader {
    struct join_task *task;
    const struct relation *relation;
    struct key_format format;
    struct fragment *fragment;
    struct page_span run;
    const struct page *last_read;
    cell_vector tuple;
};

static bool is_in_run(const struct run_reader *reader, struct run_place place)
{
    return place.page < reader->run.count;
}

static uint32_t word_at(const struct run_reader *reader, struct run_place place)
{
    return reader->run.pages[place.page]->words[place.offset];
}

static struct run_place after(const struct run_reader *reader, struct run_place place,
                              uint64_t *work)
{
    ++*work;
    return place.offset + 1 < reader->run.pages[place.page]->count
               ? (struct run_place){place.page, place.offset + 1}
               : (struct run_place){place.page + 1, 0};
}

/* The first id in that page or after it. */
static struct run_place block_start(const struct run_reader *reader, size_t block, uint64_t *work)
{
    struct run_place place = {block, 0};
    while (is_in_run(reader, place) && !word_is_tuple(word_at(reader, place))) {
        place = after(reader, place, work);
    }
    return place;
}

static struct run_place record_end(const struct run_reader *reader, struct run_place id,
                                   uint64_t *work)
{
    struct run_place place = is_in_run(reader, id) ? after(reader, id, work) : id;
    while (is_in_run(reader, place) && word_is_symbol(word_at(reader, place))) {
        place = after(reader, place, work);
    }
    return place;
}

static struct key first_key(void *context, size_t block, uint64_t *work)
{
    struct run_reader *reader = context;
    while (reader->fragment->index.count < reader->run.count) {
        VECTOR_PUSH(reader->fragment->index, (id_vector){0});
    }
    id_vector *key = &reader->fragment->index.items[block];
    if (key->count > 0) {
        return key_of(key);
    }
    struct run_place place = block_start(reader, block, work);
    if (is_in_run(reader, place)) {
        uint32_t id = word_value(word_at(reader, place));
        stage_tuple(reader->task->context, reader->relation, id, &reader->last_read);
        relation_read(reader->relation, id, &reader->tuple);
        key_make(&reader->format, &reader->tuple, key);
        *work += reader->tuple.count + key->count;
    } else {
        VECTOR_PUSH(*key, 0); /* no key comes after it */
    }
    return key_of(key);
}

/* Adds to the last page if that is a part with room. */
static void put_word(struct run_excerpt *excerpt, const struct page_memory *memory, uint32_t word)
{
    if (excerpt->parts.count == 0 || VECTOR_LAST(excerpt->parts) != VECTOR_LAST(excerpt->pages) ||
        VECTOR_LAST(excerpt->parts)->count == memory->page_words) {
        VECTOR_PUSH(excerpt->parts, page_unframed(memory));
        VECTOR_PUSH(excerpt->pages, VECTOR_LAST(excerpt->parts));
    }
    struct page *page = VECTOR_LAST(excerpt->parts);
    page->words[page->count++] = word;
}

static void put_key(struct run_excerpt *excerpt, const struct page_memory *memory, struct key key,
                    struct key previous, uint64_t *work)
{
    size_t common = 0;
    while (common < previous.count && common < key.count &&
           previous.words[common] == key.words[common]) {
        common++;
    }
    if (common < key.count) {
        put_word(excerpt, memory, word_mark(UE_MARK_POSITION, (uint32_t)common + 1));
    }
    for (size_t i = common; i < key.count; i++) {
        put_word(excerpt, memory, key.words[i]);
    }
    *work += key.count + 1;
}

/* A port can start and end within a page, so a part of one costs the control processor no copying.
 */
static void put_stretch(struct run_excerpt *excerpt, const struct run_reader *reader,
                        struct run_place from, struct run_place to)
{
    for (size_t n = from.page; n <= to.page && n < reader->run.count; n++) {
        struct page *page = reader->run.pages[n];
        uint32_t first = n == from.page ? from.offset : 0;
        uint32_t end = n == to.page ? to.offset : page->count;
        if (end - first == page->count) {
            VECTOR_PUSH(excerpt->pages, page);
            continue;
        }
        for (uint32_t i = first; i < end; i++) {
            put_word(excerpt, reader->relation->memory, page->words[i]);
        }
    }
}

/* A stretch takes in the first record of the block after it, whose key the index has. */
static void put_blocks(struct run_excerpt *excerpt, struct run_reader *reader, const bool *wanted,
                       uint64_t *work)
{
    struct key previous = {0};
    struct run_place sent = {0, 0};
    for (size_t block = 0, end; block < reader->run.count; block = end) {
        for (end = block + 1; end < reader->run.count && wanted[end] == wanted[block];) {
            end++;
        }
        struct run_place from = wanted[block] ? block_start(reader, block, work) : sent;
        if (!wanted[block] || !is_in_run(reader, from)) {
            continue;
        }
        if (from.page < sent.page || (from.page == sent.page && from.offset < sent.offset)) {
            from = sent; /* a long record spans the gap */
        } else {
            put_key(excerpt, reader->relation->memory, first_key(reader, block, work), previous,
                    work);
        }
        sent = record_end(reader, block_start(reader, end, work), work);
        put_stretch(excerpt, reader, from, sent);
        previous = end < reader->run.count ? first_key(reader, end, work) : previous;
    }
}

bool run_excerpt_pays(const struct join_task *task, int side, const struct fragment *fragment)
{
    struct page_span run = fragment_run(fragment);
    bool pays = task->step->keys > 0 &&
                relation_size(task->inputs[!side]) * PAGES_FOR_A_SEARCH <= run.count;
    for (size_t i = 0; pays && i < run.count; i++) {
        pays = run.pages[i]->place == PAGE_IN_MEMORY;
    }
    return pays;
}

static struct key_format key_format_of(const struct join_task *task, int side)
{
    return (struct key_format){task->inputs[side]->symbols, task->context->parameters->ue.order,
                               task->step->operands[side].selection.items, task->step->keys};
}

bool run_excerpt_make(struct run_excerpt *excerpt, struct join_task *task, int side,
                      struct fragment *fragment, struct error *error)
{
    struct run_reader reader = {task, task->inputs[side], key_format_of(task, side), fragment,
                                .run = fragment_run(fragment)};
    struct page_index index = {reader.run.count, false, &reader, first_key};
    for (size_t i = 0; i < reader.format.count; i++) {
        index.has_variables |=
            reader.relation->profiles.items[reader.format.attributes[i]].open > 0;
    }
    uint64_t work = 0;
    struct probes probes = {0};
    struct key_format other = key_format_of(task, !side);
    probes_gather(&probes, task->context, task->inputs[!side], &other, &work);
    bool *wanted = page_index_search(&index, &probes, &work);
    put_blocks(excerpt, &reader, wanted, &work);
    for (size_t i = 0; i < reader.run.count; i++) {
        task->context->counts.run_pages_skipped += !wanted[i];
    }
    free(wanted);
    probes_free(&probes);
    VECTOR_FREE(reader.tuple);
    return charge_index_work(task->context, work, error);
}

void run_excerpt_free(struct run_excerpt *excerpt, struct page_memory *memory)
{
    pages_release(memory, &excerpt->parts);
    VECTOR_FREE(excerpt->pages);
}
