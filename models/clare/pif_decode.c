/* A record of the pseudo in-line format, back into a clause. */
#include <inttypes.h>

#include "models/clare/pif.h"

enum {
    INTEGER_TEXT_SIZE = 12
};

/* The members of a head, structure or list that are still to be read. */
struct members {
    uint32_t place;
    uint32_t left;   /* not counting an open list's tail */
    uint32_t type;   /* as pif_complex_type() gives it */
    bool is_in_line; /* so its parent goes on from where it ends */
};

struct decoder {
    const struct symbols *symbols;
    const uint32_t *record;
    cell_vector *clause;
    uint32_t next_anonymous;
    struct members *open; /* each takes at least a word of the record */
    uint32_t depth;
};

static void put(struct decoder *decoder, uint32_t symbol)
{
    VECTOR_PUSH(*decoder->clause, (struct cell){.symbol = symbol});
}

static symbol_t integer_symbol(const struct symbols *symbols, uint32_t word)
{
    char text[INTEGER_TEXT_SIZE];
    int length = snprintf(text, sizeof text, "%" PRId32, pif_integer(word));
    return symbol_find(symbols, SYMBOL_INTEGER, text, (size_t)length, 0);
}

static uint32_t leaf_symbol(struct decoder *decoder, uint32_t word)
{
    if (pif_tag(word) == CLARE_TAG_ANONYMOUS) {
        return CELL_VARIABLE | decoder->next_anonymous++;
    }
    if (pif_is_variable(word)) {
        return CELL_VARIABLE | pif_content(word);
    }
    return pif_is_integer(word) ? integer_symbol(decoder->symbols, word) : pif_content(word);
}

/* Reads the term at `from`'s place, and opens it if it has members. */
static void read_term(struct decoder *decoder, struct members *from)
{
    uint32_t word = decoder->record[from->place++];
    struct members members = {from->place, pif_count(word), pif_complex_type(word),
                              pif_is_in_line(word)};
    if (!members.type) {
        put(decoder, leaf_symbol(decoder, word));
        return;
    }
    if (!members.is_in_line) {
        members.place = decoder->record[from->place++];
    }
    if (members.type == CLARE_TAG_STRUCTURE) {
        put(decoder, pif_content(word));
        members.left = symbol_arity(decoder->symbols, pif_content(word));
    } else if (!members.is_in_line) {
        members.left = decoder->record[members.place++];
    }
    decoder->open[decoder->depth++] = members;
}

static void advance(struct decoder *decoder)
{
    struct members *top = &decoder->open[decoder->depth - 1];
    if (top->left > 0) {
        top->left--;
        if (top->type != CLARE_TAG_STRUCTURE) {
            put(decoder, SYMBOL_LIST);
        }
        read_term(decoder, top);
    } else if (top->type == CLARE_TAG_OPEN_LIST) {
        top->type = CLARE_TAG_STRUCTURE; /* which ends with nothing more */
        read_term(decoder, top);
    } else {
        if (top->type == CLARE_TAG_CLOSED_LIST) {
            put(decoder, SYMBOL_NIL);
        }
        if (--decoder->depth > 0 && top->is_in_line) {
            top[-1].place = top->place;
        }
    }
}

void pif_decode_clause(const struct symbols *symbols, symbol_t functor, const uint32_t *record,
                       cell_vector *clause)
{
    struct members open[CLARE_RECORD_WORDS];
    struct decoder decoder = {symbols, record, clause, CLARE_VARIABLES, open, 1};
    uint32_t is_rule = record[0] >> CLARE_HEADER_RULE_BIT;
    clause->count = 0;
    if (is_rule) {
        put(&decoder, SYMBOL_NECK);
    }
    put(&decoder, functor);
    /* In family order a body comes straight after the last argument, just as in the record. */
    open[0] =
        (struct members){1, symbol_arity(symbols, functor) + is_rule, CLARE_TAG_STRUCTURE, false};
    while (decoder.depth > 0) {
        advance(&decoder);
    }
    cells_measure(symbols, clause->items, clause->count);
    cells_number_variables(clause->items, clause->count);
}
