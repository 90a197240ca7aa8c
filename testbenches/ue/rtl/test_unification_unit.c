/* One element against one round of the model, and the whole unit against the whole algorithm. */
#include "testbenches/ue/rtl/robinson_model.h"

enum {
    VERDICTS = UE_VERDICT_OVERFLOW + 1
};

typedef VECTOR(struct pair) pair_vector;

static pair_vector random_pairs(struct random *random, size_t count)
{
    pair_vector pairs = {0};
    while (pairs.count < count) {
        struct word_shape shape = {1 + random_below(random, 8), 90, 1 + random_below(random, 6)};
        record_vector two = random_records(random, 2, random_below(random, 7), 0, shape, false);
        VECTOR_PUSH(pairs, pair_new(&two.items[0], &two.items[1]));
        records_free(&two);
    }
    return pairs;
}

/* f(X1,...,Xn) with f(a,...,a): n bindings. */
static pair_vector flat_pairs(size_t count, uint32_t bindings)
{
    pair_vector pairs = {0};
    while (pairs.count < count) {
        struct pair pair = {.verdict = UE_VERDICT_OPEN};
        for (uint32_t i = 0; i <= bindings; i++) {
            VECTOR_PUSH(pair.strings[0], i ? word_variable(i) : word_functor(1, bindings));
            VECTOR_PUSH(pair.strings[1], i ? word_functor(0, 0) : word_functor(1, bindings));
        }
        VECTOR_PUSH(pairs, pair);
    }
    return pairs;
}

/* Frees the pairs. */
static void one_round_each(struct bench *bench, pair_vector pairs, uint32_t limit, struct pace pace,
                           size_t verdicts[VERDICTS])
{
    stream expected[LANES] = {0};
    bench_reset(bench);
    bench_write(bench, UE_REGISTER_STRING_WORDS, limit);
    for (size_t i = 0; i < pairs.count; i++) {
        pairs.items[i].slot = i % UE_PAIR_SLOTS;
        append_pair(&pairs.items[i], &bench->sources[BENCH_IN_ELEMENT]);
        pair_round(&pairs.items[i], limit);
        append_pair(&pairs.items[i], expected);
        verdicts[pairs.items[i].verdict]++;
        pair_free(&pairs.items[i]);
    }
    VECTOR_FREE(pairs);
    bench_start(bench, pace);
    bench_run(bench);
    for (int lane = 0; lane < LANES; lane++) {
        assert_stream_equal(&bench->sinks[BENCH_OUT_ELEMENT + lane], &expected[lane]);
    }
}

static void an_element_does_one_round(void **state)
{
    struct bench *bench = *state;
    size_t verdicts[VERDICTS] = {0};
    for (int round = 0; round < 2 * PACES; round++) {
        uint32_t limit = round < PACES ? UE_STRING_WORDS : 12;
        pair_vector pairs = random_pairs(&bench->random, 500);
        for (size_t i = 0; i < pairs.count; i++) {
            for (uint32_t earlier = random_below(&bench->random, 4); earlier > 0; earlier--) {
                pair_round(&pairs.items[i], limit);
            }
        }
        one_round_each(bench, pairs, limit, paces[round % PACES], verdicts);
    }
    for (int verdict = 0; verdict < VERDICTS; verdict++) {
        assert_true(verdicts[verdict] > 0);
    }
}

static void an_element_takes_a_clock_for_each_symbol(void **state)
{
    struct bench *bench = *state;
    const size_t count = 100;
    const uint32_t arguments = 20;
    size_t verdicts[VERDICTS] = {0};
    one_round_each(bench, flat_pairs(count, arguments), UE_STRING_WORDS, paces[0], verdicts);
    /* The functor, the arguments and the end mark, and one clock to find the disagreement. */
    assert_int_equal(bench->last_move_cycle, count * (1 + arguments + 1 + 1) + 2);
}

struct traffic {
    pair_vector pairs;
    size_t sent, settled, words_read;
    struct pair *in_slot[UE_PAIR_SLOTS];
    size_t verdicts[VERDICTS];
};

