/* The sorter, and the parts that take runs through the page memory. */
#include "testbenches/ue/rtl/record_model.h"

/* Sorts each batch, and returns the walks over them. */
static stream expected_runs(record_vector *records, uint32_t stages)
{
    stream runs = {0};
    size_t first = 0;
    size_t slots = 0;
    for (size_t i = 0; i <= records->count; i++) {
        bool is_full = slots >= (size_t)1 << stages;
        if (is_full || i == records->count) {
            records_sort(records->items + first, i - first);
            append_run(records->items + first, i - first, &runs);
            first = i;
            slots = 0;
        }
        if (is_full) {
            VECTOR_LAST(runs) |= ENDS_RUN;
        }
        if (i < records->count) {
            slots += (record_words(&records->items[i]) - 1) / UE_SORT_SLOT_WORDS + 1;
        }
    }
    VECTOR_PUSH(runs, ENDS_RUN | TRIE_END);
    return runs;
}

/* Frees the records. */
static void sort_and_compare(struct bench *bench, record_vector records, uint32_t stages,
                             struct pace pace)
{
    bench_reset(bench);
    bench_write(bench, UE_REGISTER_SORT_STAGES, stages);
    for (size_t i = 0; i < records.count; i++) {
        append_run(&records.items[i], 1, &bench->sources[BENCH_IN_SORT]);
    }
    VECTOR_PUSH(bench->sources[BENCH_IN_SORT], TRIE_END);
    bench_start(bench, pace);
    stream expected = expected_runs(&records, stages);
    while (bench->sinks[BENCH_OUT_SORT].count < expected.count) { /* it can be quiet for long */
        bench_step(bench);
    }
    bench_run(bench);
    assert_stream_equal(&bench->sinks[BENCH_OUT_SORT], &expected);
    records_free(&records);
}

static record_vector some_records(struct bench *bench, size_t count, uint32_t size)
{
    struct random *random = &bench->random;
    return random_records(random, count, random_below(random, 3), random_below(random, 2),
                          (struct word_shape){size, 30, 3}, random_percent(random, 50));
}

static void sorts_each_batch_stably_into_a_trie(void **state)
{
    struct bench *bench = *state;
    for (uint32_t round = 0; round < 3 * UE_SORT_STAGES; round++) {
        uint32_t size = round % 5 ? 1 + round % 8 : 160; /* at 160, a record is many slots */
        size_t count = random_below(&bench->random, size > 8 ? 60 : 400);
        sort_and_compare(bench, some_records(bench, round ? count : 0, size), 1 + round / 3,
                         paces[round % PACES]);
    }
}

/* Distinct keys and full slots, in rising order, keep the most words in every stage. */
static record_vector full_slots(size_t count)
{
    record_vector records = {0};
    for (uint32_t id = 0; id < count; id++) {
        struct record record = {.id = id};
        VECTOR_PUSH(record.terms, word_functor(id, 0));
        while (record.payload.count < UE_SORT_SLOT_WORDS - 2) {
            VECTOR_PUSH(record.payload, word_functor(id, 0));
        }
        record_complete(&record, false);
        VECTOR_PUSH(records, record);
    }
    return records;
}

static void passes_a_word_a_clock_with_every_stage_full(void **state)
{
    struct bench *bench = *state;
    const size_t batch = (size_t)1 << UE_SORT_STAGES;
    sort_and_compare(bench, full_slots(2 * batch), UE_SORT_STAGES, paces[0]);
    /* Two batches go in, and the second comes out one batch later. */
    assert_in_range(bench->last_move_cycle, (3 * batch - 1) * UE_SORT_SLOT_WORDS,
                    3 * batch * UE_SORT_SLOT_WORDS + 2 * UE_SORT_STAGES + 2);
}

/* The sorter does not look into terms, so a key can be any word. A slow sink fills the queues. */
static void sorts_any_words_through_every_stage(void **state)
{
    struct bench *bench = *state;
    record_vector records = {0};
    for (uint32_t id = 0; id < 3 << UE_SORT_STAGES; id++) {
        struct record record = {.id = id};
        VECTOR_PUSH(record.key, random_below(&bench->random, word_tuple(0)));
        for (uint32_t more = random_below(&bench->random, UE_SORT_SLOT_WORDS); more > 0; more--) {
            VECTOR_PUSH(record.payload, random_below(&bench->random, word_tuple(0)));
        }
        VECTOR_PUSH(records, record);
    }
    sort_and_compare(bench, records, UE_SORT_STAGES, paces[2]);
}

