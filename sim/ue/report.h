/* The timing report of ICOT's machine. */
#ifndef KBSIM_SIM_UE_REPORT_H
#define KBSIM_SIM_UE_REPORT_H

#include "sim/ue/statistics.h"

void ue_report(const struct ue_statistics *statistics, const struct ue_settings *parameters,
               FILE *to);

#endif
