/* Terms into the pseudo in-line format. Clauses and queries go through the same functions, so equal
 * terms always get equal words. */
#include "models/clare/pif.h"

enum {
    ROOM = CLARE_QUERY_SCRATCH, /* for the longer of a record and a query */
    INTEGER_DIGITS = 10,        /* with a sign, the most that 28 bits need */
};

_Static_assert((int)CLARE_RECORD_WORDS <= (int)ROOM, "a record must fit the encoder");

/* A term whose word has been written, and the place of a word that is still to be filled in. */
struct pending {
    const struct cell *term;
    uint32_t place;
};

struct encoder {
    const struct symbols *symbols;
    bool is_query;
    uint32_t *words;
    uint32_t count, limit;
    bool failed; /* something did not fit */

    struct pending *pointers, *variables;
    uint32_t pointer_count, variable_count;
};

static void put(struct encoder *encoder, uint32_t word)
{
    if (encoder->count < encoder->limit) {
        encoder->words[encoder->count++] = word;
    } else {
        encoder->failed = true;
    }
}

static const struct cell *list_tail(const struct cell *list, uint32_t *length)
{
    for (*length = 0; list->symbol == SYMBOL_LIST; ++*length) {
        list = term_next(list + 1);
    }
    return list;
}

static bool in_line_integer(const struct symbols *symbols, symbol_t symbol, uint32_t *word)
{
    size_t length;
    const char *text = symbol_text(symbols, symbol, &length);
    long long value = length <= INTEGER_DIGITS ? strtoll(text, NULL, 10) : INT32_MAX;
    long long bound = 1LL << (PIF_INTEGER_BITS - 1);
    *word = pif_word(CLARE_TAG_INTEGER, (uint32_t)(value & (2 * bound - 1)));
    return value >= -bound && value < bound;
}

static uint32_t complex_tag(uint32_t type, uint32_t count, bool is_argument)
{
    bool is_in_line = count == 0 || (is_argument && count <= CLARE_MAX_COUNT);
    return type | (is_in_line ? CLARE_TAG_IN_LINE : 0) |
           (count < CLARE_MAX_COUNT ? count : CLARE_MAX_COUNT);
}

/* The first word of a term that is not a variable. */
static uint32_t first_word(struct encoder *encoder, const struct cell *term, bool is_argument)
{
    uint32_t word;
    if (term->symbol == SYMBOL_LIST || term->symbol == SYMBOL_NIL) {
        uint32_t length;
        bool is_closed = list_tail(term, &length)->symbol == SYMBOL_NIL;
        uint32_t type = is_closed ? CLARE_TAG_CLOSED_LIST : CLARE_TAG_OPEN_LIST;
        return pif_word(complex_tag(type, length, is_argument), 0);
    }
    enum symbol_kind kind = symbol_kind(encoder->symbols, term->symbol);
    if (kind == SYMBOL_INTEGER && in_line_integer(encoder->symbols, term->symbol, &word)) {
        return word;
    }
    if (term->symbol > PIF_CONTENT_MASK) {
        encoder->failed |= !encoder->is_query;
        return pif_word(CLARE_TAG_ANONYMOUS, 0);
    }
    if (term->size > 1) {
        uint32_t arity = symbol_arity(encoder->symbols, term->symbol);
        return pif_word(complex_tag(CLARE_TAG_STRUCTURE, arity, is_argument), term->symbol);
    }
    return pif_word(kind == SYMBOL_FLOAT ? CLARE_TAG_FLOAT : CLARE_TAG_ATOM, term->symbol);
}

/* Puts the first word, and a pointer's extension. A variable is anonymous until it is named. */
static uint32_t put_term(struct encoder *encoder, const struct cell *term, bool is_argument)
{
    bool is_variable = cell_is_variable(term);
    uint32_t word =
        is_variable ? pif_word(CLARE_TAG_ANONYMOUS, 0) : first_word(encoder, term, is_argument);
    bool has_extension = pif_is_pointer(word) && !encoder->is_query;
    put(encoder, word);
    if (has_extension) {
        put(encoder, 0);
    }
    struct pending pending = {term, encoder->count - 1};
    if (is_variable && !encoder->failed) {
        encoder->variables[encoder->variable_count++] = pending;
    } else if (has_extension && !encoder->failed) {
        encoder->pointers[encoder->pointer_count++] = pending;
    }
    return word;
}

