#include <unistd.h>

#include "testbenches/harness/workbench.h"

static const struct predicate *predicate_of(struct workbench *bench, const char *goal)
{
    return workbench_query(bench, goal)->goals.items[0].predicate;
}

static void clauses_gather_by_predicate_in_the_order_read(void **state)
{
    (void)state;
    struct workbench *bench = workbench_new("p(1). q.\n\n% note\np(X) :-\n true. a --> b.");
    assert_true(knowledge_base_load_text(bench->base, "more.pl", "p(1). p(1, 2).", &bench->error));
    assert_string_equal(workbench_listing(bench, "p(_)"), "p(1).\np(A):-true.\np(1).\n");
    assert_string_equal(workbench_listing(bench, "_ --> _"), "a-->b.\n");

    const struct predicate *p = predicate_of(bench, "p(_)");
    assert_true(p->has_rules);
    assert_false(predicate_of(bench, "q")->has_rules);
    assert_int_equal(p->clauses.items[1].line, 4);
    assert_int_equal(p->clauses.items[1].variable_count, 1);
    assert_string_equal(p->clauses.items[1].file, "test.pl");
    assert_string_equal(p->clauses.items[2].file, "more.pl");
    workbench_free(bench);
}

static void end_of_file_ends_the_text(void **state)
{
    (void)state;
    struct workbench *bench = workbench_new("p(1). end_of_file. p(2). not Prolog");
    assert_string_equal(workbench_listing(bench, "p(_)"), "p(1).\n");
    workbench_free(bench);
}

static void a_head_must_be_callable(void **state)
{
    (void)state;
    static const char *const clauses[][2] = {
        {"X.", "test.pl:1:1: the head of a clause cannot be a variable"},
        {"X :- p.", "a variable"},
        {"p. 7.", "1:4: the head of a clause cannot be a number"},
        {"\"s\".", "a string"},
        {"p(1), p(2).", "a conjunction"},
        {"(p :- q) :- r.", "a rule"},
    };
    struct workbench *bench = workbench_new("");
    for (size_t i = 0; i < COUNT_OF(clauses); i++) {
        assert_false(workbench_load(bench, clauses[i][0]));
        assert_text_contains(bench->error.message, clauses[i][1]);
    }
    workbench_free(bench);
}

static void dynamic_declares_empty_relations(void **state)
{
    (void)state;
    struct workbench *bench = workbench_new("kept(1).\n"
                                            ":- dynamic a/0, b/1, kept/1.\n"
                                            ":- dynamic([c/1, user:d/1]), dynamic(e//1).\n"
                                            ":- dynamic (f/1, g/1) as incremental.\n"
                                            "?- dynamic([h/1], [volatile(true)]).");
    const struct query *query =
        workbench_query(bench, "a, b(_), c(_), d(_), e(_,_,_), f(_), g(_), h(_)");
    for (size_t i = 0; i < query->goals.count; i++) {
        assert_int_equal(query->goals.items[i].predicate->clauses.count, 0);
    }
    assert_string_equal(workbench_listing(bench, "kept(_)"), "kept(1).\n");
    assert_string_equal(workbench_warnings(bench), "");
    workbench_free(bench);
}

static void directives_are_skipped_with_a_warning_if_faulty(void **state)
{
    (void)state;
    static const char *const directives[][2] = {
        {":- mode p(+, ?).", "test.pl:1:9: warning: directive skipped: syntax error"},
        {":- x('\\q. p(0). ').", "unknown escape"},
        {":- op(1201, xfx, a).", "the priority must be"},
        {":- op(200, xxf, a).", "the type must be"},
        {":- op(200, xfx, [f(x)]).", "the name must be"},
        {":- op(200, xfx, ',').", "the comma"},
        {":- dynamic a/1, X.", "item 2 of dynamic/1 skipped"},
        {":- dynamic a/99999999999999999999.", "expected Name/Arity"},
        {":- include(other).", "other is not loaded: there is no file other"},
        {":- set_prolog_flag(double_quotes, bytes).", "must be string, codes, chars or atom"},
        {":- set_prolog_flag(var_prefix, true).", "as if var_prefix were not set"},
        {":- if(true).", "every branch"},
        {"a --> [b|_].", "only a fact of -->/2: a list of terminals"},
        {"a --> b, 1.", "only a fact of -->/2: a nonterminal must be"},
        {"_ --> b.", "only a fact of -->/2: its head"},
        {"[a], b --> c.", "only a fact of -->/2: its head"},
    };
    text_buffer program = {0};
    for (size_t i = 0; i < COUNT_OF(directives); i++) {
        program.count = 0;
        text_format(&program, "%s\n:- X, use_module(library(lists)).\np(1).", directives[i][0]);
        struct workbench *bench = workbench_new(text_terminate(&program));
        assert_text_contains(workbench_warnings(bench), directives[i][1]);
        assert_string_equal(strchr(workbench_warnings(bench), '\n'), "\n");
        assert_string_equal(workbench_listing(bench, "p(_)"), "p(1).\n");
        workbench_free(bench);
    }
    VECTOR_FREE(program);
}

