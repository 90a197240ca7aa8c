/* Turns a query into unification restrictions and joins.
 *
 * A predicate is a relation with an attribute for each argument, and one more for the body if it
 * has any rule. A goal whose arguments are distinct variables is that relation as it stands. Any
 * other is first restricted: joined with a one-tuple relation that holds its other arguments, and
 * also its nested shared variables, which so become attributes. The goals are then joined from the
 * left on their shared variables.
 */
#ifndef KBSIM_MODELS_QUERY_PLAN_H
#define KBSIM_MODELS_QUERY_PLAN_H

#include "models/term/knowledge_base.h"

/* What a join takes from one of its relations. */
struct operand {
    uint32_t attributes;        /* in each tuple */
    VECTOR(uint32_t) selection; /* the join attributes, then the others that go into the result */
    bool keep_key;              /* the join attributes go into the result too */
};

/* The result has the left operand's attributes, in the order selected, then the right's. */
struct join_step {
    struct operand operands[2];
    uint32_t keys;
    uint32_t result_attributes;
};

struct plan_goal {
    uint32_t index; /* in the query */
    const struct predicate *predicate;

    bool is_restricted;  /* always so for an only goal, since answers come from a join */
    cell_vector pattern; /* the one tuple */
    struct join_step restriction;

    struct join_step join;    /* of the goals before with this one */
    VECTOR(uint32_t) columns; /* where each of the relation's attributes is in the last result */
};

struct plan {
    VECTOR(struct plan_goal) goals; /* in the order joined */
};

struct plan plan_query(const struct symbols *symbols, const struct query *query);
void plan_free(struct plan *plan);

uint32_t predicate_attributes(const struct symbols *symbols, const struct predicate *predicate);

/* Replaces `tuple` with the clause's attributes. */
void clause_to_tuple(const struct predicate *predicate, const struct cell *clause,
                     cell_vector *tuple);

#endif
