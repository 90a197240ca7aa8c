/* The sorted runs of stored relations, kept in the page memory from one join to the next.
 *
 * A run holds the attributes that its join selected, in that order, so it serves only a join that
 * selects the same. Runs that no join is reading give way to any other need for a frame.
 */
#ifndef KBSIM_MODELS_UE_KEPT_RUNS_H
#define KBSIM_MODELS_UE_KEPT_RUNS_H

#include "models/query/plan.h"
#include "models/ue/fragment.h"

struct sorted_relation {
    const struct relation *relation;
    uint32_t keys;
    id_vector selection;
    uint64_t query; /* the last that had it */

    fragment_vector
        fragments;           /* none if its last join sorted it on the way, or they were dropped */
    uint64_t fragment_slots; /* the most in one */
    id_vector rejected;      /* the tuples that were too large to be in a run */
};

/* The least recently used is first. Starts as {0}. */
typedef VECTOR(struct sorted_relation) kept_runs;

/* Takes out what is kept for one operand of a join. Returns false, and an entry with no fragments,
 * if no join has had the same operand. */
bool kept_runs_take(kept_runs *kept, const struct relation *relation, const struct join_step *step,
                    int side, struct sorted_relation *sorted);

/* Takes it over. Its fragments, if it has any, are all sorted. */
void kept_runs_put(kept_runs *kept, struct sorted_relation sorted);

/* The relation has changed or is going away. */
void kept_runs_forget(kept_runs *kept, const struct relation *relation);

#endif