static void a_directive_may_not_swallow_the_rest_of_the_file(void **state)
{
    (void)state;
    struct workbench *bench = workbench_new("");
    assert_false(workbench_load(bench, ":- write('a).\np(1)."));
    assert_false(workbench_load(bench, ":- mode p /* \np(1)."));
    workbench_free(bench);
}

static void a_query_is_a_conjunction_of_goals(void **state)
{
    (void)state;
    static const char *const spellings[] = {"p(X), q(Y, X)", "?- (p(A), q(_, A)).",
                                            "p(X), q(Y, X). % done"};
    struct workbench *bench = workbench_new("p(1). q(1, 2).");
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        const struct query *query = workbench_query(bench, spellings[i]);
        assert_int_equal(query->goals.count, 2);
        assert_int_equal(query->variable_count, 2);
        assert_string_equal(workbench_write(bench, query->goals.items[1].term), "q(B,A)");
    }
    workbench_free(bench);
}

static void bad_queries_are_explained(void **state)
{
    (void)state;
    static const char *const queries[][2] = {
        {" ", "the query is empty"},
        {"parent(X", "<query>:1:9: syntax error"},
        {"age(X, Y). age(Y, X)", "<query>:1:12: text after the full stop"},
        {"age(_, _), X", "a goal cannot be a variable"},
        {"3", "a goal cannot be a number"},
        {"parent(X)", "unknown predicate parent/1; did you mean parent/2 or parents/3?"},
        {"aeg(X, Y)", "did you mean age/2?"},
        {"zebra", "the files define age/2, parent/2 and parents/3"},
    };
    struct workbench *bench = workbench_new("parent(a, b). parents(a, b, c). age(a, 1).");
    for (size_t i = 0; i < COUNT_OF(queries); i++) {
        assert_false(workbench_try_query(bench, queries[i][0]));
        assert_int_equal(bench->error.status, STATUS_BAD_INPUT);
        assert_text_contains(bench->error.message, queries[i][1]);
    }
    workbench_free(bench);
}

static bool read_query_file(struct workbench *bench, const char *text)
{
    char path[] = SCRATCH_PATH;
    write_scratch_file(path, text, strlen(text));
    bool read = queries_read_file(bench->base, path, &bench->queries, &bench->error);
    unlink(path);
    return read;
}

static void a_file_holds_many_queries(void **state)
{
    (void)state;
    struct workbench *bench = workbench_new(":- op(700, xfx, in). a in b.");
    assert_true(read_query_file(bench, "X in Y.\n% next\n?- a in X,\n X in b.\n"));
    assert_int_equal(bench->queries.count, 2);
    assert_int_equal(bench->queries.items[1].goals.count, 2);
    assert_false(read_query_file(bench, "a in b.\non(a, b).\n"));
    assert_text_contains(bench->error.message, ":2:1: unknown predicate on/2; did you mean in/2?");
    workbench_free(bench);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(clauses_gather_by_predicate_in_the_order_read),
        cmocka_unit_test(end_of_file_ends_the_text),
        cmocka_unit_test(a_head_must_be_callable),
        cmocka_unit_test(dynamic_declares_empty_relations),
        cmocka_unit_test(directives_are_skipped_with_a_warning_if_faulty),
        cmocka_unit_test(a_directive_may_not_swallow_the_rest_of_the_file),
        cmocka_unit_test(a_query_is_a_conjunction_of_goals),
        cmocka_unit_test(bad_queries_are_explained),
        cmocka_unit_test(a_file_holds_many_queries),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
