/* Wong and Williams's CLARE, with its host and its disk. */
#ifndef KBSIM_SIM_CLARE_ENGINE_H
#define KBSIM_SIM_CLARE_ENGINE_H

#include "sim/kernel/engine.h"

extern const struct engine clare_engine;

#endif
