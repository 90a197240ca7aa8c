/* Runs the built-in tests, as the host does in software, and keeps account of that work. */
#ifndef KBSIM_MODELS_QUERY_TESTER_H
#define KBSIM_MODELS_QUERY_TESTER_H

#include "models/query/arithmetic.h"
#include "models/query/built_ins.h"
#include "models/support/arena.h"
#include "models/unify/bindings.h"

struct tester {
    const struct knowledge_base *base;
    struct bindings bindings; /* the goals are read in frame 0 */
    uint64_t tests;           /* run so far */

    struct number_map kinds; /* by functor, as they are met */
    struct calculator calculator;
    struct arena results; /* of `is` */
    cell_vector goal;     /* the one being run, instantiated */
    uint64_t symbols;     /* read since the work was last taken */
};

struct tester tester_new(const struct knowledge_base *base);
void tester_free(struct tester *tester);

/* built_in_of(), but quick. */
enum built_in tester_kind(struct tester *tester, const struct cell *goal);

/* Drops all bindings, for goals with so many variables. */
void tester_begin(struct tester *tester, uint32_t variable_count);

/* If the test does not hold, undo the bindings. An error names the goal, but no place. */
bool tester_run(struct tester *tester, const struct cell *goal, bool *holds, struct error *error);

/* Appends the term's instance to a forest begun with bindings_begin_instance(). */
bool tester_apply(struct tester *tester, const struct cell *term, cell_vector *forest,
                  struct error *error);

/* The symbols handled since the last call, for which the host is to be charged. */
uint64_t tester_take_work(struct tester *tester);

#endif
