/* kbsim as a SystemC user would first write it, for the benchmarks: one clock that never skips, and
 * every model woken by the kernel on each of its cycles. It serves a join on one engine, and must
 * give kbsim's own cycles and times. */
#ifndef KBSIM_TESTBENCHES_BENCHMARKS_CLOCKED_H
#define KBSIM_TESTBENCHES_BENCHMARKS_CLOCKED_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A period of 0 stops it, so that the kernel can run out of events. */
void set_clock_period(uint64_t period_ns);

#ifdef __cplusplus
}
#endif

#endif
