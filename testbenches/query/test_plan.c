#include "models/query/plan.h"
#include "testbenches/harness/workbench.h"

static const char program[] = "p(a,b). q(a,b,c). u(a). rule(a) :- u(a).";

static void describe_step(const struct join_step *step, text_buffer *text)
{
    for (int side = 0; side < 2; side++) {
        const struct operand *operand = &step->operands[side];
        text_append_string(text, operand->keep_key ? "[" : "(");
        for (size_t i = 0; i <= operand->selection.count; i++) {
            if (i == step->keys) {
                text_append_string(text, operand->keep_key ? "]" : ")");
            }
            if (i < operand->selection.count) {
                text_format(text, "%u", operand->selection.items[i]);
            }
        }
        text_append_string(text, side ? "" : "*");
    }
}

/* Each goal's number, then its restriction after `r` and its join after `j`. An operand shows its
 * key, in square brackets if the result keeps it, and then its other attributes. */
static void assert_plan(const char *query, const char *expected)
{
    struct workbench *bench = workbench_new(program);
    struct plan plan = plan_query(bench->symbols, workbench_query(bench, query));
    text_buffer text = {0};
    for (size_t i = 0; i < plan.goals.count; i++) {
        const struct plan_goal *goal = &plan.goals.items[i];
        text_format(&text, "%s%u", i ? "; " : "", goal->index);
        if (goal->is_restricted) {
            text_append_string(&text, " r ");
            describe_step(&goal->restriction, &text);
        }
        if (i > 0) {
            text_append_string(&text, " j ");
            describe_step(&goal->join, &text);
        }
    }
    assert_string_equal(text_terminate(&text), expected);
    VECTOR_FREE(text);
    plan_free(&plan);
    workbench_free(bench);
}

static void plain_goals_join_as_they_are_stored(void **state)
{
    (void)state;
    assert_plan("p(A,B), p(B,C)", "0; 1 j [1]0*[0]1");
    assert_plan("p(A,B), q(B,_,A)", "0; 1 j [01]*[20]1");
    assert_plan("u(A), rule(B)", "0; 1 j ()0*()01");
}

static void a_restriction_is_keyed_on_the_arguments_that_restrict(void **state)
{
    (void)state;
    assert_plan("q(A,c,B)", "0 r [1]02*(0)");
    assert_plan("q(A,B,A)", "0 r [02]1*(01)");
    assert_plan("p(A,B)", "0 r ()01*()");
}

static void a_nested_variable_is_lifted_and_dropped_once_used(void **state)
{
    (void)state;
    assert_plan("u(f(A,B)), u(A)", "0 r [0]*(0)1; 1 j (1)0*[0]");
    assert_plan("u(f(A)), u(g(A)), u(A)", "0 r [0]*(0)1; 1 r [0]*(0)1 j [1]0*(1)0; 2 j (0)12*[0]");
}

static void cross_products_are_put_off(void **state)
{
    (void)state;
    assert_plan("u(A), u(B), p(A,B)", "0; 2 j [0]*[0]1; 1 j [2]01*[0]");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(plain_goals_join_as_they_are_stored),
        cmocka_unit_test(a_restriction_is_keyed_on_the_arguments_that_restrict),
        cmocka_unit_test(a_nested_variable_is_lifted_and_dropped_once_used),
        cmocka_unit_test(cross_products_are_put_off),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
