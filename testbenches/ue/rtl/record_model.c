#include "testbenches/ue/rtl/record_model.h"

void random_words(struct random *random, struct word_shape shape, stream *to)
{
    size_t start = to->count;
    for (uint32_t owed = 1; owed > 0; owed--) {
        uint32_t arity = to->count - start + owed < shape.size ? random_below(random, 4) : 0;
        if (arity == 0 && random_percent(random, shape.variable_percent)) {
            VECTOR_PUSH(*to, word_variable(random_below(random, shape.variables)));
        } else {
            /* Few symbols, so that terms unify, but between them with every bit. */
            uint32_t ones = UE_SYMBOL_LIMIT - 1;
            VECTOR_PUSH(
                *to, word_functor(arity == 0 ? random_below(random, 2) * ones : ones / 3, arity));
        }
        owed += arity;
    }
}

size_t term_end(const stream *string, size_t start)
{
    size_t next = start;
    for (size_t owed = 1; owed > 0; owed--, next++) {
        owed += next < string->count ? word_arity((uint32_t)string->items[next]) : 0;
    }
    return next;
}

static stream order_of_symbols(const stream *terms, bool level_order)
{
    stream order = {0};
    for (size_t i = 0; i < terms->count; i = level_order ? term_end(terms, i) : i + 1) {
        VECTOR_PUSH(order, i);
    }
    for (size_t done = 0; level_order && done < order.count; done++) {
        size_t parent = order.items[done];
        for (size_t i = parent + 1; i < term_end(terms, parent); i = term_end(terms, i)) {
            VECTOR_PUSH(order, i);
        }
    }
    return order;
}

static void renumber(uint64_t *word, uint32_t *numbers, uint32_t *count)
{
    if (word_is_variable((uint32_t)*word)) {
        uint32_t *number = &numbers[word_value((uint32_t)*word)];
        *number = *number ? *number : word_variable((*count)++);
        *word = *number;
    }
}

void record_complete(struct record *record, bool level_order)
{
    uint32_t numbers[UE_VARIABLE_LIMIT] = {0};
    uint32_t count = 0;
    stream order = order_of_symbols(&record->terms, level_order);
    for (size_t i = 0; i < order.count && i < record->terms.count; i++) {
        uint64_t *word = &record->terms.items[order.items[i]];
        renumber(word, numbers, &count);
        VECTOR_PUSH(record->key, *word);
    }
    for (size_t i = 0; i < record->payload.count; i++) {
        renumber(&record->payload.items[i], numbers, &count);
    }
    VECTOR_FREE(order);
}

record_vector random_records(struct random *random, size_t count, uint32_t keys, uint32_t others,
                             struct word_shape shape, bool level_order)
{
    record_vector records = {0};
    for (uint32_t id = 0; id < count; id++) {
        struct record record = {.id = id};
        for (uint32_t i = 0; i < keys + others; i++) {
            random_words(random, shape, i < keys ? &record.terms : &record.payload);
        }
        record_complete(&record, level_order);
        VECTOR_PUSH(records, record);
    }
    return records;
}

static void ground_words(struct random *random, uint32_t size, stream *to)
{
    for (uint32_t owed = 1; size > 0; size--, owed--) {
        uint32_t room = size - owed < UE_ARITY_LIMIT ? size - owed : UE_ARITY_LIMIT - 1;
        uint32_t arity = room > 0 ? 1 + random_below(random, room) : 0;
        VECTOR_PUSH(*to, word_functor(random_below(random, UE_SYMBOL_LIMIT), arity));
        owed += arity;
    }
}

void add_unifiable_records(struct random *random, uint32_t bindings, uint32_t longest,
                           bool level_order, record_vector sides[2])
{
    struct record records[2];
    uint32_t variables[2] = {0};
    uint32_t functor = word_functor(random_below(random, UE_SYMBOL_LIMIT), bindings);
    for (int side = 0; side < 2; side++) {
        records[side] = (struct record){.id = (uint32_t)sides[side].count};
        VECTOR_PUSH(records[side].terms, functor);
    }
    uint32_t long_place = random_below(random, bindings);
    for (uint32_t place = 0; place < bindings; place++) {
        uint32_t side = random_below(random, 2);
        side ^= variables[side] == UE_MAX_VARIABLES;
        VECTOR_PUSH(records[side].terms, word_variable(variables[side]++));
        ground_words(random, place == long_place ? longest : 1, &records[!side].terms);
    }
    for (int side = 0; side < 2; side++) {
        VECTOR_PUSH(records[side].payload,
                    word_variable(random_below(random, variables[side] + 1) % UE_MAX_VARIABLES));
        record_complete(&records[side], level_order);
        VECTOR_PUSH(sides[side], records[side]);
    }
}

void records_free(record_vector *records)
{
    for (size_t i = 0; i < records->count; i++) {
        VECTOR_FREE(records->items[i].terms);
        VECTOR_FREE(records->items[i].key);
        VECTOR_FREE(records->items[i].payload);
    }
    VECTOR_FREE(*records);
}

size_t record_words(const struct record *record)
{
    return record->key.count + 1 + record->payload.count;
}

bool prefixes_are_compatible(const struct record *a, const struct record *b)
{
    for (size_t i = 0; i < a->key.count; i++) {
        if (word_is_variable((uint32_t)a->key.items[i]) ||
            word_is_variable((uint32_t)b->key.items[i])) {
            return true;
        }
        if (a->key.items[i] != b->key.items[i]) {
            return false;
        }
    }
    return true;
}

static size_t common_length(const stream *a, const stream *b)
{
    size_t length = 0;
    while (length < a->count && length < b->count && a->items[length] == b->items[length]) {
        length++;
    }
    return length;
}

static int compare_records(const void *first, const void *second)
{
    const struct record *a = first;
    const struct record *b = second;
    size_t common = common_length(&a->key, &b->key);
    if (common < a->key.count) {
        return a->key.items[common] > b->key.items[common] ? -1 : 1;
    }
    return a->id < b->id ? -1 : a->id > b->id;
}

void records_sort(struct record *records, size_t count)
{
    if (count > 0) {
        qsort(records, count, sizeof *records, compare_records);
    }
}

void append_run(const struct record *records, size_t count, stream *to)
{
    for (size_t n = 0; n < count; n++) {
        const struct record *record = &records[n];
        for (size_t i = n ? common_length(&record[-1].key, &record->key) : 0; i < record->key.count;
             i++) {
            VECTOR_PUSH(*to, (i + 1) << UE_WORD_BITS | record->key.items[i]);
        }
        VECTOR_PUSH(*to, LEAF_POSITION << UE_WORD_BITS | word_tuple(record->id));
        for (size_t i = 0; i < record->payload.count; i++) {
            VECTOR_PUSH(*to, LEAF_POSITION << UE_WORD_BITS | record->payload.items[i]);
        }
        VECTOR_LAST(*to) |= TRIE_LAST;
    }
}

static uint64_t renamed_apart(uint64_t word, int side)
{
    return side && word_is_variable((uint32_t)word) ? word + UE_MAX_VARIABLES : word;
}

void append_record(const struct record *record, int side, stream *to)
{
    for (size_t i = 0; i < record->terms.count; i++) {
        VECTOR_PUSH(*to, RECORD_KEY | renamed_apart(record->terms.items[i], side));
    }
    VECTOR_PUSH(*to, word_tuple(record->id));
    for (size_t i = 0; i < record->payload.count; i++) {
        VECTOR_PUSH(*to, renamed_apart(record->payload.items[i], side));
    }
    VECTOR_LAST(*to) |= RECORD_LAST;
}
