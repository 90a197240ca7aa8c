/* What is known of an attribute's values without reading them, so that a join's pairs can be
 * guessed. It is kept with the relation. */
#ifndef KBSIM_MODELS_UE_VALUE_PROFILE_H
#define KBSIM_MODELS_UE_VALUE_PROFILE_H

#include "models/term/term.h"

/* Starts as {0}. */
struct value_profile {
    uint64_t values, open; /* all, and those with a variable */
    uint32_t majority;     /* the constant that may be most of them */
    uint64_t surplus;      /* it comes at least this often */
};

void value_profile_add(struct value_profile *profile, const struct cell *value);

double value_profile_open_share(const struct value_profile *profile);

/* The share of all pairs of values that are expected to be candidates, beyond one for each value.
 */
double value_profile_pair_share(const struct value_profile *left,
                                const struct value_profile *right);

#endif
