/* The whole engine at its pins against the models: each kind of job, and what its counters say. */
#include <string.h>

#include "testbenches/ue/rtl/engine_bench.h"
#include "testbenches/ue/rtl/robinson_model.h"

struct join {
    bool level_order, network, two_sorters, keep_keys[2];
    uint32_t keys, others, elements, stages, window_words, string_words;
    record_vector sides[2];

    /* Expected, and taken away from as the engine gives them */
    uint8_t *unmade; /* by left place, then right place */
    uint64_t counts[UE_COUNTERS], bindings;
};

static bool fits(const struct record *record)
{
    return record_words(record) - 1 <= UE_MAX_TUPLE_SYMBOLS;
}

static uint64_t counter(const struct engine_bench *bench, uint32_t number)
{
    return ue_rtl_counter(bench->rtl, number);
}

/* Attributes are stored in reverse, so that the selection has something to do. */
static stream store_tuples(struct engine_bench *bench, const struct join *join, int side)
{
    const record_vector *records = &join->sides[side];
    uint32_t attributes = join->keys + join->others;
    engine_write(bench, UE_REGISTER_FIRST_ID, records->items[0].id);
    engine_write(bench, UE_REGISTER_ATTRIBUTES, attributes);
    engine_write(bench, UE_REGISTER_SELECTED, attributes);
    for (uint32_t place = 0; place < attributes; place++) {
        engine_write(bench, UE_REGISTER_SELECTION + place, attributes - 1 - place);
    }
    stream tuples = {0};
    for (size_t n = 0; n < records->count; n++) {
        stream words = {0};
        stream_append(&words, &records->items[n].terms);
        stream_append(&words, &records->items[n].payload);
        size_t starts[UE_MAX_ATTRIBUTES + 1] = {0};
        for (uint32_t i = 0; i < attributes; i++) {
            starts[i + 1] = term_end(&words, starts[i]);
        }
        VECTOR_PUSH(tuples, word_tuple(0));
        for (uint32_t i = attributes; i-- > 0;) {
            stream_append(&tuples,
                          &(stream){words.items + starts[i], starts[i + 1] - starts[i], 0});
        }
        VECTOR_FREE(words);
    }
    return tuples;
}

/* Takes the rejects out of the last job's fallbacks. */
static void check_preprocessing(struct engine_bench *bench, const record_vector *records,
                                int channel)
{
    uint32_t reject = channel == 0 ? UE_MARK_REJECT : UE_MARK_RIGHT_REJECT;
    uint32_t first_counter = channel == 0 ? 0 : UE_COUNTERS;
    stream expected = {0};
    for (size_t n = 0; n < records->count; n++) {
        if (!fits(&records->items[n])) {
            VECTOR_PUSH(expected, word_mark(reject, records->items[n].id));
        }
    }
    assert_int_equal(counter(bench, first_counter + UE_COUNTER_TUPLES),
                     records->count - expected.count);

    stream rejects = {0};
    size_t others = 0;
    for (size_t i = 0; i < bench->fallbacks.count; i++) {
        uint64_t word = bench->fallbacks.items[i];
        if (word_is_mark((uint32_t)word, reject)) {
            VECTOR_PUSH(rejects, word);
        } else {
            bench->fallbacks.items[others++] = word;
        }
    }
    bench->fallbacks.count = others;
    assert_stream_equal(&rejects, &expected);
    VECTOR_FREE(rejects);
}

static size_t count_marks(const stream *words)
{
    size_t marks = 0;
    for (size_t i = 0; i < words->count; i++) {
        marks += words->items[i] >> UE_TAG_SHIFT == UE_TAG_MARK;
    }
    return marks;
}

/* All but the marks were words of a trie, and so was the end of the job. */
static void check_sort_counters(const struct engine_bench *bench)
{
    const stream *output = &bench->output;
    assert_int_equal(counter(bench, UE_COUNTER_SORTED_WORDS),
                     output->count - count_marks(output) + 1);
    assert_in_range(counter(bench, UE_COUNTER_SORT), output->count + 1, bench->active_cycles);
    assert_int_equal(counter(bench, UE_COUNTER_PAIRS), 0);
}

