#include "models/syntax/prolog/directive.h"

const char *constant_text(const struct directive *directive, const struct cell *term,
                          enum symbol_kind kind, size_t *length)
{
    const struct symbols *symbols = knowledge_base_symbols(directive->base);
    if (cell_is_variable(term) || term->size > 1 || symbol_kind(symbols, term->symbol) != kind) {
        return NULL;
    }
    return symbol_text(symbols, term->symbol, length);
}

const struct cell *unqualified(const struct directive *directive, const struct cell *term)
{
    while (is(directive, term, ":", 2)) {
        term = term_next(term + 1);
    }
    return term;
}

term_vector members_of(const struct directive *directive, const struct cell *term)
{
    term_vector members = {0};
    term_vector pending = {0};
    VECTOR_PUSH(pending, term);
    while (pending.count > 0) {
        term = unqualified(directive, VECTOR_POP(pending));
        if (term->symbol == SYMBOL_LIST || term->symbol == SYMBOL_COMMA) {
            VECTOR_PUSH(pending, term_next(term + 1));
            VECTOR_PUSH(pending, term + 1);
        } else if (is(directive, term, "as", 2)) {
            VECTOR_PUSH(pending, term + 1);
        } else if (term->symbol != SYMBOL_NIL) {
            VECTOR_PUSH(members, term);
        }
    }
    VECTOR_FREE(pending);
    return members;
}

bool declare_operator(const struct directive *directive, struct operator_definition definition,
                      bool is_exported)
{
    if (!operators_define(knowledge_base_operators(directive->base), definition.priority,
                          definition.type, definition.name, definition.length)) {
        return false;
    }
    if (is_exported && directive->is_module) {
        VECTOR_PUSH(directive->loading->file->exports, definition);
    }
    return true;
}
