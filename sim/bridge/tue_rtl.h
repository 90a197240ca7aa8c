/* The pins of sim/timing/tue_bench.sv, and its queue of events, for C. */
#ifndef KBSIM_BRIDGE_TUE_RTL_H
#define KBSIM_BRIDGE_TUE_RTL_H

#include <stdbool.h>
#include <stdint.h>

#include "clare_defs.h"

#ifdef __cplusplus
extern "C" {
#endif

#define NO_EVENT UINT64_MAX

struct tue_inputs {
    bool clock, clear, host_write, measuring;
    uint64_t instruction;
    uint32_t query_address, buffer;
};

struct tue_rtl;
struct waveform;

/* `waveform` may be NULL. It must outlive the model. */
struct tue_rtl *tue_rtl_new(const uint32_t delays_ns[CLARE_PARTS], struct waveform *waveform);
void tue_rtl_free(struct tue_rtl *rtl);

/* Moves to `time_ns`, which must not be past the next event, and reads every stop. Returns the time
 * of the next event, or NO_EVENT if all has settled. */
uint64_t tue_rtl_evaluate(struct tue_rtl *rtl, const struct tue_inputs *in, uint64_t time_ns,
                          uint64_t stops[CLARE_STOPS]);

#ifdef __cplusplus
}
#endif

#endif
