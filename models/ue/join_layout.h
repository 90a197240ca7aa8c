/* How a join is split into jobs.
 *
 * Each relation is cut into fragments of consecutive tuples, each fragment is sorted into one run,
 * and every left run is joined with every right one. So each pair of tuples falls in exactly one
 * cell of that grid whatever its keys are: variables at the root and skew need no special case.
 * More fragments mean less merging and more engines at work, but each run is read more often.
 */
#ifndef KBSIM_MODELS_UE_JOIN_LAYOUT_H
#define KBSIM_MODELS_UE_JOIN_LAYOUT_H

#include "models/query/plan.h"
#include "models/ue/relation.h"

/* What earlier joins have left for one operand. */
struct operand_history {
    bool is_worth_keeping; /* another query had it, and there is room for its runs */
    bool is_new;           /* no join has had it before */
    uint64_t kept_slots;   /* the most in a fragment of its kept runs; 0 if it has none */
};

struct join_layout {
    uint64_t fragment_slots[2]; /* the most in a fragment, unless it is a single tuple */
    bool is_kept[2];            /* the kept runs serve */
    bool is_direct[2]; /* a fragment is one batch, and goes from a sorter to pair generation */
};

/* The layout with the least estimated time. Neither relation may be without pages. */
struct join_layout join_layout_choose(const struct relation *const inputs[2],
                                      const struct operand_history history[2],
                                      const struct join_step *step,
                                      const struct ue_settings *parameters);

#endif
