/* Drives the whole engine at its top-level pins, as a control processor would, with random gaps and
 * stalls on every channel and random values at power-up. */
#ifndef KBSIM_TESTBENCHES_UE_RTL_ENGINE_BENCH_H
#define KBSIM_TESTBENCHES_UE_RTL_ENGINE_BENCH_H

#include "sim/kernel/ue_rtl.h"
#include "testbenches/ue/rtl/bench.h"

struct engine_bench {
    struct ue_needs needs;
    struct ue_rtl *rtl;
    struct ue_inputs in;
    struct ue_outputs out;
    struct random random;
    struct pace pace;

    /* Of the last job */
    stream output, fallbacks; /* without the mark that ends the job */
    uint64_t cycles, active_cycles, settled_cycles;
};

/* cmocka's fixtures, for each model of the engine. */
int engine_setup(void **state);
int ring_engine_setup(void **state);
int two_sorter_engine_setup(void **state);
int engine_teardown(void **state);

void engine_write(struct engine_bench *bench, uint32_t address, uint32_t data);

/* Adds an end mark to each input. The right one is NULL for a job that has none. */
void engine_run(struct engine_bench *bench, uint32_t job, const stream *left, const stream *right);

#endif
