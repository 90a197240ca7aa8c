#include "models/reference/unifier.h"
#include "testbenches/harness/random_terms.h"
#include "testbenches/harness/workbench.h"

enum outcome {
    NO_UNIFIER,
    UNIFIED,
    TOO_LARGE,
};

/* Unifies the two arguments of `equation` and instantiates the whole of it. */
static enum outcome solve(const struct cell *equation, cell_vector *instance)
{
    struct unifier unifier = {0};
    node_t variables = unifier_add_variables(&unifier, equation->size);
    node_t root = unifier_add_term(&unifier, equation, variables);
    enum outcome outcome = NO_UNIFIER;
    if (unifier_unify(&unifier, root + 1, root + 1 + equation[1].size)) {
        outcome = unifier_instantiate(&unifier, &root, 1, instance) ? UNIFIED : TOO_LARGE;
    }
    unifier_free(&unifier);
    return outcome;
}

static enum outcome solve_text(const char *equation)
{
    struct workbench *bench = workbench_new("");
    cell_vector instance = {0};
    enum outcome outcome = solve(workbench_term(bench, equation), &instance);
    VECTOR_FREE(instance);
    workbench_free(bench);
    return outcome;
}

static void the_unifier_is_the_most_general(void **state)
{
    (void)state;
    static const char *const equations[][2] = {
        {"X = X", "A"},
        {"k(X, Y, Z) = k(Y, W, Z)", "k(A,A,B)"},
        {"k(X, m(Y), Y) = k(m(Z), X, 1)", "k(m(1),m(1),1)"},
        {"[X, Y | T] = [Y, n(U) | U]", "[n(A),n(A)|A]"},
    };
    struct workbench *bench = workbench_new("");
    cell_vector instance = {0};
    for (size_t i = 0; i < COUNT_OF(equations); i++) {
        assert_int_equal(solve(workbench_term(bench, equations[i][0]), &instance), UNIFIED);
        assert_string_equal(workbench_write(bench, instance.items + 1), equations[i][1]);
    }
    VECTOR_FREE(instance);
    workbench_free(bench);
}

static void clashes_and_cycles_fail(void **state)
{
    (void)state;
    static const char *const equations[] = {
        "1 = 1.0",
        "k(a) = k(a, a)",
        "k(X, X) = k(a, b)",
        "X = k(X)",
        "k(X) = k(k(X))",
        "k(X, Y) = k(m(Y), m(X))",
        "k(X, Y, X) = k(m(X), m(Y), Y)",
    };
    for (size_t i = 0; i < COUNT_OF(equations); i++) {
        assert_int_equal(solve_text(equations[i]), NO_UNIFIER);
    }
}

static void substitute(const struct symbols *symbols, cell_vector *term, uint32_t variable,
                       const struct cell *value)
{
    cell_vector result = {0};
    for (size_t i = 0; i < term->count; i++) {
        const struct cell *cell = &term->items[i];
        bool replaced = cell->symbol == variable;
        cells_append(&result, replaced ? value : cell, replaced ? value->size : 1);
    }
    cells_measure(symbols, result.items, result.count);
    VECTOR_FREE(*term);
    *term = result;
}

static bool occurs(uint32_t variable, const struct cell *term)
{
    for (uint32_t i = 0; i < term->size; i++) {
        if (term[i].symbol == variable) {
            return true;
        }
    }
    return false;
}

/* Robinson's algorithm: removes the first disagreement by substitution until there is none. */
static bool solve_by_substitution(const struct symbols *symbols, cell_vector *equation)
{
    for (uint32_t agreed = 0; 1 + 2 * agreed < equation->count;) {
        const struct cell *left = equation->items + 1 + agreed;
        const struct cell *right = term_next(equation->items + 1) + agreed;
        const struct cell *variable = cell_is_variable(left) ? left : right;
        const struct cell *value = cell_is_variable(left) ? right : left;
        if (left->symbol == right->symbol) {
            agreed++;
        } else if (!cell_is_variable(variable) || occurs(variable->symbol, value)) {
            return false;
        } else {
            substitute(symbols, equation, variable->symbol, value);
            agreed = 0;
        }
    }
    cells_number_variables(equation->items, equation->count);
    return true;
}

static void random_equations_agree_with_robinson(void **state)
{
    (void)state;
    struct random random = random_seeded();
    struct term_shape shape = unifiable_shape();
    shape.variable_percent = 55;
    shape.variable_count = 6;
    struct workbench *bench = workbench_new("");
    text_buffer text = {0};
    cell_vector instance = {0};
    cell_vector expected = {0};
    size_t unified = 0;
    for (int round = 0; round < 30000; round++) {
        text.count = 0;
        random_literal(&random, &shape, "t", 3, &text);
        random_literal(&random, &shape, " = t", 3, &text);
        const struct cell *equation = workbench_term(bench, text_terminate(&text));
        expected.count = 0;
        cells_append(&expected, equation, equation->size);
        bool unifies = solve_by_substitution(bench->symbols, &expected);
        assert_int_equal(solve(equation, &instance), unifies ? UNIFIED : NO_UNIFIER);
        if (unifies) {
            assert_same_term(instance.items, expected.items);
            unified++;
        }
    }
    assert_in_range(unified, 3000, 27000);
    VECTOR_FREE(text);
    VECTOR_FREE(instance);
    VECTOR_FREE(expected);
    workbench_free(bench);
}

/* Binds Xn and Yn to trees of 2^n leaves, unifies the two, and adds one more pair of terms. */
static enum outcome solve_doubling(int n, const char *left, const char *right)
{
    text_buffer text = {0};
    text_format(&text, "t(%s, X%d", left, n);
    for (int i = 0; i < n; i++) {
        text_format(&text, ", X%d, Y%d", i + 1, i + 1);
    }
    text_format(&text, ", X%d) = t(%s, Y%d", n, right, n);
    for (int i = 0; i < n; i++) {
        text_format(&text, ", d(X%d, X%d), d(Y%d, Y%d)", i, i, i, i);
    }
    text_format(&text, ", Y%d)", n);
    enum outcome outcome = solve_text(text_terminate(&text));
    VECTOR_FREE(text);
    return outcome;
}

static void exponential_unifiers_take_no_exponential_time(void **state)
{
    (void)state;
    assert_int_equal(solve_doubling(10, "a", "a"), UNIFIED);
    assert_int_equal(solve_doubling(20000, "a", "a"), TOO_LARGE);
    assert_int_equal(solve_doubling(20000, "X0 + Y0", "a + b"), NO_UNIFIER);
    assert_int_equal(solve_doubling(20000, "X0", "Y20000"), NO_UNIFIER);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_unifier_is_the_most_general),
        cmocka_unit_test(clashes_and_cycles_fail),
        cmocka_unit_test(random_equations_agree_with_robinson),
        cmocka_unit_test(exponential_unifiers_take_no_exponential_time),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
