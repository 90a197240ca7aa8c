/* The timing report that follows the answers. */
#ifndef KBSIM_SIM_CLARE_REPORT_H
#define KBSIM_SIM_CLARE_REPORT_H

#include "sim/clare/statistics.h"

void clare_report(const struct clare_statistics *statistics, const struct clare_hardware *hardware,
                  FILE *to);

/* Which search modes ran, and what was left to the host. */
void clare_describe_method(const json_t *statistics, text_buffer *text);

#endif
