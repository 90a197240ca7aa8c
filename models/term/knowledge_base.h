/* The clauses that were loaded, by predicate, and the queries asked of them. */
#ifndef KBSIM_TERM_KNOWLEDGE_BASE_H
#define KBSIM_TERM_KNOWLEDGE_BASE_H

#include <stdio.h>

#include "support/error.h"
#include "term/term.h"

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
    VECTOR(struct clause) clauses; /* in the order read */
};

struct goal {
    const struct cell *term;
    const struct predicate *predicate;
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

struct knowledge_base;

/* Warnings are written to `warnings`, one a line. */
struct knowledge_base *knowledge_base_new(FILE *warnings);
void knowledge_base_free(struct knowledge_base *base);
struct symbols *knowledge_base_symbols(const struct knowledge_base *base);

/* NULL unless the predicate has a clause or is declared dynamic. */
const struct predicate *knowledge_base_find(const struct knowledge_base *base, symbol_t functor);

/* The names of the sources loaded so far and of the files that they included; then NULL. */
const char *knowledge_base_file(const struct knowledge_base *base, size_t index);

/* Prolog or TPTP text. A path of "-" is standard input. Load every file before reading a query. */
bool knowledge_base_load_file(struct knowledge_base *base, const char *path, struct error *error);
bool knowledge_base_load_text(struct knowledge_base *base, const char *name, const char *text,
                              struct error *error);

/* Append to `queries`: one query whose full stop is optional, or all the queries of a file.
 * A goal on a predicate that is not defined is an error. The cells belong to `base`. */
bool query_parse(struct knowledge_base *base, const char *text, query_vector *queries,
                 struct error *error);
bool queries_read_file(struct knowledge_base *base, const char *path, query_vector *queries,
                       struct error *error);
void queries_free(query_vector *queries);

/* The same from a conjunction that has been read, which must outlive the query. */
bool query_from_term(const struct knowledge_base *base, const struct cell *term,
                     uint32_t variable_count, struct query *query, struct error *error);

#endif
