#include "models/syntax/builder.h"

#include <stdio.h>

#include "models/support/text.h"

void builder_init(struct builder *builder, struct symbols *symbols)
{
    *builder = (struct builder){.symbols = symbols, .variable_names = symbols_new()};
}

void builder_free(struct builder *builder)
{
    VECTOR_FREE(builder->postfix);
    VECTOR_FREE(builder->term);
    VECTOR_FREE(builder->ancestors);
    symbols_free(builder->variable_names);
    VECTOR_FREE(builder->variables);
    VECTOR_FREE(builder->names_in_use);
}

void builder_begin(struct builder *builder)
{
    while (builder->names_in_use.count > 0) {
        builder->variables.items[VECTOR_POP(builder->names_in_use)] = 0;
    }
    builder->variable_count = 0;
    builder->postfix.count = 0;
}

void builder_add(struct builder *builder, symbol_t symbol)
{
    uint32_t size = 1;
    for (uint32_t arity = symbol_arity(builder->symbols, symbol); arity > 0; arity--) {
        size += builder->postfix.items[builder->postfix.count - size].size;
    }
    VECTOR_PUSH(builder->postfix, (struct cell){symbol, size});
}

static uint32_t named_variable(struct builder *builder, const char *name, size_t length)
{
    symbol_t number = symbol_intern(builder->variable_names, SYMBOL_NAME, name, length, 0);
    while (builder->variables.count <= number) {
        VECTOR_PUSH(builder->variables, 0);
    }
    if (builder->variables.items[number] == 0) {
        builder->variables.items[number] = CELL_VARIABLE | builder->variable_count++;
        VECTOR_PUSH(builder->names_in_use, number);
    }
    return builder->variables.items[number];
}

void builder_add_variable(struct builder *builder, const char *name, size_t length)
{
    bool anonymous = length == 1 && name[0] == '_';
    uint32_t symbol = anonymous ? CELL_VARIABLE | builder->variable_count++
                                : named_variable(builder, name, length);
    VECTOR_PUSH(builder->postfix, (struct cell){symbol, 1});
}

void builder_add_list(struct builder *builder, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        builder_add(builder, SYMBOL_LIST);
    }
}

symbol_t intern_code(struct symbols *symbols, int32_t code)
{
    char digits[sizeof "-2147483648"];
    int width = snprintf(digits, sizeof digits, "%d", code);
    return symbol_intern(symbols, SYMBOL_INTEGER, digits, (size_t)width, 0);
}

void builder_add_quoted(struct builder *builder, enum quoted_text as, const char *text,
                        size_t length)
{
    struct symbols *symbols = builder->symbols;
    if (as == QUOTED_STRING || as == QUOTED_ATOM) {
        enum symbol_kind kind = as == QUOTED_STRING ? SYMBOL_STRING : SYMBOL_NAME;
        builder_add(builder, symbol_intern(symbols, kind, text, length, 0));
        return;
    }
    size_t count = 0;
    for (const char *at = text; at < text + length && !builder_is_over_limit(builder); count++) {
        const char *start = at;
        int32_t code = utf8_next(&at);
        builder_add(builder, as == QUOTED_CODES ? intern_code(symbols, code)
                                                : symbol_intern(symbols, SYMBOL_NAME, start,
                                                                (size_t)(at - start), 0));
    }
    builder_add(builder, SYMBOL_NIL);
    builder_add_list(builder, count);
}

const struct cell *builder_finish(struct builder *builder)
{
    /* In family order a term starts where it did in postfix order, moved right by one cell for
     * each of its ancestors. Those are kept on a stack, as the places where they start. */
    VECTOR_RESERVE(builder->term, builder->postfix.count);
    builder->ancestors.count = 0;
    for (uint32_t i = (uint32_t)builder->postfix.count; i-- > 0;) {
        while (builder->ancestors.count > 0 && VECTOR_LAST(builder->ancestors) > i) {
            builder->ancestors.count--;
        }
        struct cell cell = builder->postfix.items[i];
        uint32_t start = i + 1 - cell.size;
        builder->term.items[start + builder->ancestors.count] = cell;
        VECTOR_PUSH(builder->ancestors, start);
    }
    return builder->term.items;
}

void builder_name_variables(const struct builder *builder, const struct cell *copy,
                            struct source_names *names)
{
    if (!names) {
        return;
    }
    const char **by_number = allocate(builder->variable_count, sizeof *by_number);
    for (size_t i = 0; i < builder->names_in_use.count; i++) {
        symbol_t name = builder->names_in_use.items[i];
        by_number[builder->variables.items[name] & ~CELL_VARIABLE] =
            symbol_text(builder->variable_names, name, NULL);
    }
    for (const struct cell *cell = copy; cell < term_next(copy); cell++) {
        if (cell_is_variable(cell)) {
            const char *name = by_number[cell_variable(cell)];
            source_names_set(names, cell, name ? name : "_");
        }
    }
    free(by_number);
}
