/* A Verilated unification engine, for C. */
#ifndef KBSIM_SIM_KERNEL_UE_RTL_H
#define KBSIM_SIM_KERNEL_UE_RTL_H

#include "sim/kernel/ue_pins.h"

#ifdef __cplusplus
extern "C" {
#endif

struct ue_rtl;

struct ue_rtl *ue_rtl_new(struct ue_needs needs);
void ue_rtl_free(struct ue_rtl *rtl);

/* One clock. The outputs are those after its edge. */
void ue_rtl_clock(struct ue_rtl *rtl, const struct ue_inputs *in, struct ue_outputs *out,
                  uint64_t start_ns, uint64_t period_ns);

uint64_t ue_rtl_counter(struct ue_rtl *rtl, uint32_t counter);

#ifdef __cplusplus
}
#endif

#endif
