/* Numbers in and out of the command line. */
#include "models/support/figures.h"
#include "sim/cli/options.h"
#include "testbenches/harness/test.h"

static void counts_times_and_shares_read_well(void **state)
{
    (void)state;
    assert_string_equal(figure_count(999).text, "999");
    assert_string_equal(figure_count(UINT64_MAX).text, "18,446,744,073,709,551,615");
    assert_string_equal(figure_of(1, "answer").text, "1 answer");
    assert_string_equal(figure_of(1000, "pass").text, "1,000 passes");
    assert_string_equal(figure_time(250).text, "250 ns");
    assert_string_equal(figure_time(3141593).text, "3.142 ms");
    assert_string_equal(figure_time(UINT64_C(7200000000000)).text, "7200.000 s");
    assert_string_equal(figure_share(1, 3).text, "33.3%");
    assert_string_equal(figure_share(1, 1000000).text, "<0.1%");
    assert_string_equal(figure_share(0, 0).text, "0.0%");
}

static void a_time_needs_a_number_and_a_unit(void **state)
{
    (void)state;
    const struct {
        const char *text;
        uint64_t ns;
    } good[] = {{"250ns", 250}, {"1.5 us", 1500}, {"3ms", 3000000}, {"2s", 2000000000}, {"0", 0}};
    const char *bad[] = {"", "ms", "5", "-1ns", "3min", "1e3ns", "99999999999999999999s"};
    uint64_t ns;
    for (size_t i = 0; i < COUNT_OF(good); i++) {
        assert_true(parse_time(good[i].text, &ns));
        assert_int_equal(ns, good[i].ns);
    }
    for (size_t i = 0; i < COUNT_OF(bad); i++) {
        assert_false(parse_time(bad[i], &ns));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(counts_times_and_shares_read_well),
        cmocka_unit_test(a_time_needs_a_number_and_a_unit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
