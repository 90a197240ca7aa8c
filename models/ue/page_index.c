#include "models/ue/page_index.h"

#include "models/ue/paging.h"
#include "models/ue/word.h"

int key_compare(struct key a, struct key b, uint64_t *work)
{
    for (size_t i = 0; i < a.count && i < b.count; i++) {
        ++*work;
        if (a.words[i] != b.words[i]) {
            return a.words[i] > b.words[i] ? 1 : -1;
        }
    }
    return 0;
}

static void linearise_key(const struct key_format *format, const cell_vector *tuple,
                          symbol_string *string)
{
    static const struct cell any = {CELL_VARIABLE, 1};
    term_vector values = {0};
    term_vector chosen = {0};
    for (size_t i = 0; i < tuple->count; i += tuple->items[i].size) {
        VECTOR_PUSH(values, &tuple->items[i]);
    }
    for (size_t i = 0; i < format->count; i++) {
        size_t attribute = format->attributes ? format->attributes[i] : i;
        VECTOR_PUSH(chosen, attribute < values.count ? values.items[attribute] : &any);
    }
    linearise(chosen.items, chosen.count, format->order, string);
    VECTOR_FREE(values);
    VECTOR_FREE(chosen);
}

void key_make(const struct key_format *format, const cell_vector *tuple, id_vector *words)
{
    symbol_string string = {0};
    linearise_key(format, tuple, &string);
    uint32_t numbers[UE_VARIABLE_LIMIT] = {0}; /* plus 1 */
    uint32_t seen = 0;
    words->count = 0;
    for (size_t i = 0; i < string.count; i++) {
        uint32_t symbol = string.items[i];
        if (symbol < UE_SYMBOL_LIMIT && symbol_arity(format->symbols, symbol) < UE_ARITY_LIMIT) {
            VECTOR_PUSH(*words, word_functor(symbol, symbol_arity(format->symbols, symbol)));
            continue;
        }
        uint32_t *number = &numbers[symbol % UE_VARIABLE_LIMIT];
        *number = *number ? *number : ++seen;
        VECTOR_PUSH(*words, word_variable(*number - 1));
    }
    VECTOR_FREE(string);
}

void probes_gather(struct probes *probes, struct join_context *context,
                   const struct relation *relation, const struct key_format *format, uint64_t *work)
{
    const struct page *last_read = NULL;
    cell_vector tuple = {0};
    id_vector key = {0};
    await_relation(context, relation);
    for (uint32_t n = 0; n < relation_size(relation); n++) {
        uint32_t in_pages = (uint32_t)relation->places.count;
        uint32_t id = n < in_pages ? n : WIDE_TUPLE + n - in_pages;
        stage_tuple(context, relation, id, &last_read);
        relation_read(relation, id, &tuple);
        key_make(format, &tuple, &key);
        for (size_t i = 0; i < key.count && !word_is_variable(key.items[i]); i++) {
            VECTOR_PUSH(probes->words, key.items[i]);
        }
        VECTOR_PUSH(probes->ends, probes->words.count);
        *work += tuple.count;
    }
    VECTOR_FREE(tuple);
    VECTOR_FREE(key);
}

void probes_free(struct probes *probes)
{
    VECTOR_FREE(probes->words);
    VECTOR_FREE(probes->ends);
}

size_t page_index_count_before(const struct page_index *index, struct key key, bool or_with,
                               uint64_t *work)
{
    size_t low = 0;
    for (size_t high = index->blocks; low < high;) {
        size_t middle = low + (high - low) / 2;
        if (key_compare(index->first_key(index->context, middle, work), key, work) + or_with > 0) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

/* The keys that start with `start` may begin within the block before the first that does. */
static void mark_blocks(const struct page_index *index, struct key start, bool *wanted,
                        uint64_t *work)
{
    size_t block = page_index_count_before(index, start, false, work);
    if (block > 0) {
        wanted[block - 1] = true;
    }
    for (; block < index->blocks &&
           key_compare(index->first_key(index->context, block, work), start, work) == 0;
         block++) {
        wanted[block] = true;
    }
}

bool *page_index_search(const struct page_index *index, const struct probes *probes, uint64_t *work)
{
    bool *wanted = allocate(index->blocks, sizeof *wanted);
    id_vector start = {0};
    for (size_t probe = 0, at = 0; probe < probes->ends.count; probe++) {
        for (start.count = 0; at < probes->ends.items[probe]; at++) {
            VECTOR_PUSH(start, word_variable(0));
            if (index->has_variables) {
                mark_blocks(index, key_of(&start), wanted, work);
            }
            VECTOR_LAST(start) = probes->words.items[at];
        }
        mark_blocks(index, key_of(&start), wanted, work);
    }
    VECTOR_FREE(start);
    return wanted;
}
