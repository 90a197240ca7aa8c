/* The timing report that follows the answers. */
#ifndef KBSIM_CLARE_CLARE_REPORT_H
#define KBSIM_CLARE_CLARE_REPORT_H

#include "clare/clare_statistics.h"

void clare_report(const struct clare_statistics *statistics, const struct retrieval *retrieval,
                  FILE *to);

#endif
