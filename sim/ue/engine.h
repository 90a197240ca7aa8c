/* ICOT's knowledge-base machine (Morita et al., Figure 5): a control processor, a disk and a
 * unification engine on a multiport page memory. */
#ifndef KBSIM_SIM_UE_ENGINE_H
#define KBSIM_SIM_UE_ENGINE_H

#include "sim/kernel/engine.h"

extern const struct engine ue_engine;

#endif
