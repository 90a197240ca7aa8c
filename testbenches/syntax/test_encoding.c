#include <unistd.h>

#include "testbenches/harness/workbench.h"

/* A literal that may hold zero bytes, and its length. */
#define BYTES(literal) literal, sizeof(literal) - 1

/* `warning` is NULL if there must be none. */
static void expect_clauses(const char *bytes, size_t length, const char *listing,
                           const char *warning)
{
    struct workbench *bench = workbench_new(":- dynamic p/1.");
    assert_true(workbench_load_bytes(bench, bytes, length));
    assert_string_equal(workbench_listing(bench, "p(_)"), listing);
    if (warning) {
        assert_text_contains(workbench_warnings(bench), warning);
    } else {
        assert_string_equal(workbench_warnings(bench), "");
    }
    workbench_free(bench);
}

static void expect_refusal(const char *bytes, size_t length, const char *cause)
{
    struct workbench *bench = workbench_new("");
    assert_false(workbench_load_bytes(bench, bytes, length));
    assert_int_equal(bench->error.status, STATUS_BAD_INPUT);
    assert_text_contains(bench->error.message, cause);
    workbench_free(bench);
}

static void byte_order_marks_choose_the_encoding(void **state)
{
    (void)state;
    expect_clauses(BYTES("\xEF\xBB\xBFp(é).\n\xEF\xBB\xBFp(a)."), "p(é).\np(a).\n", NULL);
    expect_clauses(BYTES("\xFF\xFEp\0(\0\xE9\0)\0.\0\r\0\n\0"), "p(é).\n", NULL);
    expect_clauses(BYTES("\xFE\xFF\0p\0(\xD8\x3D\xDE\x00\0)\0."), "p('😀').\n", NULL);
    expect_clauses(BYTES("\xFF\xFE"), "", NULL);
}

static void a_guess_comes_with_a_warning(void **state)
{
    (void)state;
    expect_clauses(BYTES("p(a).\np('\x80\x81\xE9')."), "p(a).\np('€\\x81\\é').\n",
                   ":2:4: warning: not valid UTF-8; read as Windows-1252");
    expect_clauses(BYTES("p('\xC3\xA9'). % \xE9"), "p('Ã©').\n", "Windows-1252");
    expect_clauses(BYTES(":- encoding(utf8).\np(\xE9)."), "p(é).\n", "Windows-1252");
    expect_clauses(BYTES("p\0(\0\xE9\0)\0.\0"), "p(é).\n", "read as UTF-16LE");
}

static void a_stray_byte_is_found_at_any_offset(void **state)
{
    (void)state;
    for (int offset = 0; offset < 20; offset++) {
        text_buffer text = {0};
        text_format(&text, "%*sp(\xE9).%*s", offset, "", offset % 2 * 20, "");
        expect_clauses(text.items, text.count, "p(\xC3\xA9).\n", "not valid UTF-8");
        VECTOR_FREE(text);
    }
}

static void a_directive_takes_effect_where_it_stands(void **state)
{
    (void)state;
    expect_clauses(BYTES("p(é).\n:- encoding(iso_latin_1).\np(\xE9). p('\xC3\xA9').\n"
                         ":- encoding(utf8).\np(é)."),
                   "p(é).\np(é).\np('Ã©').\np(é).\n", NULL);
    expect_clauses(BYTES(":- encoding(cp1251).\np(\xE4\xE0)."), "p(да).\n", NULL);
    expect_clauses(BYTES("/*\n:- encoding(iso_latin_1).\n*/ p(é)."), "p(é).\n", NULL);
    expect_refusal(BYTES(":- encoding(klingon)."),
                   ":1:1: cannot read this file in the encoding klingon");
    expect_refusal(BYTES(":- encoding(sjis)."), "encoding sjis");
}

