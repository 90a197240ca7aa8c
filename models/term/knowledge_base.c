#include "models/term/knowledge_base.h"

#include <string.h>

#include "models/support/arena.h"

struct knowledge_base {
    FILE *warnings;
    struct symbols *symbols;
    struct operators *operators;           /* as the files loaded so far have left them */
    VECTOR(struct predicate *) by_functor; /* NULL for a symbol that names none */
    VECTOR(struct input_file *) files;
    struct source_names *names; /* or NULL */
    struct arena arena;         /* predicates, cells and files */
};

struct knowledge_base *knowledge_base_new(FILE *warnings)
{
    struct knowledge_base *base = allocate(1, sizeof *base);
    base->warnings = warnings;
    base->symbols = symbols_new();
    base->operators = operators_new();
    return base;
}

void knowledge_base_free(struct knowledge_base *base)
{
    if (!base) {
        return;
    }
    for (size_t i = 0; i < base->by_functor.count; i++) {
        if (base->by_functor.items[i]) {
            VECTOR_FREE(base->by_functor.items[i]->clauses);
        }
    }
    for (size_t i = 0; i < base->files.count; i++) {
        VECTOR_FREE(base->files.items[i]->exports);
    }
    VECTOR_FREE(base->by_functor);
    VECTOR_FREE(base->files);
    source_names_free(base->names);
    arena_free(&base->arena);
    operators_free(base->operators);
    symbols_free(base->symbols);
    free(base);
}

struct symbols *knowledge_base_symbols(const struct knowledge_base *base)
{
    return base->symbols;
}

struct operators *knowledge_base_operators(const struct knowledge_base *base)
{
    return base->operators;
}

FILE *knowledge_base_warnings(const struct knowledge_base *base)
{
    return base->warnings;
}

void knowledge_base_keep_names(struct knowledge_base *base)
{
    base->names = base->names ? base->names : source_names_new();
}

struct source_names *knowledge_base_names(const struct knowledge_base *base)
{
    return base->names;
}

const struct predicate *knowledge_base_find(const struct knowledge_base *base, symbol_t functor)
{
    return functor < base->by_functor.count ? base->by_functor.items[functor] : NULL;
}

struct input_file *knowledge_base_file(const struct knowledge_base *base, size_t index)
{
    return index < base->files.count ? base->files.items[index] : NULL;
}

struct input_file *knowledge_base_find_file(const struct knowledge_base *base, const char *name)
{
    for (size_t i = base->files.count; i-- > 0;) {
        if (strcmp(base->files.items[i]->name, name) == 0) {
            return base->files.items[i];
        }
    }
    return NULL;
}

struct input_file *knowledge_base_note_file(struct knowledge_base *base, const char *name)
{
    struct input_file *file = knowledge_base_find_file(base, name);
    if (!file) {
        file = arena_allocate(&base->arena, sizeof *file);
        file->name = arena_copy(&base->arena, name, strlen(name) + 1);
        VECTOR_PUSH(base->files, file);
    }
    return file;
}

struct predicate *knowledge_base_declare(struct knowledge_base *base, symbol_t functor)
{
    while (base->by_functor.count <= functor) {
        VECTOR_PUSH(base->by_functor, NULL);
    }
    struct predicate **predicate = &base->by_functor.items[functor];
    if (!*predicate) {
        *predicate = arena_allocate(&base->arena, sizeof **predicate);
        (*predicate)->functor = functor;
    }
    return *predicate;
}

const void *knowledge_base_keep(struct knowledge_base *base, const void *bytes, size_t size)
{
    return arena_copy(&base->arena, bytes, size);
}

struct predicate *knowledge_base_add(struct knowledge_base *base, struct clause clause)
{
    struct predicate *predicate = knowledge_base_declare(base, clause_head(clause.term)->symbol);
    clause.term = knowledge_base_keep_term(base, clause.term);
    predicate->has_rules |= clause_is_rule(clause.term);
    VECTOR_PUSH(predicate->clauses, clause);
    return predicate;
}

const char *why_not_callable(const struct symbols *symbols, const struct cell *term)
{
    if (cell_is_variable(term)) {
        return "a variable";
    }
    if (term->symbol == SYMBOL_COMMA) {
        return "a conjunction";
    }
    if (term->symbol == SYMBOL_NECK) {
        return "a rule";
    }
    switch (symbol_kind(symbols, term->symbol)) {
    case SYMBOL_INTEGER:
    case SYMBOL_FLOAT:
        return "a number";
    case SYMBOL_STRING:
        return "a string";
    default:
        return NULL;
    }
}
