/* The predicates that no file has to define. `true` and `=` are relations of one tuple each, so
 * that an engine does their work too. A program's own definition overrides any other. */
#ifndef KBSIM_MODELS_QUERY_BUILT_INS_H
#define KBSIM_MODELS_QUERY_BUILT_INS_H

#include "models/term/knowledge_base.h"

enum built_in {
    NOT_BUILT_IN,
    BUILT_IN_LIBRARY, /* has clauses, like a program's predicate */

    /* Control: the arguments are goals. */
    BUILT_IN_AND,
    BUILT_IN_OR,
    BUILT_IN_IF,
    BUILT_IN_NOT,

    /* Tests: each succeeds once or fails. */
    BUILT_IN_TRUE,
    BUILT_IN_UNIFY,
    BUILT_IN_FAIL,
    BUILT_IN_NOT_UNIFIABLE,
    BUILT_IN_IDENTICAL,
    BUILT_IN_NOT_IDENTICAL,
    BUILT_IN_VAR,
    BUILT_IN_NONVAR,
    BUILT_IN_ATOM,
    BUILT_IN_NUMBER,
    BUILT_IN_INTEGER,
    BUILT_IN_FLOAT,
    BUILT_IN_STRING,
    BUILT_IN_ATOMIC,
    BUILT_IN_COMPOUND,
    BUILT_IN_CALLABLE,
    BUILT_IN_IS_LIST,
    BUILT_IN_GROUND,

    /* Tests that evaluate. */
    BUILT_IN_IS,
    BUILT_IN_EQUAL,
    BUILT_IN_UNEQUAL,
    BUILT_IN_LESS,
    BUILT_IN_GREATER,
    BUILT_IN_AT_MOST,
    BUILT_IN_AT_LEAST,
};

static inline bool built_in_is_control(enum built_in kind)
{
    return kind >= BUILT_IN_AND && kind <= BUILT_IN_NOT;
}

static inline bool built_in_is_test(enum built_in kind)
{
    return kind >= BUILT_IN_TRUE;
}

/* Adds `true` and `=`, before any file is loaded. */
void built_ins_define(struct knowledge_base *base);

/* After: fails if a file has added a clause to one of them. */
bool built_ins_check(const struct knowledge_base *base, struct error *error);

bool is_built_in_relation(const struct symbols *symbols, symbol_t functor);

/* The functor may be a variable's symbol. */
enum built_in built_in_of(const struct knowledge_base *base, symbol_t functor);

/* Whether the goal has a meaning, though the base has no relation for it. */
bool is_built_in_goal(const struct knowledge_base *base, const struct cell *goal);

/* For a functor that has no relation. If Prolog has it built in, sets the error and returns true.
 */
bool refuse_built_in(const struct knowledge_base *base, symbol_t functor, struct error *error);

bool query_has_built_ins(const struct query *query);

/* Fails unless each goal is a relation or, with `takes_tests`, a test. */
bool query_check_built_ins(const struct knowledge_base *base, const struct query *query,
                           bool takes_tests, struct error *error);

#endif
