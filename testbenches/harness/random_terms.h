/* Seeded random terms, as Prolog text in functional notation. */
#ifndef KBSIM_TESTBENCHES_HARNESS_RANDOM_TERMS_H
#define KBSIM_TESTBENCHES_HARNESS_RANDOM_TERMS_H

#include "models/support/text.h"
#include "testbenches/harness/test.h"

struct random_functor {
    const char *name; /* as it must be written */
    uint32_t arity;
};

struct term_shape {
    const struct random_functor *functors; /* at least one of them a constant */
    uint32_t functor_count;
    uint32_t max_depth;        /* 0 gives only constants and variables */
    uint32_t variable_percent; /* the chance that a subterm is a variable */
    uint32_t variable_count;   /* they are X0, X1 and so on */
};

/* So few symbols that two terms often unify, and often fail only by the occurs check. */
struct term_shape unifiable_shape(void);

void random_term(struct random *random, const struct term_shape *shape, text_buffer *text);

/* Appends name(Term,...,Term). */
void random_literal(struct random *random, const struct term_shape *shape, const char *name,
                    uint32_t arity, text_buffer *text);

/* Appends `count` such facts, one a line. */
void random_relation(struct random *random, const struct term_shape *shape, const char *name,
                     uint32_t arity, size_t count, text_buffer *text);

#endif
