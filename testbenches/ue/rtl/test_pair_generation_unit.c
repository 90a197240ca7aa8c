#include "testbenches/ue/rtl/record_model.h"

struct join {
    bool level_order;
    uint32_t keys, window_words;
    record_vector sides[2]; /* in order of id */
    uint8_t *made;          /* by left id, then right id */
};

/* Checks each record word for word, and returns the lane's ids. */
static stream read_lane(const struct bench *bench, const struct join *join, int side)
{
    const stream *lane = &bench->sinks[BENCH_OUT_PAIR_GENERATION + side];
    stream ids = {0};
    stream expected = {0};
    for (size_t i = 0; i < lane->count; i++) {
        uint32_t word = (uint32_t)lane->items[i];
        if (word_is_tuple(word)) {
            assert_true(word_value(word) < join->sides[side].count);
            append_record(&join->sides[side].items[word_value(word)], side, &expected);
            VECTOR_PUSH(ids, word_value(word));
        }
    }
    VECTOR_PUSH(expected, RECORD_END);
    assert_stream_equal(lane, &expected);
    return ids;
}

static void run_pass(struct bench *bench, struct join *join, uint32_t pass, struct pace pace)
{
    bench_reset(bench);
    bench_write(bench, UE_REGISTER_LEVEL_ORDER, join->level_order);
    bench_write(bench, UE_REGISTER_KEYS, join->keys);
    bench_write(bench, UE_REGISTER_WINDOW_WORDS, join->window_words);
    bench_write(bench, UE_REGISTER_WINDOW_BASE, pass * join->window_words);
    for (int side = 0; side < 2; side++) {
        record_vector sorted = {0};
        for (size_t i = 0; i < join->sides[side].count; i++) {
            VECTOR_PUSH(sorted, join->sides[side].items[i]);
        }
        records_sort(sorted.items, sorted.count);
        append_run(sorted.items, sorted.count, &bench->sources[BENCH_IN_PAIR_GENERATION + side]);
        VECTOR_PUSH(bench->sources[BENCH_IN_PAIR_GENERATION + side], TRIE_END);
        VECTOR_FREE(sorted);
    }
    bench_start(bench, pace);
    bench_run(bench);

    stream left = read_lane(bench, join, 0);
    stream right = read_lane(bench, join, 1);
    assert_int_equal(left.count, right.count);
    for (size_t i = 0; i < left.count && i < right.count; i++) {
        join->made[left.items[i] * join->sides[1].count + right.items[i]]++;
    }
    VECTOR_FREE(left);
    VECTOR_FREE(right);
}

/* Returns the number of passes. Frees the records. */
static uint32_t join_and_compare(struct bench *bench, struct join *join, struct pace pace)
{
    const record_vector *sides = join->sides;
    uint32_t passes = 0;
    join->made = allocate(sides[0].count * sides[1].count, 1);
    do {
        assert_true(passes < 100);
        run_pass(bench, join, passes++, pace);
    } while (bench->pins.stacks_overflowed);

    for (size_t left = 0; left < sides[0].count; left++) {
        for (size_t right = 0; right < sides[1].count; right++) {
            assert_int_equal(
                join->made[left * sides[1].count + right],
                prefixes_are_compatible(&sides[0].items[left], &sides[1].items[right]));
        }
    }
    free(join->made);
    records_free(&join->sides[0]);
    records_free(&join->sides[1]);
    return passes;
}

static struct join random_join(struct random *random, uint32_t window_words, uint32_t size,
                               uint32_t most)
{
    struct join join = {
        random_percent(random, 50), random_below(random, 4), window_words, {{0}}, NULL};
    struct word_shape shape = {size, 10 + 20 * random_below(random, 3), 3};
    for (int side = 0; side < 2; side++) {
        join.sides[side] = random_records(random, random_below(random, most), join.keys,
                                          random_below(random, 2), shape, join.level_order);
    }
    return join;
}

static void makes_each_compatible_pair_once_and_no_other(void **state)
{
    struct bench *bench = *state;
    for (uint32_t round = 0; round < 60; round++) {
        struct join join = round % 10 ? random_join(&bench->random, UE_STACK_WORDS, round % 9, 40)
                                      : random_join(&bench->random, UE_STACK_WORDS, 120, 12);
        assert_int_equal(join_and_compare(bench, &join, paces[round % PACES]), 1);
    }
}

static void takes_more_passes_when_a_stack_fills_and_loses_nothing(void **state)
{
    struct bench *bench = *state;
    const uint32_t rounds = 24;
    uint32_t passes = 0;
    for (uint32_t round = 0; round < rounds; round++) {
        struct join join = random_join(&bench->random, 16 + round, 5, 30);
        passes += join_and_compare(bench, &join, paces[round % PACES]);
    }
    assert_true(passes > rounds);
}

/* Every key is a variable, and every record is `length` words. */
static struct join all_with_all(struct random *random, size_t count, uint32_t length,
                                uint32_t window_words)
{
    struct join join = {.keys = 1, .window_words = window_words};
    for (int side = 0; side < 2; side++) {
        join.sides[side] =
            random_records(random, count, 1, length - 2, (struct word_shape){1, 100, 1}, false);
    }
    return join;
}

static void needs_as_many_passes_as_windows_cover_the_stack(void **state)
{
    struct bench *bench = *state;
    struct join join = all_with_all(&bench->random, 12, 4, 16);
    assert_int_equal(join_and_compare(bench, &join, paces[0]), 3);
    join = all_with_all(&bench->random, 13, 4, 16);
    assert_int_equal(join_and_compare(bench, &join, paces[0]), 4);
}

static void gives_out_pairs_at_a_word_a_clock(void **state)
{
    struct bench *bench = *state;
    const size_t count = 50;
    const uint32_t length = 6;
    const size_t pair_words = count * count * length;
    struct join join = all_with_all(&bench->random, count, length, UE_STACK_WORDS);
    join_and_compare(bench, &join, paces[0]);
    /* Besides the pairs, each record is copied once, with two clocks to change state. */
    assert_in_range(bench->last_move_cycle, pair_words, pair_words + 2 * count * (length + 2));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(makes_each_compatible_pair_once_and_no_other),
        cmocka_unit_test(takes_more_passes_when_a_stack_fills_and_loses_nothing),
        cmocka_unit_test(needs_as_many_passes_as_windows_cover_the_stack),
        cmocka_unit_test(gives_out_pairs_at_a_word_a_clock),
    };
    return cmocka_run_group_tests(tests, bench_setup, bench_teardown);
}
