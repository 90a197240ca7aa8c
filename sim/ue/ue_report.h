/* The timing report of ICOT's machine. */
#ifndef KBSIM_UE_UE_REPORT_H
#define KBSIM_UE_UE_REPORT_H

#include "ue/ue_statistics.h"

void ue_report(const struct ue_statistics *statistics, const struct parameters *parameters,
               FILE *to);

#endif
