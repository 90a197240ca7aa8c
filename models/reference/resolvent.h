/* The prover's state, and one step of resolution.
 *
 * A resolvent is a forest: the term that it would prove, and then its goals. It is owned by a
 * table, which gets that term when no goal is left. None is queued twice.
 */
#ifndef KBSIM_MODELS_REFERENCE_RESOLVENT_H
#define KBSIM_MODELS_REFERENCE_RESOLVENT_H

#include "models/reference/condition.h"
#include "models/reference/join.h"
#include "models/support/chains.h"
#include "models/term/digest_set.h"
#include "models/term/term_set.h"

/* How a predicate's goals are proved. That decides whether a proof ends, but not what it finds, so
 * the prover may be told. */
enum proof_method {
    PROVE_BY_CLAUSES,
    PROVE_BY_TABLE,         /* of the goal */
    PROVE_BY_GENERAL_TABLE, /* of the predicate's goal with no bindings */
};

struct proof_setup {
    const struct knowledge_base *base;
    struct reference_join *join; /* which lends its indexes */
    struct number_map methods;   /* by functor; the default is a table, if it has rules */
    uint64_t max_symbols;        /* in all the resolvents */
};

struct resolvent {
    const struct cell *cells;
    uint32_t count, owner;
    uint32_t answers_taken; /* while it waits */
    bool opens_table;       /* so its goal goes to the clauses */
};

typedef VECTOR(struct resolvent) resolvent_vector;

struct proof_table {
    struct term_set answers;
    resolvent_vector waiting;
    resolvent_vector put_off; /* its own, while it sleeps */
    item_vector used;
    bool is_negation, needs_one_answer, has_news, sleeps;
    uint64_t open_in; /* the last pass to find that it may still gain answers */
};

struct prover {
    const struct proof_setup *setup;
    struct conditions conditions;
    struct unifier *unifier;

    VECTOR(struct proof_table) tables; /* the first is the rules' own */
    struct term_set goals;             /* of the others */
    item_vector with_news, negations;
    resolvent_vector queue;
    struct arena queued, kept;
    struct digest_set seen;
    uint64_t symbols, symbols_at_review, passes;

    uint32_t owner;       /* of the resolvent in hand */
    VECTOR(node_t) stack; /* its goals, the first on top, over the term that it would prove */
    VECTOR(node_t) terms; /* scratch */
    cell_vector cells;
    origin_vector candidates;
};

/* It needed one answer, and has it. */
bool table_is_closed(const struct prover *prover, uint32_t number);

/* It has a new answer, or a new resolvent waits on it. */
void table_give_news(struct prover *prover, uint32_t number);

/* Writes the resolvent in hand to `cells`. False if it is not new to this kind of use. */
bool resolvent_write(struct prover *prover, bool waits);

/* A copy of what was last written. */
struct resolvent resolvent_keep(const struct prover *prover, struct arena *arena);

/* Queues the resolvent in hand, with `goal` in front unless that is NO_ITEM. */
void resolvent_submit(struct prover *prover, node_t goal);

void resolvent_take_in_hand(struct prover *prover, struct resolvent resolvent);

/* These submit the resolvent in hand once for each clause that the goal unifies with. */
void resolvent_try_clause(struct prover *prover, node_t goal, const struct cell *clause);
void resolvent_try_clauses(struct prover *prover, node_t goal);

#endif