/* As the dispatcher does: a pair needs a free slot. */
static void send_pairs(struct bench *bench, struct traffic *traffic)
{
    for (uint32_t slot = 0; slot < UE_PAIR_SLOTS && traffic->sent < traffic->pairs.count; slot++) {
        if (!traffic->in_slot[slot]) {
            struct pair *pair = traffic->in_slot[slot] = &traffic->pairs.items[traffic->sent++];
            pair->slot = slot;
            append_pair(pair, &bench->sources[BENCH_IN_UNIFICATION]);
        }
    }
}

static void check_unifier(struct bench *bench, struct traffic *traffic, uint32_t limit)
{
    const stream *sink = &bench->sinks[BENCH_OUT_UNIFICATION];
    if (sink->count == traffic->words_read ||
        !word_is_mark((uint32_t)VECTOR_LAST(*sink), UE_MARK_END)) {
        return;
    }
    stream got = {sink->items + traffic->words_read, sink->count - traffic->words_read, 0};
    struct pair **pair = &traffic->in_slot[got.items[0] % UE_PAIR_SLOTS];
    assert_non_null(*pair);
    stream expected = {0};
    pair_settle(*pair, limit);
    append_unifier(*pair, &expected);
    assert_stream_equal(&got, &expected);
    traffic->verdicts[(*pair)->verdict]++;
    pair_free(*pair);
    *pair = NULL;
    traffic->words_read = sink->count;
    traffic->settled++;
}

struct setting {
    uint32_t elements, limit;
    struct pace pace;
    bool network;
};

/* Frees the pairs. */
static struct traffic settle_all(struct bench *bench, pair_vector pairs, struct setting setting)
{
    struct traffic traffic = {.pairs = pairs};
    bench_reset(bench);
    bench_write(bench, UE_REGISTER_NETWORK, setting.network);
    bench_write(bench, UE_REGISTER_ELEMENTS, setting.elements);
    bench_write(bench, UE_REGISTER_STRING_WORDS, setting.limit);
    bench_start(bench, setting.pace);
    while (traffic.settled < pairs.count) {
        send_pairs(bench, &traffic);
        bench_step(bench);
        check_unifier(bench, &traffic, setting.limit);
    }
    bench_run(bench);
    assert_int_equal(bench->sinks[BENCH_OUT_UNIFICATION].count, traffic.words_read);
    VECTOR_FREE(traffic.pairs);
    return traffic;
}

static void the_unit_settles_every_pair_with_any_number_of_elements(void **state)
{
    struct bench *bench = *state;
    for (uint32_t round = 0; round < 4 * UE_ELEMENTS; round++) {
        struct setting setting = {1 + round / 4, round % 2 ? 12 : UE_STRING_WORDS,
                                  paces[random_below(&bench->random, PACES)], round % 4 >= 2};
        struct traffic traffic = settle_all(bench, random_pairs(&bench->random, 200), setting);
        assert_true(traffic.verdicts[UE_VERDICT_UNIFIED] > 0);
        assert_true(traffic.verdicts[UE_VERDICT_CLASH] > 0);
    }
}

static pair_vector large_pairs(struct random *random, size_t count)
{
    pair_vector pairs = {0};
    while (pairs.count < count) {
        record_vector sides[2] = {0};
        uint32_t bindings = pairs.count % 16 ? 1 + random_below(random, 2 * UE_ELEMENTS) : 127;
        add_unifiable_records(random, bindings, 1 + random_below(random, 700), false, sides);
        struct pair pair = pair_new(sides[0].items, sides[1].items);
        stream variables = {0}; /* again, so that each term is substituted into both strings */
        for (int side = 0; side < 2; side++) {
            for (size_t i = 0; i < pair.strings[side].count; i++) {
                if (word_is_variable((uint32_t)pair.strings[side].items[i])) {
                    VECTOR_PUSH(variables, pair.strings[side].items[i]);
                }
            }
        }
        stream_append(&pair.strings[0], &variables);
        stream_append(&pair.strings[1], &variables);
        VECTOR_FREE(variables);
        records_free(&sides[0]);
        records_free(&sides[1]);
        VECTOR_PUSH(pairs, pair);
    }
    return pairs;
}

