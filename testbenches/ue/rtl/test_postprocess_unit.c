/* The model plays the unification unit, and answers the pairs in a random order. */
#include "testbenches/ue/rtl/robinson_model.h"

struct job {
    record_vector sides[2]; /* the nth of each make the nth pair */
    bool keep_keys[2];
    uint32_t limit;

    size_t dispatched;
    VECTOR(size_t) waiting;
    VECTOR(struct pair) pairs;
    stream keys[LANES], results, overflows; /* expected */
};

/* A pair is dispatched once its head is out; the rest of it may still be on its way. */
static void note_dispatches(const struct bench *bench, struct job *job)
{
    const stream *heads = &bench->sinks[BENCH_OUT_KEYS + LANE_UNIFIER];
    for (; 2 * job->dispatched < heads->count; job->dispatched++) {
        size_t n = job->dispatched;
        assert_true(n < job->sides[0].count);
        struct pair pair = pair_new(&job->sides[0].items[n], &job->sides[1].items[n]);
        pair.slot = heads->items[2 * n] % UE_PAIR_SLOTS;
        for (size_t i = 0; i < job->waiting.count; i++) {
            assert_int_not_equal(job->pairs.items[job->waiting.items[i]].slot, pair.slot);
        }
        append_pair(&pair, job->keys);
        VECTOR_PUSH(job->pairs, pair);
        VECTOR_PUSH(job->waiting, n);
    }
}

static void settle_one(struct bench *bench, struct job *job)
{
    size_t *chosen =
        &job->waiting.items[random_below(&bench->random, (uint32_t)job->waiting.count)];
    size_t n = *chosen;
    *chosen = VECTOR_POP(job->waiting);

    struct pair *pair = &job->pairs.items[n];
    pair_settle(pair, job->limit);
    append_unifier(pair, &bench->sources[BENCH_IN_UNIFIER]);
    const struct record *records[] = {&job->sides[0].items[n], &job->sides[1].items[n]};
    append_outcome(pair, records, job->keep_keys, &job->results, &job->overflows);
    pair_free(pair);
}

/* Frees the records. */
static void run_job(struct bench *bench, struct job *job, struct pace pace, uint32_t settle_percent)
{
    bench_reset(bench);
    bench_write(bench, UE_REGISTER_KEEP_KEYS, job->keep_keys[0] + 2U * job->keep_keys[1]);
    for (int side = 0; side < 2; side++) {
        for (size_t n = 0; n < job->sides[side].count; n++) {
            job->sides[side].items[n].id += side ? UE_VALUE_LIMIT - 1000 : 0;
            append_record(&job->sides[side].items[n], side,
                          &bench->sources[BENCH_IN_POSTPROCESS + side]);
        }
        VECTOR_PUSH(bench->sources[BENCH_IN_POSTPROCESS + side], RECORD_END);
    }
    bench_start(bench, pace);
    while (!bench_is_quiet(bench)) {
        bench_step(bench);
        note_dispatches(bench, job);
        if (job->waiting.count > 0 && random_percent(&bench->random, settle_percent)) {
            settle_one(bench, job);
        }
    }

    assert_int_equal(job->dispatched, job->sides[0].count);
    for (int lane = 0; lane < LANES; lane++) {
        assert_stream_equal(&bench->sinks[BENCH_OUT_KEYS + lane], &job->keys[lane]);
    }
    VECTOR_PUSH(job->results, word_mark(UE_MARK_END, UE_END_OF_JOB));
    assert_stream_equal(&bench->sinks[BENCH_OUT_RESULT], &job->results);
    assert_stream_equal(&bench->sinks[BENCH_OUT_OVERFLOW], &job->overflows);
    records_free(&job->sides[0]);
    records_free(&job->sides[1]);
    VECTOR_FREE(job->waiting);
    VECTOR_FREE(job->pairs);
}

static void applies_each_unifier_to_its_own_tuples(void **state)
{
    struct bench *bench = *state;
    struct random *random = &bench->random;
    size_t overflows = 0;
    for (uint32_t round = 0; round < 32; round++) {
        struct job job = {
            .keep_keys = {random_percent(random, 50), random_percent(random, 50)},
            .limit = round % 3 ? UE_STRING_WORDS : 6,
        };
        for (int side = 0; side < 2; side++) {
            job.sides[side] = random_records(random, round ? 60 : 0, round / 4 % 4,
                                             random_below(random, round % 5 ? 3 : 60),
                                             (struct word_shape){4, 80, 4}, false);
        }
        run_job(bench, &job, paces[round % PACES], round % 7 ? 100 : 2);
        overflows += bench->sinks[BENCH_OUT_OVERFLOW].count;
    }
    assert_true(overflows > 0);
}

/* Results leave slowly, so that every slot is used. */
static void keeps_every_variable_of_every_slot_apart(void **state)
{
    struct bench *bench = *state;
    struct job job = {.keep_keys = {true, true}, .limit = UE_STRING_WORDS};
    for (uint32_t n = 0; n < 8 * UE_PAIR_SLOTS; n++) {
        add_unifiable_records(&bench->random, random_percent(&bench->random, 50) ? 127 : 1,
                              1 + random_below(&bench->random, 380), false, job.sides);
    }
    run_job(bench, &job, paces[2], 100);
}

static void gives_out_a_result_word_a_clock(void **state)
{
    struct bench *bench = *state;
    const uint64_t latency = 48;
    struct job job = {.keep_keys = {true, true}, .limit = UE_STRING_WORDS};
    job.sides[0] = random_records(&bench->random, 200, 1, 2, (struct word_shape){1, 100, 1}, false);
    job.sides[1] = random_records(&bench->random, 200, 1, 2, (struct word_shape){5, 0, 1}, false);
    run_job(bench, &job, paces[0], 100);
    uint64_t words = bench->sinks[BENCH_OUT_RESULT].count;
    assert_in_range(bench->last_move_cycle, words, words + latency);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(applies_each_unifier_to_its_own_tuples),
        cmocka_unit_test(keeps_every_variable_of_every_slot_apart),
        cmocka_unit_test(gives_out_a_result_word_a_clock),
    };
    return cmocka_run_group_tests(tests, bench_setup, bench_teardown);
}
