#include "models/reference/checker.h"
#include "testbenches/harness/workbench.h"

enum {
    TIME_NS = 1250
};

struct trial {
    struct workbench *bench;
    struct checker *checker;
};

static struct trial begin_trial(const char *program, const char *query)
{
    struct trial trial = {.bench = workbench_new(program)};
    trial.checker = checker_new(trial.bench->symbols);
    checker_begin(trial.checker, workbench_query(trial.bench, query));
    return trial;
}

/* The answers come from clauses 0 and 0, and 1 and 0. Clauses 1 and 1 fail the occurs check. */
static struct trial begin_example(void)
{
    return begin_trial("p(a, b).\n"
                       "p(X, X) :- r(X, _).\n"
                       "q(a, _).\n"
                       "q(Y, s(Y)) :- t.\n"
                       "p(c, d).\n",
                       "p(A, B), q(A, B)");
}

static void end_trial(struct trial trial)
{
    checker_free(trial.checker);
    workbench_free(trial.bench);
}

static bool give_cells(struct trial trial, uint32_t first, uint32_t second,
                       const struct cell *cells, size_t count)
{
    const uint32_t origins[] = {first, second};
    error_clear(&trial.bench->error);
    return checker_accept(trial.checker, &(struct answer){origins, cells, count}, TIME_NS,
                          &trial.bench->error);
}

/* The answer is the arguments of `tuple`. */
static bool give(struct trial trial, uint32_t first, uint32_t second, const char *tuple)
{
    const struct cell *term = workbench_term(trial.bench, tuple);
    return give_cells(trial, first, second, term + 1, term->size - 1);
}

static bool finish(struct trial trial)
{
    return checker_finish(trial.checker, TIME_NS, &trial.bench->error);
}

static void expect_fault(struct trial trial, const char *part)
{
    assert_int_equal(trial.bench->error.status, STATUS_CHECK_FAILED);
    assert_text_contains(trial.bench->error.message, part);
}

static void right_answers_pass_in_any_order_query_after_query(void **state)
{
    (void)state;
    struct trial trial = begin_example();
    assert_true(give(trial, 1, 0, "t((p(a, a) :- r(a, _)), q(a, a))"));
    assert_true(give(trial, 0, 0, "t(p(a, b), q(a, b))"));
    assert_true(finish(trial));

    checker_begin(trial.checker, workbench_query(trial.bench, "p(_, b), q(_, b)"));
    assert_true(give(trial, 0, 0, "t(p(a, b), q(a, b))"));
    assert_true(give(trial, 1, 0, "t((p(b, b) :- r(b, _)), q(a, b))"));
    assert_true(finish(trial));

    checker_begin(trial.checker, workbench_query(trial.bench, "p(d, c)"));
    assert_true(finish(trial));
    end_trial(trial);
}

static void a_wrong_answer_is_shown_beside_the_right_one(void **state)
{
    (void)state;
    struct trial trial = begin_example();
    assert_false(give(trial, 0, 0, "t(p(a, b), q(a, _))"));
    expect_fault(trial, "at simulated time 1250 ns: wrong answer\n"
                        "  goal:      p(A,B)\n"
                        "  tuple:     p(a,b)  (test.pl:1)\n"
                        "  goal:      q(A,B)\n"
                        "  tuple:     q(a,A)  (test.pl:3)\n"
                        "  engine:    p(a,b), q(a,A)\n"
                        "  reference: p(a,b), q(a,b)\n"
                        "  They first differ at symbol 6 of 6.");
    assert_false(give(trial, 0, 0, "t(p(a, b))"));
    expect_fault(trial, "wrong answer");
    end_trial(trial);
}

static void extra_and_repeated_answers_fail(void **state)
{
    (void)state;
    struct trial trial = begin_example();
    assert_false(give(trial, 1, 1, "t(p(X, X), q(X, X))"));
    expect_fault(trial, "extra answer");
    expect_fault(trial, "do not unify");
    assert_true(give(trial, 0, 0, "t(p(a, b), q(a, b))"));
    assert_false(give(trial, 0, 0, "t(p(a, b), q(a, b))"));
    expect_fault(trial, "repeated answer");
    end_trial(trial);
}

static void a_missing_answer_is_named(void **state)
{
    (void)state;
    struct trial trial = begin_example();
    assert_true(give(trial, 0, 0, "t(p(a, b), q(a, b))"));
    assert_false(finish(trial));
    expect_fault(trial, "1250 ns: missing answer");
    expect_fault(trial, "engine:    no answer\n  reference: (p(a,a):-r(a,A)), q(a,a)");
    end_trial(trial);
}

