/* The times of TR-402's machine, on joins small enough to work out by hand. */
#include "sim/software/lattice_machine.h"
#include "testbenches/harness/test.h"

/* A word takes 1 ns, and a symbol 2. */
static uint64_t time_on(uint32_t processors, const struct join_trace *trace)
{
    struct lattice_parameters parameters = {
        .processors = processors, .clock_ns = 1, .cycles_per_hundred_symbols = 200};
    struct machine_counts counts = {0};
    struct lattice_machine *machine = lattice_machine_open(&parameters, &counts);
    uint64_t time_ns = lattice_machine_run(machine, trace);
    assert_int_equal(counts.pairs, trace->pairs.count);
    assert_int_equal(lattice_machine_run(machine, trace), time_ns);
    lattice_machine_close(machine);
    return time_ns;
}

/* One first pair, which is queued at 1 ns, and three below it. */
static uint64_t time_of_four(uint32_t processors, struct traced_pair pairs[4])
{
    struct traced_first_pair first = {0};
    struct join_trace trace = {.orders = {{.nodes = 1}, {.nodes = 1}},
                               .pairs = {pairs, .count = 4},
                               .first_pairs = {&first, .count = 1}};
    return time_on(processors, &trace);
}

static void pairs_side_by_side_share_the_pool(void **state)
{
    (void)state;
    struct traced_pair fan[] = {{4, 5, 0}, {2, 5, 0}, {3, 5, 0}, {4, 5, 0}};
    assert_int_equal(time_of_four(1, fan), 1 + 4 * 10);
    assert_int_equal(time_of_four(2, fan), 1 + 3 * 10);
    assert_int_equal(time_of_four(3, fan), 1 + 2 * 10);
}

static void a_pair_waits_for_the_one_above(void **state)
{
    (void)state;
    struct traced_pair chain[] = {{4, 5, 0}, {4, 5, 0}, {4, 5, 0}, {4, 5, 0}};
    assert_int_equal(time_of_four(8, chain), 1 + 4 * 10);
}

static void results_leave_one_word_at_a_time(void **state)
{
    (void)state;
    struct traced_pair fan[] = {{4, 5, 0}, {2, 5, 100}, {3, 5, 100}, {4, 5, 100}};
    assert_int_equal(time_of_four(8, fan), 1 + 2 * 10 + 3 * 100);
}

static void unifying_starts_while_both_sides_are_extracted(void **state)
{
    (void)state;
    struct traced_pair pair = {1, 500, 0};
    struct traced_first_pair first = {.search_steps = 4};
    struct join_trace trace = {.orders = {{100, 10, true}, {200, 10, true}},
                               .pairs = {&pair, .count = 1},
                               .first_pairs = {&first, .count = 1}};
    assert_int_equal(time_on(1, &trace), 20 + 5 + 1000);
    trace.orders[0].is_extracted = false;
    assert_int_equal(time_on(1, &trace), 100 + 5 + 1000);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pairs_side_by_side_share_the_pool),
        cmocka_unit_test(a_pair_waits_for_the_one_above),
        cmocka_unit_test(results_leave_one_word_at_a_time),
        cmocka_unit_test(unifying_starts_while_both_sides_are_extracted),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