static void every_kind_of_line_end_counts_once(void **state)
{
    (void)state;
    expect_clauses(BYTES("% a\rp('x\r\ny').\r% b\r\np(z).\x1A"), "p('x\\ny').\np(z).\n", NULL);
    expect_refusal(BYTES("p.\rp.\r\np.\n  )"), ":4:3: ");
}

static void quotes_keep_a_cr_that_is_not_the_files_line_end(void **state)
{
    (void)state;
    expect_clauses(BYTES("p('a\rb'). p(\"a\r\nb\"). p(0'\r).\n"),
                   "p('a\\rb').\np(\"a\\r\\nb\").\np(13).\n", NULL);
    expect_clauses(BYTES("p('a\rb')."), "p('a\\rb').\n", NULL);
    expect_clauses(BYTES("p('a\rb\r\nc').\r\n"), "p('a\\rb\\nc').\n", NULL);
    expect_clauses(BYTES("p('a\rb').\r"), "p('a\\nb').\n", NULL);
}

static void comments_and_quotes_may_hold_a_zero(void **state)
{
    (void)state;
    expect_clauses(BYTES("% a \0\n/* \0\0\0\0 */ p('a\0b'). %\0"), "p('a\\x0\\b').\n", NULL);
    expect_refusal(BYTES("% a \0\np(a b)."), ":2:5: syntax error");
    expect_refusal(BYTES("p(a b).\n% \0\0"), ":1:5: syntax error");
    expect_refusal(BYTES("\177ELF\2\1\1\0\0\0"), "binary file");
}

static void empty_files_and_scripts_load(void **state)
{
    (void)state;
    expect_clauses(BYTES(""), "", NULL);
    expect_clauses(BYTES("#!/usr/bin/env swipl\np(a)."), "p(a).\n", NULL);
}

static void what_is_not_text_is_refused(void **state)
{
    (void)state;
    expect_refusal(BYTES("p(a).\n\0p(b)."), ":2:1: a zero byte");
    expect_refusal(BYTES("\xFF\xFEp\0.\0\n\0q"),
                   ":2:1: the file starts as UTF-16LE but is damaged");

    static const char *const paths[][2] = {
        {"/", "cannot read /: Is a directory"},
        {"/dev/null/p.pl", "cannot open /dev/null/p.pl"},
        {"/dev/zero", "binary file"},
    };
    struct workbench *bench = workbench_new("");
    for (size_t i = 0; i < COUNT_OF(paths); i++) {
        error_clear(&bench->error);
        assert_false(knowledge_base_load_file(bench->base, paths[i][0], &bench->error));
        assert_int_equal(bench->error.status, STATUS_BAD_INPUT);
        assert_text_contains(bench->error.message, paths[i][1]);
    }
    workbench_free(bench);
}

static void a_dash_is_standard_input(void **state)
{
    (void)state;
    char path[] = SCRATCH_PATH;
    write_scratch_file(path, BYTES("p(a).\n)"));
    assert_non_null(freopen(path, "r", stdin));
    unlink(path);
    struct workbench *bench = workbench_new("");
    assert_false(knowledge_base_load_file(bench->base, "-", &bench->error));
    assert_text_contains(bench->error.message, "<stdin>:2:1: ");
    workbench_free(bench);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(byte_order_marks_choose_the_encoding),
        cmocka_unit_test(a_guess_comes_with_a_warning),
        cmocka_unit_test(a_stray_byte_is_found_at_any_offset),
        cmocka_unit_test(a_directive_takes_effect_where_it_stands),
        cmocka_unit_test(every_kind_of_line_end_counts_once),
        cmocka_unit_test(quotes_keep_a_cr_that_is_not_the_files_line_end),
        cmocka_unit_test(comments_and_quotes_may_hold_a_zero),
        cmocka_unit_test(empty_files_and_scripts_load),
        cmocka_unit_test(what_is_not_text_is_refused),
        cmocka_unit_test(a_dash_is_standard_input),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
