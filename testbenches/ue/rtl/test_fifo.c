#include "testbenches/ue/rtl/bench.h"

enum {
    WORDS = 1000,
    LATENCY = 2,
};

static void begin(struct bench *bench, struct pace pace)
{
    bench_reset(bench);
    for (uint64_t i = 0; i < WORDS; i++) {
        VECTOR_PUSH(bench->sources[BENCH_IN_FIFO], i << 32 | random_below(&bench->random, 1000));
    }
    bench_start(bench, pace);
}

static void keeps_every_word_in_order_at_one_a_clock(void **state)
{
    struct bench *bench = *state;
    for (int pace = 0; pace < PACES; pace++) {
        begin(bench, paces[pace]);
        bench_run(bench);
        assert_stream_equal(&bench->sinks[BENCH_OUT_FIFO], &bench->sources[BENCH_IN_FIFO]);
        if (pace == 0) {
            assert_int_equal(bench->last_move_cycle, WORDS + LATENCY);
        }
    }
}

static void holds_one_word_more_than_its_depth(void **state)
{
    struct bench *bench = *state;
    begin(bench, (struct pace){.stalls = 100});
    bench_run(bench);
    assert_int_equal(bench->sent[BENCH_IN_FIFO], BENCH_FIFO_DEPTH + 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(keeps_every_word_in_order_at_one_a_clock),
        cmocka_unit_test(holds_one_word_more_than_its_depth),
    };
    return cmocka_run_group_tests(tests, bench_setup, bench_teardown);
}