enum {
    SIDE = 600, /* so that most answers to the product of two such relations are only tallied */
    PRODUCT = SIDE * SIDE,
};

/* Gives each of the first `count` answers, but `twice` in place of `never`. */
static void check_product(uint32_t count, uint32_t never, uint32_t twice, const char *fault)
{
    text_buffer program = {0};
    append_repeated(&program, "p(a).\n", SIDE);
    struct trial trial = begin_trial(text_terminate(&program), "p(_), p(_)");
    const struct cell *term = workbench_term(trial.bench, "t(p(a), p(a))");
    bool ok = true;
    for (uint32_t i = 0; ok && i < count; i++) {
        uint32_t answer = i == never ? twice : i;
        ok = give_cells(trial, answer / SIDE, answer % SIDE, term + 1, term->size - 1);
    }
    assert_int_equal(ok && finish(trial), fault == NULL);
    if (fault) {
        expect_fault(trial, fault);
    }
    VECTOR_FREE(program);
    end_trial(trial);
}

static void faults_among_the_answers_that_are_not_kept_are_found(void **state)
{
    (void)state;
    const uint32_t late = PRODUCT - SIDE + 6;
    check_product(PRODUCT, 0, 0, NULL);
    check_product(PRODUCT - 1, 0, 0, "missing answer");
    check_product(PRODUCT + 1, PRODUCT, late, "repeated answer");
    check_product(PRODUCT + 1, PRODUCT, late, "(test.pl:7)");
    check_product(PRODUCT, late, late + 1, "(test.pl:600)"); /* the count alone is right */
    check_product(PRODUCT, late, 3, "repeated answer");
    check_product(CHECKER_KEPT_ANSWERS, 0, 0, "missing answer");
    check_product(CHECKER_KEPT_ANSWERS + 1, 0, 0, "gave 32769 and the reference has 360000");
}

static void garbage_from_faulty_hardware_is_reported_safely(void **state)
{
    (void)state;
    static const struct cell garbage[][2] = {
        {{0x7FFFFFFF, 1}, {SYMBOL_NIL, 1}},
        {{SYMBOL_LIST, 2}, {SYMBOL_NIL, 1}},
        {{SYMBOL_NIL, 0}, {SYMBOL_NIL, 9}},
    };
    struct trial trial = begin_example();
    assert_false(give(trial, 0, UINT32_MAX, "t(p(a, b), q(a, b))"));
    expect_fault(trial, "index 4294967295, but the relation has 2 tuples");
    for (size_t i = 0; i < COUNT_OF(garbage); i++) {
        assert_false(give_cells(trial, 0, 0, garbage[i], COUNT_OF(garbage[i])));
        expect_fault(trial, "2 cells that are not terms");
    }
    assert_false(give_cells(trial, 0, 0, NULL, 0));
    expect_fault(trial, "0 cells");
    end_trial(trial);
}

static void long_terms_are_cut_short(void **state)
{
    (void)state;
    text_buffer program = {0};
    text_append_string(&program, "p([");
    append_repeated(&program, "a,", 100000);
    text_append_string(&program, "a]).");
    struct trial trial = begin_trial(text_terminate(&program), "p(X), p(X)");
    assert_false(finish(trial));
    expect_fault(trial, "...");
    assert_in_range(strlen(trial.bench->error.message), 500, 2000);
    VECTOR_FREE(program);
    end_trial(trial);
}

static void an_answer_over_the_size_limit_is_refused(void **state)
{
    (void)state;
    text_buffer query = {0};
    for (int i = 0; i < 40; i++) {
        text_format(&query, "%sdouble(X%d, X%d)", i > 0 ? ", " : "", i, i + 1);
    }
    struct trial trial = begin_trial("double(X, X + X).", text_terminate(&query));
    assert_false(finish(trial));
    assert_int_equal(trial.bench->error.status, STATUS_LIMIT);
    assert_text_contains(trial.bench->error.message, "size limit of 16777216");
    VECTOR_FREE(query);
    end_trial(trial);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(right_answers_pass_in_any_order_query_after_query),
        cmocka_unit_test(a_wrong_answer_is_shown_beside_the_right_one),
        cmocka_unit_test(extra_and_repeated_answers_fail),
        cmocka_unit_test(a_missing_answer_is_named),
        cmocka_unit_test(faults_among_the_answers_that_are_not_kept_are_found),
        cmocka_unit_test(garbage_from_faulty_hardware_is_reported_safely),
        cmocka_unit_test(long_terms_are_cut_short),
        cmocka_unit_test(an_answer_over_the_size_limit_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
