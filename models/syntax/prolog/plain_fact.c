#include "models/syntax/prolog/plain_fact.h"

#include "models/syntax/numbers.h"

enum {
    MAX_PLAIN_DEPTH = 64
};

struct opening {
    const char *name; /* NULL for a list */
    uint32_t length;
    uint32_t items;
};

struct plain_reader {
    struct lexer *lexer;
    struct builder *builder;
    struct opening *open;
    size_t depth;
};

static bool is_between(char character, char first, char last)
{
    return character >= first && character <= last;
}

static bool starts_variable(char character)
{
    return is_between(character, 'A', 'Z') || character == '_';
}

static bool is_blank(char character)
{
    return character == ' ' || character == '\n' || character == '\t';
}

static bool ends_item(const struct plain_reader *reader, char character)
{
    return reader->depth > 0 &&
           (character == ',' || character == (reader->open[reader->depth - 1].name ? ')' : ']'));
}

static const char *skip_blanks(const char *at)
{
    while (is_blank(*at)) {
        at++;
    }
    return at;
}

static const char *skip_word(const char *at)
{
    while (is_between(*at, 'a', 'z') || is_decimal(*at) || starts_variable(*at)) {
        at++;
    }
    return at;
}

static void add(struct builder *builder, enum symbol_kind kind, const char *text, size_t length,
                uint32_t arity)
{
    builder_add(builder, symbol_intern(builder->symbols, kind, text, length, arity));
}

/* These return what follows the text that they read, or NULL if it is not plain. */

static const char *read_number(struct plain_reader *reader, const char *at)
{
    const char *end = skip_decimals(at);
    if (*at != '0' && ends_item(reader, *end)) {
        add(reader->builder, SYMBOL_INTEGER, at, (size_t)(end - at), 0);
        return end;
    }
    struct lexer *lexer = reader->lexer;
    lexer->at = at;
    lexer->texts.count = 0;
    enum token_kind kind = scan_number(lexer);
    if (kind == TOKEN_INVALID || !ends_item(reader, *lexer->at)) {
        return NULL;
    }
    add(reader->builder, kind == TOKEN_FLOAT ? SYMBOL_FLOAT : SYMBOL_INTEGER, lexer->texts.items,
        lexer->texts.count, 0);
    return lexer->at;
}

/* Any opening brackets, and the first leaf inside them. */
static const char *read_to_leaf(struct plain_reader *reader, const char *at)
{
    while (reader->depth < MAX_PLAIN_DEPTH) {
        at = skip_blanks(at);
        if (is_decimal(at[*at == '-'])) {
            return read_number(reader, at);
        }
        const char *end = skip_word(at);
        uint32_t length = (uint32_t)(end - at);
        bool is_name = is_between(*at, 'a', 'z');
        if (is_name ? *end == '(' : *at == '[') {
            reader->open[reader->depth++] = (struct opening){is_name ? at : NULL, length, 0};
            at = end + 1;
            continue;
        }
        if (length == 0 || !ends_item(reader, *end)) {
            return NULL;
        }
        if (is_name) {
            add(reader->builder, SYMBOL_NAME, at, length, 0);
        } else {
            builder_add_variable(reader->builder, at, length);
        }
        return end;
    }
    return NULL;
}

/* The closing brackets after a leaf, and the comma if the term goes on. */
static const char *read_closings(struct plain_reader *reader, const char *at)
{
    for (; reader->depth > 0; reader->depth--, at++) {
        struct opening *opening = &reader->open[reader->depth - 1];
        opening->items++;
        if (*at == ',') {
            return at + 1;
        }
        if (!ends_item(reader, *at)) {
            return NULL;
        }
        if (opening->name) {
            add(reader->builder, SYMBOL_NAME, opening->name, opening->length, opening->items);
        } else {
            builder_add(reader->builder, SYMBOL_NIL);
            builder_add_list(reader->builder, opening->items);
        }
    }
    return at;
}

const char *plain_fact_read(struct lexer *lexer, struct builder *builder)
{
    struct opening open[MAX_PLAIN_DEPTH];
    struct plain_reader reader = {lexer, builder, open, 0};
    const char *before = lexer->at;
    const char *start = skip_blanks(before);
    const char *at = start;
    do {
        at = read_to_leaf(&reader, at);
        at = at ? read_closings(&reader, at) : NULL;
        at = builder_is_over_limit(builder) ? NULL : at;
    } while (at && reader.depth > 0);
    bool is_plain = at && at[0] == '.' && (!at[1] || is_blank(at[1]));
    lexer->at = is_plain ? at + 1 : before;
    return is_plain ? start : NULL;
}