/* A unit is busy when a word goes in or comes out, and is not blocked then. */
static void check_second_sorter(const struct engine_bench *bench, const stream *tuples)
{
    uint64_t counts[UE_COUNTERS_PER_SORTER];
    for (uint32_t i = 0; i < UE_COUNTERS_PER_SORTER; i++) {
        counts[i] = counter(bench, UE_COUNTERS + i);
    }
    uint64_t words_out = counts[UE_COUNTER_SORTED_WORDS];
    assert_in_range(words_out, counts[UE_COUNTER_TUPLES] + 1, tuples->count + 1);
    assert_in_range(counts[UE_COUNTER_PREPROCESS], tuples->count + 1, 2 * (tuples->count + 1));
    assert_in_range(counts[UE_COUNTER_SORT], words_out, words_out + tuples->count + 1);
    assert_true(counts[UE_COUNTER_SORT] + counts[UE_COUNTER_SORT + 1] <= bench->cycles);
    assert_true(counts[UE_COUNTER_PREPROCESS] + counts[UE_COUNTER_PREPROCESS + 1] <= bench->cycles);
}

/* Leaves the result in `run`. */
static void merge(struct engine_bench *bench, stream *run, const stream *other)
{
    engine_run(bench, UE_JOB_MERGE, run, other);
    check_sort_counters(bench);
    if (bench->pace.gaps + bench->pace.stalls == 0) { /* a word a clock on its busier side */
        size_t marks = count_marks(run) + count_marks(other) - count_marks(&bench->output);
        assert_in_range(bench->cycles, bench->output.count, bench->output.count + marks + 12);
    }
    run->count = 0;
    stream_append(run, &bench->output);
}

static stream sort(struct engine_bench *bench, const struct join *join, int side)
{
    stream tuples = store_tuples(bench, join, side);
    engine_write(bench, UE_REGISTER_SORT_STAGES, join->stages);
    engine_run(bench, UE_JOB_SORT, &tuples, NULL);
    check_preprocessing(bench, &join->sides[side], 0);
    check_sort_counters(bench);
    assert_int_equal(bench->fallbacks.count, 0);

    stream runs = {0};
    stream_append(&runs, &bench->output);
    stream sorted = {0};
    for (size_t start = 0, end = 0; end <= runs.count; end++) {
        if (end == runs.count || runs.items[end] == word_mark(UE_MARK_END, 0)) {
            merge(bench, &sorted, &(stream){runs.items + start, end - start, 0});
            start = end + 1;
        }
    }
    VECTOR_FREE(tuples);
    VECTOR_FREE(runs);
    return sorted;
}

/* Returns the bindings that the pair makes. */
static uint64_t settle(const struct join *join, size_t left, size_t right, uint32_t *verdict,
                       stream *words)
{
    const struct record *records[] = {&join->sides[0].items[left], &join->sides[1].items[right]};
    struct pair pair = pair_new(records[0], records[1]);
    uint64_t rounds = 0;
    for (; pair.verdict == UE_VERDICT_OPEN; rounds++) {
        pair_round(&pair, join->string_words);
    }
    *verdict = pair_outcome(&pair);
    append_outcome(&pair, records, join->keep_keys, words, words);
    pair_free(&pair);
    return rounds - 1;
}

static void expect_pair(struct join *join, size_t left, size_t right)
{
    uint32_t verdict;
    stream words = {0};
    uint64_t bindings = settle(join, left, right, &verdict, &words);
    join->unmade[left * join->sides[1].count + right] = words.count > 0;
    join->bindings += bindings;
    join->counts[UE_COUNTER_PAIRS]++;
    join->counts[UE_COUNTER_UNIFIED + verdict - UE_VERDICT_UNIFIED]++;
    join->counts[UE_COUNTER_LAPS] += join->network ? 0 : bindings / join->elements;
    join->counts[UE_COUNTER_POSTPROCESS] += words.count;
    join->counts[UE_COUNTER_RESULT_WORDS] += verdict == UE_VERDICT_UNIFIED ? words.count : 0;
    VECTOR_FREE(words);
}

/* Results come in any order, each starting with its left id. */
static void check_outcomes(struct join *join, const stream *given)
{
    for (size_t start = 0, end = 0; start < given->count; start = end) {
        size_t places[2] = {word_value((uint32_t)given->items[start]) - join->sides[0].items[0].id,
                            SIZE_MAX};
        for (end++; end < given->count && !word_is_tuple((uint32_t)given->items[end]); end++) {
            if (word_is_mark((uint32_t)given->items[end], UE_MARK_PARTNER)) {
                places[1] = word_value((uint32_t)given->items[end]) - join->sides[1].items[0].id;
            }
        }
        assert_true(places[0] < join->sides[0].count && places[1] < join->sides[1].count);
        assert_int_equal(join->unmade[places[0] * join->sides[1].count + places[1]]--, 1);
        uint32_t verdict;
        stream expected = {0};
        settle(join, places[0], places[1], &verdict, &expected);
        assert_stream_equal(&(stream){given->items + start, end - start, 0}, &expected);
    }
}

