/* Wong and Williams's CLARE, with its host and its disk. */
#ifndef KBSIM_CLARE_CLARE_ENGINE_H
#define KBSIM_CLARE_CLARE_ENGINE_H

#include "engine.h"

extern const struct engine clare_engine;

#endif