static void put_members(struct encoder *encoder, const struct cell *term)
{
    if (term->symbol != SYMBOL_LIST) {
        for (const struct cell *at = term + 1; at < term_next(term) && !encoder->failed;
             at = term_next(at)) {
            put_term(encoder, at, false);
        }
        return;
    }
    for (; term->symbol == SYMBOL_LIST && !encoder->failed; term = term_next(term + 1)) {
        put_term(encoder, term + 1, false);
    }
    if (term->symbol != SYMBOL_NIL && !encoder->failed) {
        put_term(encoder, term, false);
    }
}

/* Stops before the first argument that does not fit whole. */
static void put_arguments(struct encoder *encoder, const struct cell *head)
{
    for (const struct cell *at = head + 1; at < term_next(head); at = term_next(at)) {
        uint32_t count = encoder->count;
        uint32_t variable_count = encoder->variable_count;
        if (pif_is_in_line(put_term(encoder, at, true))) {
            put_members(encoder, at);
        }
        if (encoder->failed) {
            encoder->count = count;
            encoder->variable_count = variable_count;
            return;
        }
    }
}

static void put_heap(struct encoder *encoder)
{
    for (uint32_t i = 0; i < encoder->pointer_count && !encoder->failed; i++) {
        struct pending pointer = encoder->pointers[i];
        encoder->words[pointer.place] = encoder->count;
        if (pointer.term->symbol == SYMBOL_LIST) {
            uint32_t length;
            list_tail(pointer.term, &length);
            put(encoder, length);
        }
        put_members(encoder, pointer.term);
    }
}

/* Gives a cell to each variable that occurs more than once, while there are cells. A record is too
 * short to run out of them. */
static void name_variables(struct encoder *encoder, const struct cell **firsts)
{
    uint32_t tag = CLARE_TAG_VARIABLE | (encoder->is_query ? CLARE_TAG_OF_QUERY : 0);
    uint32_t cells = 0;
    for (uint32_t i = 0; i < encoder->variable_count && cells < CLARE_VARIABLES; i++) {
        const struct pending *first = &encoder->variables[i];
        if (pif_is_variable(encoder->words[first->place])) {
            continue;
        }
        for (uint32_t j = i + 1; j < encoder->variable_count; j++) {
            if (encoder->variables[j].term->symbol == first->term->symbol) {
                encoder->words[first->place] = pif_word(tag | CLARE_TAG_FIRST, cells);
                encoder->words[encoder->variables[j].place] = pif_word(tag, cells);
            }
        }
        bool has_cell = pif_is_variable(encoder->words[first->place]);
        if (has_cell && firsts) {
            firsts[cells] = first->term;
        }
        cells += has_cell;
    }
}

/* `firsts` may be NULL. */
static uint32_t encode(const struct symbols *symbols, const struct cell *term, bool is_query,
                       uint32_t *words, const struct cell **firsts)
{
    struct pending pointers[ROOM];
    struct pending variables[ROOM];
    struct encoder encoder = {
        .symbols = symbols,
        .is_query = is_query,
        .words = words,
        .count = is_query ? 0 : 1,
        .limit = is_query ? CLARE_QUERY_SCRATCH - 1 : CLARE_RECORD_WORDS,
        .pointers = pointers,
        .variables = variables,
    };
    put_arguments(&encoder, is_query ? term : clause_head(term));
    if (!is_query && clause_is_rule(term)) {
        put_term(&encoder, term_next(clause_head(term)), false);
    }
    put_heap(&encoder);
    if (encoder.failed && !is_query) {
        return 0;
    }
    name_variables(&encoder, firsts);
    return encoder.count;
}

uint32_t pif_encode_clause(const struct symbols *symbols, const struct cell *clause,
                           uint32_t number, uint32_t record[CLARE_RECORD_WORDS])
{
    uint32_t count = encode(symbols, clause, false, record, NULL);
    if (count > 0) {
        record[0] =
            (uint32_t)clause_is_rule(clause) << CLARE_HEADER_RULE_BIT | pif_word(count - 1, number);
    }
    return count;
}

uint32_t pif_encode_query(const struct symbols *symbols, const struct cell *goal,
                          uint32_t words[CLARE_QUERY_SCRATCH])
{
    uint32_t count = encode(symbols, goal, true, words, NULL);
    words[count] = pif_word(CLARE_TAG_END, 0);
    return count + 1;
}

uint32_t pif_list_variables(const struct symbols *symbols, const struct cell *term, bool is_query,
                            const struct cell *variables[CLARE_VARIABLES])
{
    uint32_t words[ROOM];
    for (uint32_t i = 0; i < CLARE_VARIABLES; i++) {
        variables[i] = NULL;
    }
    encode(symbols, term, is_query, words, variables);
    uint32_t count = 0;
    while (count < CLARE_VARIABLES && variables[count]) {
        count++;
    }
    return count;
}