static void take_counters(const struct engine_bench *bench, struct join *join)
{
    static const uint32_t modelled[] = {
        UE_COUNTER_PAIRS,       UE_COUNTER_POSTPROCESS, UE_COUNTER_RESULT_WORDS, UE_COUNTER_UNIFIED,
        UE_COUNTER_UNIFIED + 1, UE_COUNTER_UNIFIED + 2, UE_COUNTER_UNIFIED + 3,
    };
    join->counts[UE_COUNTER_POSTPROCESS]++; /* the end mark */
    join->counts[UE_COUNTER_RESULT_WORDS]++;
    for (size_t i = 0; i < COUNT_OF(modelled); i++) {
        join->counts[modelled[i]] -= counter(bench, modelled[i]);
    }
    join->counts[UE_COUNTER_LAPS] -= join->network ? 0 : counter(bench, UE_COUNTER_LAPS);
    for (uint32_t n = 0; n < UE_ELEMENTS; n++) {
        uint32_t busy = UE_COUNTER_ELEMENTS + n * UE_COUNTERS_PER_ELEMENT;
        join->bindings -= counter(bench, busy + 2);
        assert_true(n < join->elements || counter(bench, busy) == 0);
    }
    assert_int_equal(bench->settled_cycles, counter(bench, UE_COUNTER_PAIRS));
}

/* Frees the records. Returns the passes. */
static uint32_t join_and_compare(struct engine_bench *bench, struct join *join, uint32_t job)
{
    const record_vector *sides = join->sides;
    join->unmade = allocate(sides[0].count * sides[1].count, 1);
    for (size_t i = 0; i < sides[0].count * sides[1].count; i++) {
        const struct record *left = &sides[0].items[i / sides[1].count];
        const struct record *right = &sides[1].items[i % sides[1].count];
        if (fits(left) && fits(right) && prefixes_are_compatible(left, right)) {
            expect_pair(join, i / sides[1].count, i % sides[1].count);
        }
    }
    engine_write(bench, UE_REGISTER_LEVEL_ORDER, join->level_order);
    engine_write(bench, UE_REGISTER_NETWORK, join->network);
    engine_write(bench, UE_REGISTER_ELEMENTS, join->elements);
    engine_write(bench, UE_REGISTER_STRING_WORDS, join->string_words);
    engine_write(bench, UE_REGISTER_WINDOW_WORDS, join->window_words);
    engine_write(bench, UE_REGISTER_KEYS, join->keys);
    engine_write(bench, UE_REGISTER_KEEP_KEYS, join->keep_keys[0] + 2U * join->keep_keys[1]);
    /* Other jobs take no notice of the register. */
    bool sorts_right = join->two_sorters && job == UE_JOB_SORT_JOIN;
    engine_write(bench, UE_REGISTER_SORTERS, join->two_sorters ? 2 : 1);
    engine_write(bench, UE_REGISTER_SIDE, sorts_right);
    stream right = sorts_right ? store_tuples(bench, join, 1) : sort(bench, join, 1);
    engine_write(bench, UE_REGISTER_SORT_STAGES, UE_SORT_STAGES);
    engine_write(bench, UE_REGISTER_SIDE, 0);
    stream left = job == UE_JOB_JOIN ? sort(bench, join, 0) : store_tuples(bench, join, 0);
    engine_write(bench, UE_REGISTER_SORT_STAGES, UE_SORT_STAGES);

    uint32_t passes = 0;
    do {
        assert_true(passes < 100);
        engine_write(bench, UE_REGISTER_WINDOW_BASE, passes++ * join->window_words);
        engine_run(bench, job, &left, &right);
        if (job == UE_JOB_SORT_JOIN) {
            check_preprocessing(bench, &sides[0], 0);
        }
        if (sorts_right) {
            check_preprocessing(bench, &sides[1], 1);
            check_second_sorter(bench, &right);
        }
        check_outcomes(join, &bench->output);
        check_outcomes(join, &bench->fallbacks);
        take_counters(bench, join);
    } while (bench->out.another_pass);

    assert_null(memchr(join->unmade, 1, sides[0].count * sides[1].count));
    assert_int_equal(join->bindings, 0);
    for (size_t i = 0; i < UE_COUNTERS; i++) {
        assert_int_equal(join->counts[i], 0);
    }
    free(join->unmade);
    VECTOR_FREE(left);
    VECTOR_FREE(right);
    records_free(&join->sides[0]);
    records_free(&join->sides[1]);
    return passes;
}

