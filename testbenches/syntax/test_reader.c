#include "models/term/linearise.h"
#include "testbenches/harness/workbench.h"

struct example {
    const char *text;
    const char *expected;
};

/* Each text must read as the symbols expected, in family order. */
static void expect_readings(const char *program, const struct example *examples, size_t count)
{
    struct workbench *bench = workbench_new(program);
    symbol_string string = {0};
    for (size_t i = 0; i < count; i++) {
        const struct cell *term = workbench_term(bench, examples[i].text);
        string.count = 0;
        linearise(&term, 1, ORDER_FAMILY, &string);
        assert_string_equal(workbench_spell(bench, string.items, string.count),
                            examples[i].expected);
    }
    VECTOR_FREE(string);
    workbench_free(bench);
}

static void brackets_and_variables(void **state)
{
    (void)state;
    static const struct example examples[] = {
        {"f(X, _, g(Y, X), _, _Y, _Y)", "f/6 _0 _1 g/2 _2 _0 _3 _4 _4"},
        {"[a, b | T]", "[|]/2 a [|]/2 b _0"},
        {"[[ ], [a]]", "[|]/2 [] [|]/2 [|]/2 a [] []"},
        {"{a, b}", "{}/1 ,/2 a b"},
        {"{ }(a, [](b))", "{}/2 a []/1 b"},
        {"`a\xC3\xA9`", "[|]/2 97 [|]/2 233 []"},
        {"f(a :- b, c | d)", "f/2 :-/2 a b |/2 c d"},
        {"f(% one\n a /* two /* three */ */)", "f/1 a"},
    };
    expect_readings("", examples, COUNT_OF(examples));
}

static void standard_operators(void **state)
{
    (void)state;
    static const struct example examples[] = {
        {"a - b - c", "-/2 -/2 a b c"},
        {"a ^ b ^ c", "^/2 a ^/2 b c"},
        {"a :- b, c ; \\+ d = e", ":-/2 a ;/2 ,/2 b c \\+/1 =/2 d e"},
        {"- 7", "-/1 7"},
        {"-7 ^ 2", "^/2 -7 2"},
        {"-(7) ^ 2", "^/2 -/1 7 2"},
        {"1 -1", "-/2 1 1"},
        {"1 - -1", "-/2 1 -1"},
        {"\\+ (a, b)", "\\+/1 ,/2 a b"},
        {"\\+(a, b)", "\\+/2 a b"},
        {"a -(b, c)", "-/2 a ,/2 b c"},
        {"- = -", "=/2 - -"},
        {"[dynamic, * | -]", "[|]/2 dynamic [|]/2 * -"},
    };
    expect_readings("", examples, COUNT_OF(examples));
}

static void declared_operators(void **state)
{
    (void)state;
    static const struct example examples[] = {
        {"not not a likes b", "not/1 not/1 likes/2 a b"},
        {"a hates 3 kg", "hates/2 a kg/1 3"},
        {"f(3 !, 3 ! 4)", "f/2 !/1 3 !/2 3 4"},
        {"a + b * c", "*/2 +/2 a b c"},
        {"a ~> b", "~>/2 a b"},
    };
    expect_readings(":- module(m, [p/1, op(700, xfx, ~>)]).\n"
                    ":- op(700, xfx, [likes, user:hates]), op(900, fy, not).\n"
                    ":- op(100, xf, [kg, !]), op(100, xfx, !), op(300, yfx, +).",
                    examples, COUNT_OF(examples));
}

static void numbers_have_one_spelling(void **state)
{
    (void)state;
    static const struct example examples[] = {
        {"f(007, -0, 1_000, 1 000, 1_\n 000)", "f/5 7 0 1000 1000 1000"},
        {"f(0xfF, 0o17, -0b101, 36'Zz, 0x1 div 2)", "f/5 255 15 -5 1295 div/2 1 2"},
        {"f(0'a, 0''', 0' , 0'\\n, -0'\\x41\\, 0'\xC3\xA9)", "f/6 97 39 32 10 -65 233"},
        {"0x100000000000000000000", "1208925819614629174706176"},
        {"f(1.50, 1e3, 12.5E-1, -0.0, 0.1e-3, 0.00001)", "f/6 1.5 1000.0 1.25 -0.0 0.0001 1.0e-5"},
        {"f(1e14, 1e15, 0.30000000000000004)", "f/3 100000000000000.0 1.0e+15 0.30000000000000004"},
        {"f(4.9e-324, 1e-999, -1.0Inf, -1.5NaN)", "f/4 5.0e-324 0.0 -1.0Inf 1.5NaN"},
    };
    expect_readings("", examples, COUNT_OF(examples));
}

static void quotes_and_scripts(void **state)
{
    (void)state;
    static const struct example examples[] = {
        {"'it''s \\'\"\\\\'", "it's '\"\\"},
        {"'\\t\\e\\s\\101\\\\x42\\\\u00e9\\U0001F600'", "\t\x1B AB\xC3\xA9\xF0\x9F\x98\x80"},
        {"'a\\\n   b\\c\n\n c'", "abc"},
        {"f(Ärger, ärger, 日本, Ärger, →)", "f/5 _0 ärger 日本 _0 →"},
    };
    expect_readings("", examples, COUNT_OF(examples));
}

static void constants_are_equal_by_value_and_type(void **state)
{
    (void)state;
    static const struct {
        const char *a;
        const char *b;
        bool equal;
    } pairs[] = {
        {"97", "0'a", true},   {"abc", "'abc'", true}, {"{}", "'{}'", true},
        {"[]", "``", true},    {"2", "2.0", false},    {"\"a\"", "a", false},
        {"'[]'", "[]", false}, {"-0.0", "0.0", false}, {"'1'", "1", false},
    };
    struct workbench *bench = workbench_new("");
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        symbol_t a = workbench_term(bench, pairs[i].a)->symbol;
        assert_int_equal(a == workbench_term(bench, pairs[i].b)->symbol, pairs[i].equal);
    }
    workbench_free(bench);
}

