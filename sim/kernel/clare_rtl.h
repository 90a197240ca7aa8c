/* The pins of rtl/clare/clare.sv, for C. */
#ifndef KBSIM_SIM_KERNEL_CLARE_RTL_H
#define KBSIM_SIM_KERNEL_CLARE_RTL_H

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

struct clare_inputs {
    bool reset, write;
    uint32_t address, data;
};

struct clare_outputs {
    bool has_room, judged, accepted, polling, broke_assertion;
    uint32_t data, status, micro_address;
};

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