static struct join random_join(struct engine_bench *bench, uint32_t round, uint32_t keys,
                               uint32_t others, struct word_shape shape, size_t count)
{
    struct random *random = &bench->random;
    bench->pace = paces[round % PACES];
    struct join join = {
        .level_order = random_percent(random, 50),
        .network = random_percent(random, 50) && bench->needs.network,
        .two_sorters = bench->needs.second_sorter && round % 4 != 3,
        .keep_keys = {random_percent(random, 50), random_percent(random, 50)},
        .keys = keys,
        .others = others,
        .elements = 1 + random_below(random, UE_ELEMENTS),
        .stages = 1 + random_below(random, UE_SORT_STAGES) / (1 + round % 2),
        .window_words = UE_STACK_WORDS,
        .string_words = UE_STRING_WORDS,
    };
    for (int side = 0; side < 2; side++) {
        join.sides[side] = random_records(random, count, keys, others, shape, join.level_order);
        uint32_t first_id = random_below(random, UE_VALUE_LIMIT - (uint32_t)count);
        for (size_t n = 0; n < count; n++) {
            join.sides[side].items[n].id += first_id;
        }
    }
    return join;
}

static uint32_t either_job(uint32_t round)
{
    return round / PACES % 2 ? UE_JOB_SORT_JOIN : UE_JOB_JOIN;
}

static void joins_what_it_sorted_and_merged(void **state)
{
    for (uint32_t round = 0; round < 4 * PACES; round++) {
        struct join join = random_join(*state, round, round % 5, round % 3,
                                       (struct word_shape){1 + round % 6, 70, 4}, 20);
        assert_int_equal(join_and_compare(*state, &join, either_job(round)), 1);
    }
}

static void hands_back_what_it_cannot_hold_and_takes_more_passes(void **state)
{
    struct engine_bench *bench = *state;
    uint32_t passes = 0;
    for (uint32_t round = 0; round < 2 * PACES; round++) {
        struct join join = random_join(bench, round, 2, 1, (struct word_shape){4, 80, 3}, 16);
        join.window_words = 20 + round;
        join.string_words = 6;
        for (size_t n = 0; n < 14; n++) { /* in a row, more than the queue of fallbacks holds */
            stream *payload = &join.sides[n / 10].items[3 + n % 10].payload;
            payload->count = 0;
            for (uint32_t to_go = UE_MAX_TUPLE_SYMBOLS; to_go-- > 0;) {
                VECTOR_PUSH(*payload, word_functor(0, to_go > 0));
            }
        }
        passes += join_and_compare(bench, &join, either_job(round));
    }
    assert_true(passes > 2 * PACES);
}

/* Variables meet terms of all sizes, in tuples with as many attributes as there can be. */
static void joins_wide_and_long_tuples(void **state)
{
    for (uint32_t round = 0; round < 2 * PACES; round++) {
        uint32_t keys = round % 2 ? UE_MAX_ATTRIBUTES - round / 2 : 3;
        struct word_shape shape = {round % 2 ? 1 : 150, 97, UE_MAX_VARIABLES};
        struct join join =
            random_join(*state, round, keys, round % 2 ? round / 2 : 0, shape, round % 2 ? 3 : 6);
        join_and_compare(*state, &join, either_job(round));
    }
}

static void joins_terms_of_any_symbols_with_all_the_variables_there_can_be(void **state)
{
    struct engine_bench *bench = *state;
    for (uint32_t round = 0; round < 2; round++) {
        struct join join = random_join(bench, round * 7, 1, 1, (struct word_shape){0}, 0);
        for (uint32_t n = 0; n < 12; n++) {
            add_unifiable_records(
                &bench->random, n == 0 ? 127 : 1 + random_below(&bench->random, 20),
                1 + random_below(&bench->random, 380), join.level_order, join.sides);
        }
        join_and_compare(bench, &join, either_job(round * 7));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(joins_what_it_sorted_and_merged),
        cmocka_unit_test(hands_back_what_it_cannot_hold_and_takes_more_passes),
        cmocka_unit_test(joins_wide_and_long_tuples),
        cmocka_unit_test(joins_terms_of_any_symbols_with_all_the_variables_there_can_be),
    };
    return cmocka_run_group_tests(tests, engine_setup, engine_teardown) +
           cmocka_run_group_tests(tests, ring_engine_setup, engine_teardown) +
           cmocka_run_group_tests(tests, two_sorter_engine_setup, engine_teardown);
}
