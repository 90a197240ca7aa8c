/* The pins of sim/clare/timing/tue_bench.sv, and its queue of events, for C. */
#ifndef KBSIM_SIM_KERNEL_TUE_RTL_H
#define KBSIM_SIM_KERNEL_TUE_RTL_H

#include <stdbool.h>
#include <stdint.h>

#include "generated/clare_defs.h"

#ifdef __cplusplus
extern "C" {
#endif

#define NO_EVENT UINT64_MAX

struct tue_inputs {
    bool clock, clear, host_write, measuring;
    uint64_t instruction;
    uint32_t query_address, buffer;
};

/* For sim/clare/timing/propagation_bench.sv, whose cell has the delay of CLARE_PART_BUFFER. */
struct delay_cell_inputs {
    uint8_t value;
    bool strobe;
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

/* The same for the lone delay cell. */
uint64_t tue_rtl_evaluate_cell(struct tue_rtl *rtl, const struct delay_cell_inputs *in,
                               uint64_t time_ns, uint8_t *late);

#ifdef __cplusplus
}
#endif

#endif
