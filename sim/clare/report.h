/* The timing report that follows the answers. */
#ifndef KBSIM_SIM_CLARE_REPORT_H
#define KBSIM_SIM_CLARE_REPORT_H

#include "sim/clare/statistics.h"

void clare_report(const struct clare_statistics *statistics, const struct clare_hardware *hardware,
                  FILE *to);

#endif
