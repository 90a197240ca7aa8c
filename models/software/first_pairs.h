/* The stored terms that a lattice join unifies a probing term with, before it derives any unifier.
 *
 * The order's outlines have no limit of depth or arity, so they are a full discrimination tree.
 * That is stronger than any filter in TR-402. So its share is counted, and lattice.tree=off does
 * without.
 */
#ifndef KBSIM_MODELS_SOFTWARE_FIRST_PAIRS_H
#define KBSIM_MODELS_SOFTWARE_FIRST_PAIRS_H

#include "models/software/generality.h"

/* For one join. Starts with the first three fields set, and the rest zero. */
struct first_pairs {
    struct index_context *context;
    struct generality *stored;
    bool takes_only_maximal;
    item_vector nodes; /* the caller may reorder them, and frees them */
};

/* Leaves the probe's partners in `nodes`. False if those were there already. */
bool first_pairs_find(struct first_pairs *pairs, const struct cell *probe);

#endif
