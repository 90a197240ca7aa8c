/* A recorded contradiction must not hide a change. */
#include "sim/reproduce/claim.h"
#include "testbenches/harness/test.h"

static const struct claim believed = {.text = "It is quick"};
static const struct claim refuted = {"It is quick", "3 MB/s", "It waits."};

static enum finding judged(struct claim claim, bool holds, const char *measured,
                           struct reproduction_context context)
{
    text_buffer page = {0};
    context.page = &page;
    judge_claim(&context, claim, holds, measured);
    VECTOR_FREE(page);
    VECTOR_FREE(context.reasons);
    return context.finding;
}

static void only_the_recorded_figure_is_a_contradiction(void **state)
{
    (void)state;
    struct reproduction_context fresh = {0};
    assert_int_equal(judged(believed, true, "5 MB/s", fresh), FINDING_REPRODUCED);
    assert_int_equal(judged(believed, false, "3 MB/s", fresh), FINDING_DIFFERS);
    assert_int_equal(judged(refuted, false, "3 MB/s", fresh), FINDING_CONTRADICTED);
    assert_int_equal(judged(refuted, false, "2 MB/s", fresh), FINDING_DIFFERS);
    assert_int_equal(judged(refuted, true, "5 MB/s", fresh), FINDING_DIFFERS);
}

static void another_machine_may_bear_the_paper_out(void **state)
{
    (void)state;
    struct reproduction_context what_if = {.is_what_if = true};
    assert_int_equal(judged(refuted, true, "5 MB/s", what_if), FINDING_REPRODUCED);
}

static void a_later_claim_does_not_mend_an_earlier(void **state)
{
    (void)state;
    struct reproduction_context failed = {.finding = FINDING_DIFFERS};
    assert_int_equal(judged(believed, true, "5 MB/s", failed), FINDING_DIFFERS);
    assert_int_equal(judged(refuted, false, "3 MB/s", failed), FINDING_DIFFERS);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(only_the_recorded_figure_is_a_contradiction),
        cmocka_unit_test(another_machine_may_bear_the_paper_out),
        cmocka_unit_test(a_later_claim_does_not_mend_an_earlier),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