static void every_element_binds_long_terms_of_any_symbols(void **state)
{
    struct bench *bench = *state;
    for (int network = 0; network < 2; network++) {
        struct setting setting = {UE_ELEMENTS, UE_STRING_WORDS, paces[2], network};
        struct traffic traffic = settle_all(bench, large_pairs(&bench->random, 64), setting);
        assert_true(traffic.verdicts[UE_VERDICT_UNIFIED] > 32);
    }
}

/* X1 = g(X2,X2), X2 = g(X3,X3), ..., then X1 on both sides: all three strings double each round. */
static pair_vector doubling_pairs(size_t count, uint32_t doublings)
{
    pair_vector pairs = {0};
    while (pairs.count < count) {
        struct pair pair = {.verdict = UE_VERDICT_OPEN};
        for (uint32_t i = 1; i <= doublings; i++) {
            VECTOR_PUSH(pair.strings[0], word_variable(i));
            VECTOR_PUSH(pair.strings[1], word_functor(1, 2));
            VECTOR_PUSH(pair.strings[1], word_variable(i + 1));
            VECTOR_PUSH(pair.strings[1], word_variable(i + 1));
        }
        VECTOR_PUSH(pair.strings[0], word_variable(1));
        VECTOR_PUSH(pair.strings[1], word_variable(1));
        VECTOR_PUSH(pairs, pair);
    }
    return pairs;
}

static void the_unit_does_not_lock_when_every_slot_holds_the_longest_strings(void **state)
{
    struct bench *bench = *state;
    const size_t count = UE_PAIR_SLOTS + 2;
    for (uint32_t round = 0; round < 4; round++) {
        struct setting setting = {round % 2 ? 3 : 1, UE_STRING_WORDS, paces[0], round >= 2};
        struct traffic traffic = settle_all(bench, doubling_pairs(count, 12), setting);
        assert_int_equal(traffic.verdicts[UE_VERDICT_OVERFLOW], count);
    }
}

static void a_long_enough_chain_runs_at_the_pace_of_its_slowest_element(void **state)
{
    struct bench *bench = *state;
    const size_t count = 200;
    const uint32_t bindings = UE_ELEMENTS - 1;
    /* The last to bind takes two clocks to do so, then writes a head, the bindings and an end. */
    const uint64_t slowest = 2 + 1 + 2 * bindings + 1;
    settle_all(bench, flat_pairs(count, bindings),
               (struct setting){UE_ELEMENTS, UE_STRING_WORDS, paces[0], false});
    assert_in_range(bench->last_move_cycle, count * slowest, (count + UE_ELEMENTS) * slowest);
}

static void the_network_shares_the_rounds_among_its_elements(void **state)
{
    struct bench *bench = *state;
    uint64_t cycles[2];
    for (int many = 0; many < 2; many++) {
        struct setting setting = {many ? UE_ELEMENTS : 1, UE_STRING_WORDS, paces[0], true};
        settle_all(bench, flat_pairs(100, 20), setting);
        cycles[many] = bench->last_move_cycle;
    }
    /* An element is not reused until its queues are empty, which may cost up to half its time. */
    assert_in_range(cycles[1], cycles[0] / UE_ELEMENTS, 2 * cycles[0] / UE_ELEMENTS);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_element_does_one_round),
        cmocka_unit_test(an_element_takes_a_clock_for_each_symbol),
        cmocka_unit_test(the_unit_settles_every_pair_with_any_number_of_elements),
        cmocka_unit_test(every_element_binds_long_terms_of_any_symbols),
        cmocka_unit_test(the_unit_does_not_lock_when_every_slot_holds_the_longest_strings),
        cmocka_unit_test(a_long_enough_chain_runs_at_the_pace_of_its_slowest_element),
        cmocka_unit_test(the_network_shares_the_rounds_among_its_elements),
    };
    return cmocka_run_group_tests(tests, bench_setup, bench_teardown);
}
