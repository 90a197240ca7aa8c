/* Whole machines, for --preset. */
#ifndef KBSIM_SIM_SESSION_PRESETS_H
#define KBSIM_SIM_SESSION_PRESETS_H

#include "sim/session/parameters.h"

struct preset_setting {
    const char *key, *value;
    const char *source;
};

struct preset {
    const char *name, *meaning;
    const char *caveat;                    /* for the report */
    const struct preset_setting *settings; /* ends with a NULL key */
};

/* Ends with a NULL name. */
extern const struct preset presets[];

const struct preset *preset_find(const char *name, struct error *error);
bool preset_apply(const struct preset *preset, struct parameters *parameters, struct error *error);

/* NULL unless the preset gives the key that value. */
const char *preset_source(const struct preset *preset, const char *key, const char *value);

#endif
