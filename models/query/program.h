/* The predicates that a search has met, and what it knows about each. */
#ifndef KBSIM_MODELS_QUERY_PROGRAM_H
#define KBSIM_MODELS_QUERY_PROGRAM_H

#include "models/support/chains.h"
#include "models/term/term_set.h"

struct procedure {
    const struct predicate *predicate; /* the base's, or the library's */
    struct derived_relation *library;  /* which holds it, if it is the library's */
    bool is_tabled;
    bool is_generalised; /* every call shares the table of the call with no bindings */
    bool nests;          /* some recursion calls it with goals still to follow */
    item_vector places;  /* by clause, as they are asked for */
};

/* Starts with the first two fields set and the rest zero. */
struct program {
    struct knowledge_base *base;
    bool tables_all; /* that have rules */
    VECTOR(struct procedure *) procedures;
    struct number_map numbers; /* by functor: a place in `procedures` */
};

void program_free(struct program *program);

/* NULL if the goal is no relation. */
struct procedure *program_find(struct program *program, const struct cell *goal);

/* The same, and also NULL if it cannot be run. Then the message says why, but has no place. */
struct procedure *program_require(struct program *program, const struct cell *goal,
                                  struct error *error);

/* A constant whose text is the clause's file and line. */
symbol_t procedure_place(struct procedure *procedure, uint32_t clause, struct symbols *symbols);

#endif
