/* The relation that `Head := Formula` names, by the reference's own join and prover. */
#ifndef KBSIM_MODELS_REFERENCE_FORMULA_H
#define KBSIM_MODELS_REFERENCE_FORMULA_H

#include "models/reference/prover.h"

/* `definition` is the whole term, and its goals are known to be relations. Fails only at a limit.
 */
bool formula_evaluate(const struct proof_setup *setup, const struct cell *definition,
                      struct derived_relation *heads, struct error *error);

#endif
