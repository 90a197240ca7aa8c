/* Parameters as an INI file: `order = level` under `[ue]`, or `ue.order = level` anywhere. */
#ifndef KBSIM_SIM_CLI_CONFIG_FILE_H
#define KBSIM_SIM_CLI_CONFIG_FILE_H

#include <stdio.h>

#include "sim/session/presets.h"

bool config_file_read(const char *path, struct parameters *parameters, struct error *error);

/* Every parameter, with its meaning, unit, range and source in comments. */
void config_file_write(const struct parameters *parameters, const struct preset *preset, FILE *to);

#endif
