/* What the host does with a clause that a filter has passed. */
#ifndef KBSIM_CLARE_FULL_UNIFICATION_H
#define KBSIM_CLARE_FULL_UNIFICATION_H

#include "algebra/answer.h"
#include "algebra/pair_unifier.h"

struct full_unification {
    struct pair_unifier *unifier;
    cell_vector goal, instance;
    cell_vector clause; /* the caller puts the candidate here */
    struct answer_sink sink;

    uint64_t candidates, false_drops;
    uint64_t symbols; /* read, unified or written: the work to be charged */
};

struct full_unification full_unification_new(void);
void full_unification_free(struct full_unification *host);

void full_unification_begin(struct full_unification *host, const struct cell *goal,
                            struct answer_sink sink);

/* Gives the sink the instance of `clause`, if its head unifies with the goal. */
bool full_unification_try(struct full_unification *host, uint32_t number, struct error *error);

#endif
