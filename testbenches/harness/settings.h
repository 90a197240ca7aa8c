/* Each machine's default settings, for a test of one of its parts. */
#ifndef KBSIM_TESTBENCHES_HARNESS_SETTINGS_H
#define KBSIM_TESTBENCHES_HARNESS_SETTINGS_H

#include "sim/session/parameters.h"

static inline struct ue_settings default_ue_settings(void)
{
    struct parameters parameters = parameters_default();
    struct sections sections = parameters_sections(&parameters);
    return ue_settings_of(&sections);
}

static inline struct clare_settings default_clare_settings(void)
{
    struct parameters parameters = parameters_default();
    struct sections sections = parameters_sections(&parameters);
    return clare_settings_of(&sections);
}

#endif
