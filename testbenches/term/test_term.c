#include "testbenches/harness/random_terms.h"
#include "testbenches/harness/workbench.h"

static void measuring_restores_the_sizes_of_a_forest(void **state)
{
    (void)state;
    struct random random = random_seeded();
    struct term_shape shape = unifiable_shape();
    struct workbench *bench = workbench_new("");
    cell_vector forest = {0};
    cell_vector unmeasured = {0};
    text_buffer text = {0};
    for (size_t terms = 1; terms <= 100; terms++) {
        text.count = 0;
        random_term(&random, &shape, &text);
        const struct cell *term = workbench_term(bench, text_terminate(&text));
        cells_append(&forest, term, term->size);
        for (uint32_t i = 0; i < term->size; i++) {
            VECTOR_PUSH(unmeasured, (struct cell){.symbol = term[i].symbol});
        }
        assert_int_equal(cells_measure(bench->symbols, unmeasured.items, unmeasured.count), terms);
        assert_memory_equal(unmeasured.items, forest.items, forest.count * sizeof(struct cell));
    }
    VECTOR_FREE(text);
    VECTOR_FREE(forest);
    VECTOR_FREE(unmeasured);
    workbench_free(bench);
}

static void measuring_notices_missing_arguments(void **state)
{
    (void)state;
    struct symbols *symbols = symbols_new();
    struct cell cells[] = {{SYMBOL_NIL, 0}, {SYMBOL_LIST, 0}, {CELL_VARIABLE, 0}};
    assert_int_equal(cells_measure(symbols, cells, COUNT_OF(cells)), SIZE_MAX);
    assert_int_equal(cells_measure(symbols, cells, 0), 0);
    symbols_free(symbols);
}

static void variables_are_numbered_by_first_appearance(void **state)
{
    (void)state;
    static const uint32_t highest[] = {1, 255, 256, 1000000};
    for (size_t i = 0; i < COUNT_OF(highest); i++) {
        uint32_t high = CELL_VARIABLE | highest[i];
        struct cell cells[] = {{high, 1}, {SYMBOL_NIL, 1}, {CELL_VARIABLE, 1}, {high, 1}};
        struct cell expected[] = {
            {CELL_VARIABLE, 1}, {SYMBOL_NIL, 1}, {CELL_VARIABLE | 1, 1}, {CELL_VARIABLE, 1}};
        assert_int_equal(cells_number_variables(cells, COUNT_OF(cells)), 2);
        assert_memory_equal(cells, expected, sizeof cells);
    }
    assert_int_equal(cells_number_variables(&(struct cell){SYMBOL_NIL, 1}, 1), 0);
}

static void conjuncts_come_in_order_however_bracketed(void **state)
{
    (void)state;
    static const char *const expected[] = {"a", "f((b,c))", "d", "A"};
    struct workbench *bench = workbench_new("");
    term_vector conjuncts = {0};
    term_conjuncts(workbench_term(bench, "(a, f((b,c))), (d, X)"), &conjuncts);
    assert_int_equal(conjuncts.count, COUNT_OF(expected));
    for (size_t i = 0; i < COUNT_OF(expected); i++) {
        assert_string_equal(workbench_write(bench, conjuncts.items[i]), expected[i]);
    }
    VECTOR_FREE(conjuncts);
    workbench_free(bench);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(measuring_restores_the_sizes_of_a_forest),
        cmocka_unit_test(measuring_notices_missing_arguments),
        cmocka_unit_test(variables_are_numbered_by_first_appearance),
        cmocka_unit_test(conjuncts_come_in_order_however_bracketed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