static void holds_the_longest_record_in_the_last_slot_of_a_group(void **state)
{
    struct bench *bench = *state;
    for (uint32_t stages = 1; stages <= 6; stages++) {
        size_t group = (size_t)1 << (stages - 1);
        record_vector records = full_slots(3 * group);
        struct record *longest = &records.items[group - 1];
        while (record_words(longest) <= UE_MAX_TUPLE_SYMBOLS) {
            VECTOR_PUSH(longest->payload, word_functor(0, 0));
        }
        sort_and_compare(bench, records, stages, paces[stages % PACES]);
    }
}

/* Todd's sorter takes 2n + log2 n - 1 clocks with one clock through a stage. Here a stage's queue
 * takes two, as does the output queue. The end mark is the nth record. */
static void takes_the_closed_form_time(void **state)
{
    struct bench *bench = *state;
    for (uint32_t stages = 1; stages <= 10; stages++) {
        size_t n = (size_t)1 << stages;
        record_vector ids =
            random_records(&bench->random, n - 1, 0, 0, (struct word_shape){0}, false);
        sort_and_compare(bench, ids, stages, paces[0]);
        assert_int_equal(bench->last_move_cycle, 2 * n + 2 * stages - 1 + 2);
    }
}

static void merges_two_runs_at_a_word_a_clock(void **state)
{
    struct bench *bench = *state;
    for (int round = 0; round < 16; round++) {
        record_vector records = some_records(bench, 200, 6);
        size_t split = round ? random_below(&bench->random, 201) : 0;
        bench_reset(bench);
        for (int side = 0; side < 2; side++) {
            struct record *first = records.items + (side ? split : 0);
            size_t count = side ? records.count - split : split;
            records_sort(first, count);
            append_run(first, count, &bench->sources[BENCH_IN_MERGER + side]);
            VECTOR_PUSH(bench->sources[BENCH_IN_MERGER + side], TRIE_END);
        }
        bench_start(bench, paces[round % PACES]);
        bench_run(bench);

        stream expected = {0};
        records_sort(records.items, records.count);
        append_run(records.items, records.count, &expected);
        VECTOR_PUSH(expected, TRIE_END);
        if (round % PACES == 0) {
            assert_int_equal(bench->last_move_cycle, expected.count);
        }
        assert_stream_equal(&bench->sinks[BENCH_OUT_MERGER], &expected);
        records_free(&records);
    }
}

static void unpacks_what_it_packed_at_a_page_word_a_clock(void **state)
{
    struct bench *bench = *state;
    for (int round = 0; round < 16; round++) {
        record_vector records = some_records(bench, 100, 6);
        stream runs = expected_runs(&records, 4);
        bench_reset(bench);
        stream_append(&bench->sources[BENCH_IN_PACKER], &runs);
        bench_start(bench, paces[round % PACES]);
        bench_run(bench);
        stream pages = {0};
        stream_append(&pages, &bench->sinks[BENCH_OUT_PACKER]);
        assert_int_equal(VECTOR_LAST(pages), word_mark(UE_MARK_END, UE_END_OF_JOB));
        assert_true(round % PACES || bench->last_move_cycle == pages.count);

        bench_reset(bench);
        VECTOR_LAST(pages) = word_mark(UE_MARK_END, 0);
        bench->sources[BENCH_IN_UNPACKER] = pages;
        bench_start(bench, paces[round % PACES]);
        bench_run(bench);
        assert_true(round % PACES || bench->last_move_cycle == pages.count + 1);

        stream expected = {0};
        for (size_t i = 0; i < runs.count; i++) {
            VECTOR_PUSH(expected, runs.items[i] & ~ENDS_RUN);
            if (runs.items[i] & ENDS_RUN && i + 1 < runs.count) {
                VECTOR_PUSH(expected, TRIE_END);
            }
        }
        assert_stream_equal(&bench->sinks[BENCH_OUT_UNPACKER], &expected);
        VECTOR_FREE(runs);
        records_free(&records);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sorts_each_batch_stably_into_a_trie),
        cmocka_unit_test(passes_a_word_a_clock_with_every_stage_full),
        cmocka_unit_test(sorts_any_words_through_every_stage),
        cmocka_unit_test(holds_the_longest_record_in_the_last_slot_of_a_group),
        cmocka_unit_test(takes_the_closed_form_time),
        cmocka_unit_test(merges_two_runs_at_a_word_a_clock),
        cmocka_unit_test(unpacks_what_it_packed_at_a_page_word_a_clock),
    };
    return cmocka_run_group_tests(tests, bench_setup, bench_teardown);
}
