#include "testbenches/ue/rtl/record_model.h"

enum {
    LATENCY = 8 /* after the last tuple is stored */
};

struct job {
    bool level_order;
    uint32_t attributes, selected, keys;
    uint32_t selection[UE_MAX_ATTRIBUTES];
    uint32_t next_id;
    stream records, rejects; /* expected */
};

static void begin(struct bench *bench, const struct job *job)
{
    bench_reset(bench);
    bench_write(bench, UE_REGISTER_LEVEL_ORDER, job->level_order);
    bench_write(bench, UE_REGISTER_FIRST_ID, job->next_id);
    bench_write(bench, UE_REGISTER_ATTRIBUTES, job->attributes);
    bench_write(bench, UE_REGISTER_SELECTED, job->selected);
    bench_write(bench, UE_REGISTER_KEYS, job->keys);
    for (uint32_t i = 0; i < job->selected; i++) {
        bench_write(bench, UE_REGISTER_SELECTION + i, job->selection[i]);
    }
}

static void expect_record(struct job *job, const stream *tuple)
{
    record_vector one = {0};
    struct record record = {.id = job->next_id};
    for (uint32_t place = 0; place < job->selected; place++) {
        size_t start = 0;
        for (uint32_t i = 0; i < job->selection[place]; i++) {
            start = term_end(tuple, start);
        }
        stream attribute = {tuple->items + start, term_end(tuple, start) - start, 0};
        stream_append(place < job->keys ? &record.terms : &record.payload, &attribute);
    }
    record_complete(&record, job->level_order);
    append_run(&record, 1, &job->records);
    VECTOR_PUSH(one, record);
    records_free(&one);
}

/* Frees `tuple`. */
static void send(struct bench *bench, struct job *job, stream *tuple, bool fits)
{
    stream *source = &bench->sources[BENCH_IN_PREPROCESS];
    VECTOR_PUSH(*source, word_tuple(random_below(&bench->random, 1000)));
    stream_append(source, tuple);
    if (fits) {
        expect_record(job, tuple);
    } else {
        VECTOR_PUSH(job->rejects, word_mark(UE_MARK_REJECT, job->next_id));
    }
    job->next_id++;
    VECTOR_FREE(*tuple);
}

static void send_random(struct bench *bench, struct job *job, uint32_t size)
{
    stream tuple = {0};
    for (uint32_t i = 0; i < job->attributes; i++) {
        random_words(&bench->random, (struct word_shape){size, 40, UE_MAX_VARIABLES}, &tuple);
    }
    send(bench, job, &tuple, tuple.count <= UE_MAX_TUPLE_SYMBOLS);
}

static void finish(struct bench *bench, struct job *job, struct pace pace)
{
    VECTOR_PUSH(bench->sources[BENCH_IN_PREPROCESS], word_mark(UE_MARK_END, 0));
    VECTOR_PUSH(job->records, TRIE_END);
    bench_start(bench, pace);
    bench_run(bench);
    assert_stream_equal(&bench->sinks[BENCH_OUT_PREPROCESS], &job->records);
    assert_stream_equal(&bench->sinks[BENCH_OUT_REJECT], &job->rejects);
}

static struct job random_job(struct random *random, uint32_t attributes)
{
    struct job job = {.level_order = random_percent(random, 50), .attributes = attributes};
    for (uint32_t i = 0; i < attributes; i++) {
        uint32_t other = random_below(random, i + 1);
        job.selection[i] = job.selection[other];
        job.selection[other] = i;
    }
    job.next_id = random_below(random, UE_VALUE_LIMIT / 2);
    job.selected = random_percent(random, 50) ? attributes : random_below(random, attributes + 1);
    job.keys = random_below(random, job.selected + 1);
    return job;
}

static void extracts_linearises_and_numbers(void **state)
{
    struct bench *bench = *state;
    for (uint32_t round = 0; round < 48; round++) {
        struct job job = random_job(&bench->random, round < 42 ? round % 7 : UE_MAX_ATTRIBUTES);
        begin(bench, &job);
        for (int i = 0; i < 20; i++) {
            send_random(bench, &job, 1 + random_below(&bench->random, i % 10 ? 12 : 300));
            if (i % 3 == 0) {
                VECTOR_PUSH(bench->sources[BENCH_IN_PREPROCESS], word_mark(UE_MARK_PARTNER, 7));
            }
        }
        finish(bench, &job, paces[round % PACES]);
    }
}

/* f(f(...f(a,V1)...,Vn-1),Vn) under `wrappers` more functors: the deepest use of the stack. */
static stream comb(uint32_t wrappers, uint32_t leaves, uint32_t variables)
{
    stream tuple = {0};
    for (uint32_t i = 0; i < wrappers + leaves; i++) {
        VECTOR_PUSH(tuple, word_functor(1, i < wrappers ? 1 : 2));
    }
    VECTOR_PUSH(tuple, word_functor(0, 0));
    for (uint32_t i = 0; i < leaves; i++) {
        VECTOR_PUSH(tuple, word_variable(UE_VARIABLE_LIMIT - 1 - i % variables));
    }
    return tuple;
}

static void rejects_exactly_the_tuples_past_its_limits(void **state)
{
    struct bench *bench = *state;
    const uint32_t leaves = UE_MAX_TUPLE_SYMBOLS / 2 - 1;
    for (int pace = 0; pace < PACES; pace++) {
        struct job job = {.level_order = pace % 2, .attributes = 1, .selected = 1, .keys = 1};
        stream tuples[] = {
            comb(1, leaves, UE_MAX_VARIABLES),
            comb(2, leaves, UE_MAX_VARIABLES),
            comb(1, leaves, UE_MAX_VARIABLES + 1),
            comb(0, 4 * leaves, 1),
            comb(0, 1, 1),
        };
        assert_int_equal(tuples[0].count, UE_MAX_TUPLE_SYMBOLS);
        begin(bench, &job);
        for (size_t i = 0; i < COUNT_OF(tuples); i++) {
            send(bench, &job, &tuples[i], i == 0 || i + 1 == COUNT_OF(tuples));
        }
        finish(bench, &job, paces[pace]);
    }
}

static void passes_a_word_a_clock(void **state)
{
    struct bench *bench = *state;
    const uint32_t tuples = 300;
    for (uint32_t round = 0; round < 4; round++) {
        uint32_t depth = round / 2 * 3;
        struct job job = {round % 2, .attributes = 2, .selected = 2, .keys = 1,
                          .selection = {1, 0}};
        begin(bench, &job);
        for (uint32_t i = 0; i < tuples; i++) {
            stream tuple = comb(0, 0, 1);
            stream key = comb(depth, 0, 1);
            stream_append(&tuple, &key);
            VECTOR_FREE(key);
            send(bench, &job, &tuple, true);
        }
        finish(bench, &job, paces[0]);
        uint32_t tuple_words = 3 + depth;
        assert_in_range(bench->last_move_cycle, tuples * tuple_words,
                        (tuples + 1) * tuple_words + LATENCY);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(extracts_linearises_and_numbers),
        cmocka_unit_test(rejects_exactly_the_tuples_past_its_limits),
        cmocka_unit_test(passes_a_word_a_clock),
    };
    return cmocka_run_group_tests(tests, bench_setup, bench_teardown);
}
