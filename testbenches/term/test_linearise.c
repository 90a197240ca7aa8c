#include "models/term/linearise.h"
#include "testbenches/harness/workbench.h"

/* Linearises the arguments of `tuple`. */
static void expect_order(const char *tuple, enum term_order order, const char *expected,
                         size_t prefix)
{
    struct workbench *bench = workbench_new("");
    const struct cell *term = workbench_term(bench, tuple);
    term_vector arguments = {0};
    for (const struct cell *cell = term + 1; cell < term_next(term); cell = term_next(cell)) {
        VECTOR_PUSH(arguments, cell);
    }
    symbol_string string = {0};
    linearise(arguments.items, arguments.count, order, &string);
    assert_string_equal(workbench_spell(bench, string.items, string.count), expected);
    assert_int_equal(prefix_length(string.items, string.count), prefix);
    VECTOR_FREE(string);
    VECTOR_FREE(arguments);
    workbench_free(bench);
}

static void family_order_is_depth_first(void **state)
{
    (void)state;
    expect_order("t(k(m(n(X),1),z))", ORDER_FAMILY, "k/2 m/2 n/1 _0 1 z", 3);
    expect_order("t(m(1,2),X,n(3))", ORDER_FAMILY, "m/2 1 2 _0 n/1 3", 3);
}

static void level_order_is_breadth_first_across_all_the_terms(void **state)
{
    (void)state;
    expect_order("t(k(m(n(X),1),z))", ORDER_LEVEL, "k/2 m/2 z n/1 1 _0", 5);
    expect_order("t(m(1,2),X,n(3))", ORDER_LEVEL, "m/2 _0 n/1 1 2 3", 1);
}

static void a_prefix_runs_from_nothing_to_everything(void **state)
{
    (void)state;
    expect_order("t(X,a)", ORDER_LEVEL, "_0 a", 0);
    expect_order("t(n(a))", ORDER_LEVEL, "n/1 a", 2);
    expect_order("t", ORDER_LEVEL, "", 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(family_order_is_depth_first),
        cmocka_unit_test(level_order_is_breadth_first_across_all_the_terms),
        cmocka_unit_test(a_prefix_runs_from_nothing_to_everything),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
