/* Levels 4 and 5 of section 2.2, which the paper found too costly to build. They exist only as
 * these models, for comparison with the levels that FS2 runs. */
#ifndef KBSIM_MODELS_CLARE_DEEP_LEVELS_H
#define KBSIM_MODELS_CLARE_DEEP_LEVELS_H

#include "models/term/term.h"

/* Whole structures are compared, and a variable matches anything. */
bool level4_passes(const struct cell *goal, const struct cell *head);

/* Bindings are checked as well: this is unification without the occurs check. */
bool level5_passes(const struct cell *goal, const struct cell *head);

#endif
