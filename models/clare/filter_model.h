/* What the built-in microprograms must decide, written as rules over words. It knows nothing of the
 * TUE or of microcode, and each verdict of the RTL is checked against it. */
#ifndef KBSIM_MODELS_CLARE_FILTER_MODEL_H
#define KBSIM_MODELS_CLARE_FILTER_MODEL_H

#include "models/clare/pif.h"

/* `level` is 1, 2 or 3. */
bool filter_passes(uint32_t level, const uint32_t *query, const uint32_t *record);

#endif
