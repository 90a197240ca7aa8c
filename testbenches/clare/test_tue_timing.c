/* The timing simulation against the longest paths of the circuit, worked out here on paper. */
#include "models/support/allocate.h"
#include "sim/clare/tue_timing.h"
#include "testbenches/harness/settings.h"
#include "testbenches/harness/test.h"

static uint64_t longer(uint64_t a, uint64_t b)
{
    return a > b ? a : b;
}

static void assert_longest_paths(const struct clare_settings *parameters)
{
    const struct tue_parameters *ns = &parameters->tue;
    uint64_t selector = ns->selector_ns;
    uint64_t db_word = ns->buffer_ns + selector;
    uint64_t query_memory = selector + ns->query_memory_read_ns;
    uint64_t query_word = query_memory + selector;
    uint64_t fetched = ns->db_memory_read_ns + selector;
    uint64_t through_a = ns->port_a_register_ns + fetched;
    uint64_t through_b = ns->port_b_selector_ns + fetched;
    uint64_t to_port_a = longer(db_word, query_word + selector);
    uint64_t to_reg1 =
        ns->buffer_ns + ns->port_b_selector_ns + ns->db_memory_read_ns + ns->register_ns;
    const uint64_t expected[CLARE_OPERATIONS] = {
        [MATCH] = longer(db_word, query_word) + ns->comparator_ns,
        [DB_STORE] =
            longer(db_word + selector, query_memory + ns->register_ns) + ns->db_memory_write_ns,
        [QUERY_STORE] = db_word + 2 * selector + ns->query_memory_write_ns,
        [DB_FETCH] = longer(ns->buffer_ns + through_b, query_word) + ns->comparator_ns,
        [QUERY_FETCH] = to_port_a + through_a + ns->comparator_ns,
        [DB_CROSS_BOUND_FETCH] =
            longer(to_reg1, query_word) + ns->register_ns + through_b + ns->comparator_ns,
        [QUERY_CROSS_BOUND_FETCH] =
            to_port_a + through_a + selector + through_a + ns->comparator_ns,
    };
    struct tue_timing timing;
    struct error error = {0};
    if (!tue_timing_measure(parameters, NULL, &timing, &error)) {
        fail_msg("%s", error.message);
    }
    for (size_t i = 0; i < CLARE_OPERATIONS; i++) {
        assert_int_equal(timing.operations[i].total_ns, expected[i]);
    }
}

static void any_delays_give_the_longest_path(void **state)
{
    (void)state;
    struct random random = random_seeded();
    static const uint32_t bounds[] = {3, 60, 400, 100000};
    for (size_t trial = 0; trial < 400; trial++) {
        struct clare_settings parameters = default_clare_settings();
        uint32_t delays[CLARE_PARTS];
        for (size_t i = 0; i < CLARE_PARTS; i++) {
            delays[i] = random_below(&random, bounds[trial % COUNT_OF(bounds)]);
        }
        parameters.tue =
            (struct tue_parameters){delays[0], delays[1], delays[2], delays[3], delays[4],
                                    delays[5], delays[6], delays[7], delays[8], delays[9]};
        parameters.clare.clock_ns = 2 + random_below(&random, 200);
        assert_longest_paths(&parameters);
    }
}

static void without_delays_nothing_takes_time(void **state)
{
    (void)state;
    struct clare_settings parameters = default_clare_settings();
    parameters.tue = (struct tue_parameters){0};
    assert_longest_paths(&parameters);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_delays_give_the_longest_path),
        cmocka_unit_test(without_delays_nothing_takes_time),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
