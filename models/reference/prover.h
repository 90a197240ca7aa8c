/* Proves goals from the rules, one resolvent at a time and with no join. */
#ifndef KBSIM_MODELS_REFERENCE_PROVER_H
#define KBSIM_MODELS_REFERENCE_PROVER_H

#include "models/reference/join.h"
#include "models/support/number_map.h"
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

/* Adds to `heads` the instances of the rules' heads whose bodies hold. Fails only at a limit. */
bool prove_rules(const struct proof_setup *setup, const struct predicate *rules,
                 struct derived_relation *heads, struct error *error);

#endif
