/* Proves goals from the rules, one resolvent at a time and with no join. */
#ifndef KBSIM_MODELS_REFERENCE_PROVER_H
#define KBSIM_MODELS_REFERENCE_PROVER_H

#include "models/reference/resolvent.h"

/* Adds to `heads` the instances of the rules' heads whose bodies hold. Fails only at a limit. */
bool prove_rules(const struct proof_setup *setup, const struct predicate *rules,
                 struct derived_relation *heads, struct error *error);

#endif