static void errors_name_the_place_and_the_cause(void **state)
{
    (void)state;
    static const struct example examples[] = {
        {"p(a).\np(é b).",
         "test.pl:2:5: syntax error: expected an operator, `,` or `)`, found `b`"},
        {"p(a)\np(b).", "2:1: syntax error: expected an operator or a full stop, found `p` after "
                        "`)` at test.pl:1:4"},
        {"p(a)\n\n", "1:5: syntax error: expected an operator or a full stop, found the end"},
        {"p(a).p(b).", "a full stop needs a space"},
        {"p(a.", "1:4: syntax error: expected an operator, `,` or `)`, found a full stop"},
        {"p(a,).", "1:5: syntax error: expected a term, found `)`"},
        {"p([a|b,c]).", "1:7: syntax error: expected an operator or `]`, found `,`"},
        {"p((a]).", "1:5: syntax error: expected an operator or `)`, found `]`"},
        {"p(a = b = c).", "1:5: syntax error: operator priority clash"},
        {"p(a = \\+ b).", "1:5: syntax error: operator priority clash"},
        {"p(X(a)).", "1:4: syntax error: expected an operator"},
        {"p('a).\np(b).", "1:3: syntax error: this quote is never closed"},
        {"p. /* a", "1:4: syntax error: this comment has no closing"},
        {"p('C:\\dir').", "1:6: syntax error: unknown escape"},
        {"p('\\u12').", "1:4: syntax error: too few digits"},
        {"p('\\xD800\\').", "not a Unicode character"},
        {"p('\\xFFFFFFFFFF\\').", "not a Unicode character"},
        {"p(1e999).", "1:3: syntax error: this float is too large"},
        {"p(1r3).", "rational numbers are not supported"},
        {"p(\x01).", "1:3: syntax error: illegal character"},
        {"p(a\u200B).", "1:4: syntax error: expected an operator, `,` or `)`, found `<U+200B>`"},
        {"p(0'", "a character must follow"},
    };
    struct workbench *bench = workbench_new("");
    for (size_t i = 0; i < COUNT_OF(examples); i++) {
        assert_false(workbench_load(bench, examples[i].text));
        assert_int_equal(bench->error.status, STATUS_BAD_INPUT);
        assert_text_contains(bench->error.message, examples[i].expected);
    }
    workbench_free(bench);
}

static void scrambled_text_loads_or_is_refused_with_a_place(void **state)
{
    (void)state;
    static const char *const pieces[] = {
        "a",  "X",  "0", "1.5", "e",  "0'", "'",    "\"",  "`",        "\\", "-",
        ":-", "=",  ",", "|",   "(",  ")",  "[",    "]",   "{",        "}",  " ",
        ". ", "\n", "%", "/*",  "*/", "é",  "\xE9", "op(", "dynamic ", "/",
    };
    struct random random = random_seeded();
    struct workbench *bench = workbench_new("");
    text_buffer text = {0};
    for (int round = 0; round < 30000; round++) {
        text.count = 0;
        for (uint32_t length = random_below(&random, 10); length > 0; length--) {
            text_append_string(&text, pieces[random_below(&random, COUNT_OF(pieces))]);
        }
        if (!workbench_load(bench, text_terminate(&text))) {
            assert_int_equal(bench->error.status, STATUS_BAD_INPUT);
            assert_text_contains(bench->error.message, "test.pl:");
        }
    }
    VECTOR_FREE(text);
    workbench_free(bench);
}

static void a_clause_may_have_very_many_variables(void **state)
{
    (void)state;
    enum {
        COUNT = 100000
    };
    text_buffer text = {0};
    for (int i = 0; i < 2 * COUNT; i++) {
        text_format(&text, "%sV%d", i == 0 ? "p(" : ",", i % COUNT);
    }
    text_append_string(&text, ")");
    struct workbench *bench = workbench_new("");
    const struct cell *term = workbench_term(bench, text_terminate(&text));
    for (int i = 0; i < 2 * COUNT; i++) {
        assert_int_equal(cell_variable(&term[i + 1]), i % COUNT);
    }
    VECTOR_FREE(text);
    workbench_free(bench);
}

static void expect_limit(const char *start, const char *piece, size_t times, const char *limit)
{
    text_buffer text = {0};
    text_append_string(&text, start);
    append_repeated(&text, piece, times);
    struct workbench *bench = workbench_new("");
    assert_false(workbench_load(bench, text_terminate(&text)));
    assert_int_equal(bench->error.status, STATUS_LIMIT);
    assert_text_contains(bench->error.message, limit);
    VECTOR_FREE(text);
    workbench_free(bench);
}

static void limits_are_named(void **state)
{
    (void)state;
    expect_limit("p(", "(", MAX_TERM_SYMBOLS, "nesting limit of 16777216");
    expect_limit(":- p(", "_,", MAX_TERM_SYMBOLS + 1, "size limit of 16777216");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(brackets_and_variables),
        cmocka_unit_test(standard_operators),
        cmocka_unit_test(declared_operators),
        cmocka_unit_test(numbers_have_one_spelling),
        cmocka_unit_test(quotes_and_scripts),
        cmocka_unit_test(constants_are_equal_by_value_and_type),
        cmocka_unit_test(errors_name_the_place_and_the_cause),
        cmocka_unit_test(scrambled_text_loads_or_is_refused_with_a_place),
        cmocka_unit_test(a_clause_may_have_very_many_variables),
        cmocka_unit_test(limits_are_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
