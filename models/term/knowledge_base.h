/* The clauses that were loaded, by predicate, and the queries asked of them. */
#ifndef KBSIM_MODELS_TERM_KNOWLEDGE_BASE_H
#define KBSIM_MODELS_TERM_KNOWLEDGE_BASE_H

#include <stdio.h>

#include "models/support/error.h"
#include "models/term/operators.h"
#include "models/term/source_names.h"

struct clause {
    const struct cell *term; /* Head or Head:-Body; variables numbered by first appearance */
    uint32_t variable_count;
    uint32_t line;
    const char *file;
};

static inline bool clause_is_rule(const struct cell *clause)
{
    return clause->symbol == SYMBOL_NECK;
}

static inline const struct cell *clause_head(const struct cell *clause)
{
    return clause_is_rule(clause) ? clause + 1 : clause;
}

struct predicate {
    symbol_t functor;
    bool has_rules;
    bool is_derived;               /* made from answers, so it was never on a disk */
    bool is_tabled;                /* by a directive */
    bool has_answer_modes;         /* in that directive, as p(_,min) has */
    VECTOR(struct clause) clauses; /* in the order read */
};

struct goal {
    const struct cell *term;
    const struct predicate *predicate; /* NULL for a built-in that is no relation of the base */
};

/* A conjunction of one or more goals, which share variables 0 to variable_count - 1. */
struct query {
    VECTOR(struct goal) goals;
    uint32_t variable_count;
};

typedef VECTOR(struct query) query_vector;

/* One answer to a query. */
struct answer {
    const uint32_t *origins;  /* for each goal, the index of its clause in its predicate */
    const struct cell *cells; /* those clauses instantiated, as a forest whose variables are
                                 numbered by first appearance */
    size_t cell_count;
};

/* A file that was read, or a text that stood for one. */
struct input_file {
    const char *name;
    uint64_t size, digest; /* of its bytes as they are stored; the digest is XXH3 */

    /* So that it is loaded once, by whatever path it is named. */
    uint64_t device, inode; /* zeros unless it is an ordinary file of clauses */
    bool is_operand;        /* the user named it, and not only another file */
    bool is_loaded;         /* or is being loaded */
    bool was_loaded_early;  /* by a directive, before its turn as an operand */

    const struct input_file *module; /* the file whose module its clauses are in, or NULL */
    operator_list exports;           /* of its own module */
};

struct knowledge_base;

/* Warnings are written to `warnings`, one a line. */
struct knowledge_base *knowledge_base_new(FILE *warnings);
void knowledge_base_free(struct knowledge_base *base);
struct symbols *knowledge_base_symbols(const struct knowledge_base *base);

/* NULL unless the predicate has a clause or is declared dynamic. */
const struct predicate *knowledge_base_find(const struct knowledge_base *base, symbol_t functor);

/* The files of clauses, queries and statements that have been noted; then NULL. */
struct input_file *knowledge_base_file(const struct knowledge_base *base, size_t index);

/* As the files loaded so far have left them. */
struct operators *knowledge_base_operators(const struct knowledge_base *base);
FILE *knowledge_base_warnings(const struct knowledge_base *base);

/* The names of the variables in its clauses, queries and statements. They take room, so they are
 * kept only from the first call on, and until then the second returns NULL. */
void knowledge_base_keep_names(struct knowledge_base *base);
struct source_names *knowledge_base_names(const struct knowledge_base *base);

/* Finds the predicate, or adds it with no clauses. */
struct predicate *knowledge_base_declare(struct knowledge_base *base, symbol_t functor);

/* Adds a copy of the clause to the end of its predicate, and returns that. */
struct predicate *knowledge_base_add(struct knowledge_base *base, struct clause clause);

/* The file of that name, which lasts as long as the base. The first adds it if it is new, and the
 * second returns NULL. */
struct input_file *knowledge_base_note_file(struct knowledge_base *base, const char *name);
struct input_file *knowledge_base_find_file(const struct knowledge_base *base, const char *name);

/* A copy that lasts as long as the base. */
const void *knowledge_base_keep(struct knowledge_base *base, const void *bytes, size_t size);

static inline const struct cell *knowledge_base_keep_term(struct knowledge_base *base,
                                                          const struct cell *term)
{
    return knowledge_base_keep(base, term, term->size * sizeof *term);
}

/* What the term is, such as "a variable", if it cannot be a head or a goal; otherwise NULL. */
const char *why_not_callable(const struct symbols *symbols, const struct cell *term);

#endif
