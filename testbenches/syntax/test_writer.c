#include "testbenches/harness/random_terms.h"
#include "testbenches/harness/workbench.h"

static void terms_are_written_compactly(void **state)
{
    (void)state;
    /* Each is written just as it is here. */
    static const char *const terms[] = {
        "f(A,[b,c|B],{d,e},\"s\\\"\",A)",
        "a:-b,c;d->e",
        "f((a:-b),(c,d),(e;f))",
        "A is 1+2*3 mod 4",
        "(1+2)*3",
        "1-(2-3)",
        "(a^b)^c",
        "1- -1",
        "-1^2",
        "-(1)",
        "- -(1)",
        "-(-1)",
        "- 1^2",
        "-(1)^2",
        "-a",
        "-(a+b)",
        "(-a)^b",
        "\\+ (a,b)",
        "- {a}",
        "-[a]",
        "a-(b:-c)",
        "a= \\b",
        "dynamic a,b",
        "a|b",
        "f(-,:-,;,',','|')",
        "(-)-(-)",
        "-(-)",
        "[-|-]",
        "-(a,b,c)",
        "f([],'[]',{},{}(a,b),[](a))",
        "'$VAR'(1)",
        "f('','A','a b','1','.','/*','%',!)",
        "'\\n\\t\\x0\\\\x7F\\\\\\\\''",
        "f(été,日本,'Été','→','\\xA0\\')",
        "# = # ",
        "f(1.0Inf,-0.0,1.0e+100)",
    };
    struct workbench *bench = workbench_new("");
    for (size_t i = 0; i < COUNT_OF(terms); i++) {
        assert_string_equal(workbench_write(bench, workbench_term(bench, terms[i])), terms[i]);
    }
    workbench_free(bench);
}

static void declared_operators_are_written_as_functors(void **state)
{
    (void)state;
    struct workbench *bench = workbench_new(":- op(700, xfx, likes), op(100, yfx, +).");
    assert_string_equal(workbench_write(bench, workbench_term(bench, "a likes b+c*d")),
                        "likes(a,(b+c)*d)");
    workbench_free(bench);
}

static void variables_go_on_past_z(void **state)
{
    (void)state;
    static const struct {
        uint32_t number;
        const char *name;
    } variables[] = {{0, "A"}, {25, "Z"}, {26, "A1"}, {53, "B2"}, {26 * 120, "A120"}};
    struct workbench *bench = workbench_new("");
    for (size_t i = 0; i < COUNT_OF(variables); i++) {
        struct cell variable = {CELL_VARIABLE | variables[i].number, 1};
        assert_string_equal(workbench_write(bench, &variable), variables[i].name);
    }
    workbench_free(bench);
}

static void answers_and_queries_are_whole_lines(void **state)
{
    (void)state;
    struct workbench *bench = workbench_new("p(_). q.");
    const struct cell *tuple = workbench_term(bench, "t((p(X) :- q), q, #)");
    text_buffer text = {0};
    write_conjunction(bench->writer, tuple + 1, tuple->size - 1, &text);
    write_clause(bench->writer, tuple + 1, &text);
    write_query(bench->writer, workbench_query(bench, "p(Y), q, p(f(_, Y))"), &text);
    assert_string_equal(text_terminate(&text), "(p(A):-q), q, # .\n"
                                               "p(A):-q.\n"
                                               "?- p(A), q, p(f(B,A)).\n");
    VECTOR_FREE(text);
    workbench_free(bench);
}

static void an_excerpt_is_cut_between_characters(void **state)
{
    (void)state;
    struct workbench *bench = workbench_new("");
    text_buffer text = {0};
    append_repeated(&text, "日", 1000);
    const struct cell *term = workbench_term(bench, text_terminate(&text));
    text.count = 0;
    write_excerpt(bench->writer, term, term->size, &text);
    assert_in_range(text.count, 100, 500);
    assert_string_equal(text_terminate(&text) + text.count - strlen("日..."), "日...");
    VECTOR_FREE(text);
    workbench_free(bench);
}

static void expect_round_trip(struct workbench *bench, const char *text)
{
    const struct cell *term = workbench_term(bench, text);
    assert_same_term(term, workbench_term(bench, workbench_write(bench, term)));
}

static void random_terms_read_back(void **state)
{
    (void)state;
    static const struct random_functor functors[] = {
        {"a", 0},   {"1", 0},   {"-1", 0},  {"-2.5", 0},  {"[]", 0},      {"{}", 0},    {"-", 0},
        {"#", 0},   {"mod", 0}, {"','", 0}, {"'|'", 0},   {"dynamic", 0}, {"\"s\"", 0}, {"-", 1},
        {"+", 1},   {"\\+", 1}, {":-", 1},  {"$", 1},     {"dynamic", 1}, {"{}", 1},    {"f", 1},
        {"#", 1},   {"-", 2},   {"^", 2},   {"**", 2},    {"=", 2},       {"mod", 2},   {"','", 2},
        {"'|'", 2}, {";", 2},   {":-", 2},  {"'[|]'", 2}, {"'.'", 2},     {"-", 3},
    };
    struct term_shape shape = {functors, COUNT_OF(functors), .max_depth = 4, .variable_percent = 10,
                               .variable_count = 3};
    struct random random = random_seeded();
    struct workbench *bench = workbench_new("");
    text_buffer text = {0};
    for (int round = 0; round < 30000; round++) {
        text.count = 0;
        random_term(&random, &shape, &text);
        expect_round_trip(bench, text_terminate(&text));
    }
    VECTOR_FREE(text);
    workbench_free(bench);
}

static void names_of_every_length_read_back(void **state)
{
    (void)state;
    struct workbench *bench = workbench_new("");
    for (int length = 1; length <= 26; length++) {
        text_buffer text = {0};
        text_format(&text, "%.*s(1)", length, "abcdefghijklmnopqrstuvwxyz");
        expect_round_trip(bench, text_terminate(&text));
        VECTOR_FREE(text);
    }
    workbench_free(bench);
}

static void deep_and_long_terms_read_back(void **state)
{
    (void)state;
    enum {
        DEPTH = 200000
    };
    /* What is repeated before and after an atom. */
    static const char *const shapes[][2] = {
        {"f(", ")"}, {"[", "]"}, {"[a|", "]"}, {"{", "}"},
        {"- ", ""},  {"a^", ""}, {"", "+a"},   {"(", ",a)"},
    };
    struct workbench *bench = workbench_new("");
    text_buffer text = {0};
    for (size_t i = 0; i < COUNT_OF(shapes); i++) {
        text.count = 0;
        append_repeated(&text, shapes[i][0], DEPTH);
        text_append_string(&text, "z");
        append_repeated(&text, shapes[i][1], DEPTH);
        expect_round_trip(bench, text_terminate(&text));
    }
    VECTOR_FREE(text);
    workbench_free(bench);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(terms_are_written_compactly),
        cmocka_unit_test(declared_operators_are_written_as_functors),
        cmocka_unit_test(variables_go_on_past_z),
        cmocka_unit_test(answers_and_queries_are_whole_lines),
        cmocka_unit_test(an_excerpt_is_cut_between_characters),
        cmocka_unit_test(random_terms_read_back),
        cmocka_unit_test(names_of_every_length_read_back),
        cmocka_unit_test(deep_and_long_terms_read_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
