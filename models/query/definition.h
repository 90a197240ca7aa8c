/* Evaluates `Head := Formula`: the set of the head's instances for which the formula holds.
 *
 * A conjunction is one query, so its constants restrict and its shared variables join; the head
 * projects. Each disjunction is first made a relation of its own, the union of its branches, and
 * then joined like any goal. For a disjunction of equations that relation is the T' with which
 * Morita et al. (section 2.2) turn a restriction into a join.
 *
 * Two goals come from Ohmori and Tanaka, unless the base has predicates of their names:
 * clause(Head, Body) is a meta-relation, and call(Goals) is the I-operator.
 */
#ifndef KBSIM_MODELS_QUERY_DEFINITION_H
#define KBSIM_MODELS_QUERY_DEFINITION_H

#include "models/query/resolution.h"
#include "models/term/term_set.h"

/* `definition` is the whole term, with `variable_count` variables. Free `result` either way. */
bool definition_evaluate(struct resolution *resolution, const struct cell *definition,
                         uint32_t variable_count, struct derived_relation *result,
                         struct error *error);

#endif
