/* Drives the streams of unit_bench.sv with random gaps and stalls, and holds every output to the
 * stream contract. */
#ifndef KBSIM_TESTBENCHES_UE_RTL_BENCH_H
#define KBSIM_TESTBENCHES_UE_RTL_BENCH_H

#include "models/support/allocate.h"
#include "models/ue/word.h"
#include "testbenches/harness/test.h"
#include "testbenches/ue/rtl/bench_rtl.h"

/* Bare words, or words with the side-band bits of their stream above them. */
typedef VECTOR(uint64_t) stream;

/* The chance in each clock, in percent, that a source holds back and that a sink refuses. */
struct pace {
    uint32_t gaps, stalls;
};

/* Full speed first; then gaps, stalls, and both. */
enum {
    PACES = 4
};
extern const struct pace paces[PACES];

struct bench {
    struct bench_rtl *rtl;
    struct bench_pins pins;
    struct random random;
    struct pace pace;

    stream sources[BENCH_INPUTS];
    size_t sent[BENCH_INPUTS];
    stream sinks[BENCH_OUTPUTS];

    uint64_t cycles;          /* since bench_start() */
    uint64_t last_move_cycle; /* the count after the last clock in which any word moved */
};

/* cmocka's group fixtures. */
int bench_setup(void **state);
int bench_teardown(void **state);

/* Empties the streams and holds the units in reset, for registers to be written. */
void bench_reset(struct bench *bench);
void bench_write(struct bench *bench, uint32_t address, uint32_t data);
void bench_start(struct bench *bench, struct pace pace);

void bench_step(struct bench *bench);

/* True once nothing has moved for far longer than any unit's latency. */
bool bench_is_quiet(const struct bench *bench);
void bench_run(struct bench *bench);

void stream_append(stream *to, const stream *from);

/* Frees `expected`. */
void assert_stream_equal(const stream *got, stream *expected);

#endif
