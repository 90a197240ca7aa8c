/* A Verilated CLARE, for C. */
#ifndef KBSIM_SIM_KERNEL_CLARE_RTL_H
#define KBSIM_SIM_KERNEL_CLARE_RTL_H

#include "sim/kernel/clare_pins.h"

#ifdef __cplusplus
extern "C" {
#endif

struct clare_rtl;
struct waveform;

/* `waveform` may be NULL. It must outlive the model. */
struct clare_rtl *clare_rtl_new(struct waveform *waveform, uint32_t power_up_seed);
void clare_rtl_free(struct clare_rtl *rtl);

/* One clock. The outputs are those after its edge. */
void clare_rtl_clock(struct clare_rtl *rtl, const struct clare_inputs *in,
                     struct clare_outputs *out, uint64_t start_ns, uint64_t period_ns);

uint64_t clare_rtl_counter(struct clare_rtl *rtl, uint32_t counter);

#ifdef __cplusplus
}
#endif

#endif
