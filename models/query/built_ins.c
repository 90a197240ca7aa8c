#include "models/query/built_ins.h"

#include <inttypes.h>
#include <string.h>

#include "models/term/knowledge_base.h"

static const struct {
    const char *name;
    uint32_t arity; /* all its arguments are one variable */
} built_ins[] = {{"true", 0}, {"=", 2}};

static symbol_t functor_of(struct symbols *symbols, size_t i)
{
    return symbol_intern(symbols, SYMBOL_NAME, built_ins[i].name, strlen(built_ins[i].name),
                         built_ins[i].arity);
}

void built_ins_define(struct knowledge_base *base)
{
    for (size_t i = 0; i < COUNT_OF(built_ins); i++) {
        uint32_t arity = built_ins[i].arity;
        const struct cell term[] = {{functor_of(knowledge_base_symbols(base), i), 1 + arity},
                                    {CELL_VARIABLE, 1},
                                    {CELL_VARIABLE, 1}};
        struct clause clause = {term, .variable_count = arity > 0, .line = 1, .file = "<built in>"};
        knowledge_base_add(base, clause)->is_derived = true;
    }
}

bool built_ins_check(const struct knowledge_base *base, struct error *error)
{
    for (size_t i = 0; i < COUNT_OF(built_ins); i++) {
        const struct predicate *predicate =
            knowledge_base_find(base, functor_of(knowledge_base_symbols(base), i));
        if (predicate->clauses.count > 1) {
            const struct clause *clause = &predicate->clauses.items[1];
            return error_set(error, STATUS_BAD_INPUT,
                             "%s:%" PRIu32 ": %s/%" PRIu32 " is built in, and takes no clauses",
                             clause->file, clause->line, built_ins[i].name, built_ins[i].arity);
        }
    }
    return true;
}

bool is_built_in(const struct symbols *symbols, symbol_t functor)
{
    for (size_t i = 0; i < COUNT_OF(built_ins); i++) {
        if (symbol_is(symbols, functor, built_ins[i].name, built_ins[i].arity)) {
            return true;
        }
    }
    return false;
}
