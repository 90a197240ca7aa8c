/* The inside of a knowledge base, shared by the files that fill it and query it. */
#ifndef KBSIM_TERM_STORE_H
#define KBSIM_TERM_STORE_H

#include "term/arena.h"
#include "term/knowledge_base.h"
#include "term/operators.h"

struct knowledge_base {
    FILE *warnings;
    struct symbols *symbols;
    struct operators *operators;           /* as the files loaded so far have left them */
    VECTOR(struct predicate *) by_functor; /* NULL for a symbol that names none */
    VECTOR(const char *) files;            /* the name of every source loaded or included, once */
    struct arena arena;                    /* predicates, cells and file names */
};

/* Finds the predicate, or adds it with no clauses. */
struct predicate *store_declare(struct knowledge_base *base, symbol_t functor);

/* Notes that the source was read, and returns a name for it that lasts as long as the base. */
const char *store_file_name(struct knowledge_base *base, const char *name);

/* A copy that lasts as long as the base. */
const struct cell *store_term(struct knowledge_base *base, const struct cell *term);

/* Adds a copy of the clause to the end of its predicate, and returns that. */
struct predicate *store_clause(struct knowledge_base *base, struct clause clause);

/* NULL if the term cannot be a goal, or nothing defines it. The message has no place. */
const struct predicate *store_goal_predicate(const struct knowledge_base *base,
                                             const struct cell *term, struct error *error);

/* What the term is, such as "a variable", if it cannot be a head or a goal; otherwise NULL. */
const char *store_why_not_callable(const struct knowledge_base *base, const struct cell *term);

#endif
