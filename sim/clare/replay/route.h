/* The TUE's datapath in a replay. A wire is on the active route if it leads, through the selectors
 * as they are set, to something that uses its word in this clock. */
#ifndef KBSIM_SIM_CLARE_REPLAY_ROUTE_H
#define KBSIM_SIM_CLARE_REPLAY_ROUTE_H

#include "sim/observe/decoder.h"
#include "sim/observe/legend.h"

struct tue_view;

/* Release it with free(). */
struct tue_view *tue_view_new(struct signals *signals);

/* In every clock, after any tue_view_show(). */
void tue_view_follow(struct tue_view *tue);
void tue_view_show(const struct tue_view *tue, struct replay *replay, const struct legend *legend);

#endif
