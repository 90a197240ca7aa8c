/* The papers' own examples of the two orders: Morita's Figure 2, and Yokota's Figures 3 and 7. */
#include "models/term/linearise.h"
#include "testbenches/harness/workbench.h"

static void assert_orders(const char *text, const char *family, const char *level)
{
    struct workbench *bench = workbench_new("");
    const struct cell *term = workbench_term(bench, text);
    const char *expected[] = {[ORDER_FAMILY] = family, [ORDER_LEVEL] = level};
    for (enum term_order order = 0; order < COUNT_OF(expected); order++) {
        symbol_string string = {0};
        linearise(&term, 1, order, &string);
        assert_string_equal(workbench_spell(bench, string.items, string.count), expected[order]);
        VECTOR_FREE(string);
    }
    workbench_free(bench);
}

static void the_figures_come_out(void **state)
{
    (void)state;
    assert_orders("f(g(X,b),a)", "f/2 g/2 _0 b a", "f/2 g/2 a _0 b");
    assert_orders("p(f(a,b),h(X))", "p/2 f/2 a b h/1 _0", "p/2 f/2 h/1 a b _0");
    assert_orders("p(f(a,b),g(c))", "p/2 f/2 a b g/1 c", "p/2 f/2 g/1 a b c");
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_figures_come_out)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
