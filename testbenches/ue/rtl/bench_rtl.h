/* The pins of unit_bench.sv, for C. */
#ifndef KBSIM_TESTBENCHES_UE_RTL_BENCH_RTL_H
#define KBSIM_TESTBENCHES_UE_RTL_BENCH_RTL_H

#include <stdbool.h>
#include <stdint.h>

#include "generated/bench_defs.h"

#ifdef __cplusplus
extern "C" {
#endif

struct bench_pins {
    bool reset, register_write;
    uint32_t register_address, register_data;
    uint32_t in_valid, out_ready; /* a bit for each stream */
    uint64_t in[BENCH_INPUTS];

    uint32_t in_ready, out_valid;
    uint64_t out[BENCH_OUTPUTS];
    bool stacks_overflowed, broke_assertion;
};

struct bench_rtl;

struct bench_rtl *bench_rtl_new(uint32_t power_up_seed);
void bench_rtl_free(struct bench_rtl *rtl);

/* One clock. The outputs are those just before its edge. */
void bench_rtl_clock(struct bench_rtl *rtl, struct bench_pins *pins);

#ifdef __cplusplus
}
#endif

#endif
