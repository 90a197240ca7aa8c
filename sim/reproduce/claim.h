/* Judging a paper's claim. */
#ifndef KBSIM_SIM_REPRODUCE_CLAIM_H
#define KBSIM_SIM_REPRODUCE_CLAIM_H

#include "sim/reproduce/reproduction.h"

struct claim {
    const char *text;
    /* Both are NULL unless kbsim is known to contradict it. `recorded` is the figure on default
     * parameters, so that a contradiction cannot hide a later change. */
    const char *recorded, *reason;
};

/* Shows the claim with its finding, and enters that. `measured` is the figure that decided it. */
void judge_claim(struct reproduction_context *context, struct claim claim, bool holds,
                 const char *measured);

/* For a claim that says "usually" or "in general": it must hold in over half of the cases. */
void judge_usual_claim(struct reproduction_context *context, struct claim claim, size_t holding,
                       size_t cases);

const char *finding_name(enum finding finding);

#endif
