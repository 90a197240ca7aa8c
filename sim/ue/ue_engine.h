/* ICOT's knowledge-base machine (Morita et al., Figure 5): a control processor, a disk and a
 * unification engine on a multiport page memory. */
#ifndef KBSIM_UE_UE_ENGINE_H
#define KBSIM_UE_UE_ENGINE_H

#include "engine.h"

extern const struct engine ue_engine;

#endif
