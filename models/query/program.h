/* The predicates that a search has met, and what it knows about each. */
#ifndef KBSIM_MODELS_QUERY_PROGRAM_H
#define KBSIM_MODELS_QUERY_PROGRAM_H

#include "models/query/joiner.h"
#include "models/support/chains.h"
#include "models/term/term_set.h"

struct procedure {
    const struct predicate *predicate; /* the base's, or the library's */
    struct derived_relation *library;  /* which holds it, if it is the library's */
    bool is_tabled;
    bool is_generalised; /* every call shares the table of the call with no bindings */
    bool nests;          /* some recursion calls it with goals still to follow */
    item_vector places;  /* by clause, as they are asked for */

    /* For call/1. The two flags hold also if they do for a procedure that it calls. */
    bool is_in_graph;          /* its rules are nodes of the rule-goal graph */
    bool may_not_end;          /* it is recursive, or has a goal that cannot be run */
    bool has_tests;            /* or negations */
    uint32_t height;           /* its own, and greater than those of the procedures that it calls */
    struct rules_alone *rules; /* once they are asked for */
};

/* Whether a goal's answers can be had from those of a more general one, which then are finite. */
static inline bool procedure_is_pure(const struct procedure *procedure)
{
    return !procedure->may_not_end && !procedure->has_tests;
}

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

/* The procedure's rules. One fact that binds nothing stands for all its facts. The functor may be
 * another, under which the procedure is then found too. */
const struct predicate *procedure_rules(struct program *program, struct procedure *procedure);

/* The number in the procedure's own predicate of one of those rules. */
uint32_t procedure_rule_number(const struct procedure *procedure, uint32_t rule);

/* Has an engine forget the relations that were made for the program. */
void program_withdraw(const struct program *program, const struct joiner *joiner);

#endif
