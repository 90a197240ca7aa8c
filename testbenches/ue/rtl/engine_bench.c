#include "testbenches/ue/rtl/engine_bench.h"

enum {
    RESET_CLOCKS = 3,
    QUIET_CYCLES = 100000,
    MAX_WORDS = 1 << 22,
    FALLBACK_STALLS = 97, /* percent, if there are stalls at all: enough to fill its queue */
};

static void tick(struct engine_bench *bench)
{
    ue_rtl_clock(bench->rtl, &bench->in, &bench->out, 0, 0);
    assert_false(bench->out.broke_assertion);
}

static int set_up(void **state, struct ue_needs needs)
{
    struct engine_bench *bench = *state = allocate(1, sizeof *bench);
    bench->random = random_seeded();
    needs.power_up_seed = random_power_up_seed(&bench->random);
    bench->needs = needs;
    bench->rtl = ue_rtl_new(needs);
    bench->in.reset = true;
    for (int i = 0; i < RESET_CLOCKS; i++) {
        tick(bench);
    }
    return 0;
}

int engine_setup(void **state)
{
    return set_up(state, (struct ue_needs){.network = true});
}

int ring_engine_setup(void **state)
{
    return set_up(state, (struct ue_needs){0});
}

int two_sorter_engine_setup(void **state)
{
    return set_up(state, (struct ue_needs){.network = true, .second_sorter = true});
}

int engine_teardown(void **state)
{
    struct engine_bench *bench = *state;
    ue_rtl_free(bench->rtl);
    VECTOR_FREE(bench->output);
    VECTOR_FREE(bench->fallbacks);
    free(bench);
    return 0;
}

/* An idle engine takes no word and gives none, whatever it is offered. */
void engine_write(struct engine_bench *bench, uint32_t address, uint32_t data)
{
    const struct ue_outputs *out = &bench->out;
    assert_false(out->busy || out->in_ready[0] || out->in_ready[1] || out->out_valid);
    bench->in = (struct ue_inputs){.register_write = true,
                                   .register_address = address,
                                   .register_data = data,
                                   .in_valid = {true, true}};
    tick(bench);
    bench->in = (struct ue_inputs){0};
}

/* Returns whether the next edge takes the word. */
static bool offer(struct engine_bench *bench, int side, const stream *words, size_t sent)
{
    struct ue_inputs *in = &bench->in;
    if (!in->in_valid[side]) {
        in->in_valid[side] =
            words && sent <= words->count && !random_percent(&bench->random, bench->pace.gaps);
        in->in[side] = !in->in_valid[side]   ? random_below(&bench->random, UINT32_MAX)
                       : sent < words->count ? (uint32_t)words->items[sent]
                                             : word_mark(UE_MARK_END, 0);
    }
    return in->in_valid[side] && bench->out.in_ready[side];
}

/* Returns whether any word moved. */
static bool step(struct engine_bench *bench, const stream *const inputs[2], size_t sent[2])
{
    struct ue_inputs *in = &bench->in;
    struct ue_outputs before = bench->out;
    bool taken[2] = {offer(bench, 0, inputs[0], sent[0]), offer(bench, 1, inputs[1], sent[1])};
    in->out_ready = !random_percent(&bench->random, bench->pace.stalls);
    in->holds_fallback = bench->pace.stalls && random_percent(&bench->random, FALLBACK_STALLS);
    tick(bench);

    for (int side = 0; side < 2; side++) {
        sent[side] += taken[side];
        in->in_valid[side] &= !taken[side];
    }
    if (before.out_valid && in->out_ready) {
        VECTOR_PUSH(bench->output, before.out);
    } else if (before.out_valid) {
        assert_true(bench->out.out_valid && bench->out.out == before.out);
    }
    if (before.fallback_valid && !in->holds_fallback) {
        VECTOR_PUSH(bench->fallbacks, before.fallback);
    } else if (before.fallback_valid) {
        assert_true(bench->out.fallback_valid && bench->out.fallback == before.fallback);
    }
    bench->active_cycles += before.active;
    bench->settled_cycles += before.settled;
    return taken[0] || taken[1] || (before.out_valid && in->out_ready);
}

void engine_run(struct engine_bench *bench, uint32_t job, const stream *left, const stream *right)
{
    const stream *const inputs[2] = {left, right};
    size_t sent[2] = {0};
    bench->output.count = bench->fallbacks.count = 0;
    bench->cycles = bench->active_cycles = bench->settled_cycles = 0;
    engine_write(bench, UE_REGISTER_START, job);
    for (uint64_t quiet = 0; bench->out.busy; bench->cycles++) {
        quiet = step(bench, inputs, sent) ? 0 : quiet + 1;
        assert_true(quiet < QUIET_CYCLES && bench->output.count < MAX_WORDS);
    }
    assert_int_equal(sent[0], left->count + 1);
    assert_int_equal(sent[1], right ? right->count + 1 : 0);
    assert_true(bench->output.count > 0);
    assert_int_equal(VECTOR_POP(bench->output), word_mark(UE_MARK_END, UE_END_OF_JOB));
}
