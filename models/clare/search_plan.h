/* The server's choice of a search mode: it estimates each one's time, from the machine, the
 * query and the predicate's profile. No reported time comes from here. */
#ifndef KBSIM_MODELS_CLARE_SEARCH_PLAN_H
#define KBSIM_MODELS_CLARE_SEARCH_PLAN_H

#include "models/clare/catalogue.h"

struct search_plan {
    enum search_mode mode; /* never SEARCH_AUTO */
    double time_ns, answers;
};

/* The machine as the selection will find it. */
struct machine_state {
    const struct clare_settings *parameters;
    const struct disk *disk; /* its arm, and with the time its angle */
    uint64_t now_ns;
    uint64_t load_ns; /* this selection's share of loading FS2's microcode */
};

/* Estimates the mode `wanted`, or for SEARCH_AUTO the quickest. */
struct search_plan search_plan_for(const struct machine_state *machine,
                                   const struct stored_predicate *stored, const struct cell *goal,
                                   enum search_mode wanted);

/* Once FS1 has given its addresses, one or more: SEARCH_BOTH if FS2 is worth using on them, and
 * otherwise SEARCH_FS1. */
enum search_mode search_plan_after_fs1(const struct machine_state *machine,
                                       const struct stored_predicate *stored,
                                       const struct cell *goal, const word_vector *addresses);

#endif
