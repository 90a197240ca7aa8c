#include "testbenches/ue/rtl/bench.h"

#include <inttypes.h>

enum {
    RESET_CLOCKS = 3,
    QUIET_CYCLES = 2000,
    MAX_CYCLES = 5000000, /* a unit that babbles must fail too */
};

const struct pace paces[PACES] = {{0, 0}, {50, 0}, {0, 60}, {30, 30}};

int bench_setup(void **state)
{
    struct bench *bench = allocate(1, sizeof *bench);
    bench->random = random_seeded();
    bench->rtl = bench_rtl_new(random_power_up_seed(&bench->random));
    *state = bench;
    return 0;
}

static void empty_streams(struct bench *bench)
{
    for (int i = 0; i < BENCH_INPUTS; i++) {
        VECTOR_FREE(bench->sources[i]);
        bench->sent[i] = 0;
    }
    for (int i = 0; i < BENCH_OUTPUTS; i++) {
        VECTOR_FREE(bench->sinks[i]);
    }
}

int bench_teardown(void **state)
{
    struct bench *bench = *state;
    empty_streams(bench);
    bench_rtl_free(bench->rtl);
    free(bench);
    return 0;
}

void bench_reset(struct bench *bench)
{
    empty_streams(bench);
    bench->pins = (struct bench_pins){.reset = true};
    for (int i = 0; i < RESET_CLOCKS; i++) {
        bench_rtl_clock(bench->rtl, &bench->pins);
    }
    bench->pins.reset = false;
}

void bench_write(struct bench *bench, uint32_t address, uint32_t data)
{
    bench->pins.register_write = true;
    bench->pins.register_address = address;
    bench->pins.register_data = data;
    bench_rtl_clock(bench->rtl, &bench->pins);
    bench->pins.register_write = false;
}

void bench_start(struct bench *bench, struct pace pace)
{
    bench_write(bench, UE_REGISTER_START, 0);
    bench_rtl_clock(bench->rtl, &bench->pins);
    bench->pace = pace;
    bench->cycles = bench->last_move_cycle = 0;
}

static bool bit(uint32_t bits, int index)
{
    return (bits >> index & 1) != 0;
}

/* A word that is not offered is noise, so that a unit that looks at it goes wrong. */
static void offer_words(struct bench *bench)
{
    struct bench_pins *pins = &bench->pins;
    for (int i = 0; i < BENCH_INPUTS; i++) {
        if (bit(pins->in_valid, i) || bench->sources[i].count == 0) {
            continue;
        }
        if (bench->sent[i] < bench->sources[i].count &&
            !random_percent(&bench->random, bench->pace.gaps)) {
            pins->in_valid |= 1U << i;
            pins->in[i] = bench->sources[i].items[bench->sent[i]];
        } else {
            pins->in[i] = (uint64_t)random_below(&bench->random, UINT32_MAX) << 32 |
                          random_below(&bench->random, UINT32_MAX);
        }
    }
    pins->out_ready = 0;
    for (int i = 0; i < BENCH_OUTPUTS; i++) {
        pins->out_ready |= (uint32_t)!random_percent(&bench->random, bench->pace.stalls) << i;
    }
}

void bench_step(struct bench *bench)
{
    struct bench_pins *pins = &bench->pins;
    struct bench_pins before = *pins;
    offer_words(bench);
    bench_rtl_clock(bench->rtl, pins);
    bench->cycles++;
    assert_false(pins->broke_assertion);
    assert_true(bench->cycles < MAX_CYCLES);

    for (int i = 0; i < BENCH_OUTPUTS; i++) {
        if (bit(before.out_valid & ~before.out_ready, i)) {
            assert_true(bit(pins->out_valid, i));
            assert_int_equal(pins->out[i], before.out[i]);
        }
        if (bit(pins->out_valid & pins->out_ready, i)) {
            VECTOR_PUSH(bench->sinks[i], pins->out[i]);
        }
    }
    uint32_t taken = pins->in_valid & pins->in_ready;
    for (int i = 0; i < BENCH_INPUTS; i++) {
        bench->sent[i] += bit(taken, i);
    }
    pins->in_valid &= ~taken;
    if (taken || pins->out_valid & pins->out_ready) {
        bench->last_move_cycle = bench->cycles;
    }
}

bool bench_is_quiet(const struct bench *bench)
{
    return bench->cycles - bench->last_move_cycle > QUIET_CYCLES;
}

void bench_run(struct bench *bench)
{
    while (!bench_is_quiet(bench)) {
        bench_step(bench);
    }
}

void stream_append(stream *to, const stream *from)
{
    for (size_t i = 0; i < from->count; i++) {
        VECTOR_PUSH(*to, from->items[i]);
    }
}

void assert_stream_equal(const stream *got, stream *expected)
{
    for (size_t i = 0; i < got->count && i < expected->count; i++) {
        if (got->items[i] != expected->items[i]) {
            fail_msg("word %zu is %#" PRIx64 ", not %#" PRIx64, i, got->items[i],
                     expected->items[i]);
        }
    }
    assert_int_equal(got->count, expected->count);
    VECTOR_FREE(*expected);
}
