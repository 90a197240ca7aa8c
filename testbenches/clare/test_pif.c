/* The pseudo in-line format: the appendix's tags, and that a record gives its clause back. */
#include "models/clare/pif.h"
#include "testbenches/harness/random_terms.h"
#include "testbenches/harness/workbench.h"

/* Returns the record's length, having checked that it decodes to the clause. */
static uint32_t round_trip(struct workbench *bench, const char *text, uint32_t *record)
{
    const struct cell *clause = workbench_term(bench, text);
    uint32_t length = pif_encode_clause(bench->symbols, clause, 7, record);
    if (length > 0) {
        cell_vector decoded = {0};
        pif_decode_clause(bench->symbols, clause_head(clause)->symbol, record, &decoded);
        assert_same_term(decoded.items, clause);
        assert_int_equal(pif_record_words(record[0]), length);
        assert_int_equal(pif_content(record[0]), 7);
        VECTOR_FREE(decoded);
    }
    return length;
}

static void assert_tags(const uint32_t *words, uint32_t count, const char *expected)
{
    text_buffer tags = {0};
    for (uint32_t i = 0; i < count; i++) {
        text_format(&tags, "%s%02x", i ? " " : "", pif_tag(words[i]));
    }
    assert_string_equal(text_terminate(&tags), expected);
    VECTOR_FREE(tags);
}

static void clauses_have_the_tags_of_the_appendix(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"p(_,X,X,a,1.5,\"s\")", "20 26 24 08 09 08"},
        {"p(0,-1,134217727,-134217728,134217728,-134217729,99999999999999999999)",
         "10 1f 17 18 08 08 08"},
        {"p(f(a,b),[],[a],[a|_],[a|b])", "62 08 08 e0 e1 08 a1 08 20 a1 08 08"},
        {"p(f(g(a),[a,b],[a|_],[]))", "64 41 00 c2 00 81 00 e0 08 00 08 08 00 08 20"},
        {"p(X) :- q(X)", "26 41 00 24"},
    };
    struct workbench *bench = workbench_new("");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        uint32_t record[CLARE_RECORD_WORDS];
        uint32_t length = round_trip(bench, cases[i][0], record);
        assert_int_not_equal(length, 0);
        assert_tags(record + 1, length - 1, cases[i][1]);
    }
    workbench_free(bench);
}

static void a_query_has_its_own_variables_and_no_heap(void **state)
{
    (void)state;
    struct workbench *bench = workbench_new("");
    uint32_t words[CLARE_QUERY_SCRATCH];
    const struct cell *goal = workbench_term(bench, "p(f(g(X),Y),X,Y,[Z|Z])");
    assert_tags(words, pif_encode_query(bench->symbols, goal, words), "62 41 27 20 25 a1 27 25 00");
    workbench_free(bench);
}

static uint32_t round_trip_wide(struct workbench *bench, const char *open, size_t count,
                                const char *close, uint32_t *record)
{
    text_buffer text = {0};
    text_append_string(&text, open);
    append_repeated(&text, "a,", count - 1);
    text_format(&text, "a%s", close);
    uint32_t length = round_trip(bench, text_terminate(&text), record);
    VECTOR_FREE(text);
    return length;
}

static void the_limits_are_31_in_line_and_512_bytes(void **state)
{
    (void)state;
    struct workbench *bench = workbench_new("");
    uint32_t record[CLARE_RECORD_WORDS];
    assert_int_equal(round_trip_wide(bench, "p(f(", 31, "))", record), 33);
    assert_tags(record + 1, 1, "7f");
    assert_int_equal(round_trip_wide(bench, "p(f(", 32, "))", record), 35);
    assert_tags(record + 1, 1, "5f");
    assert_int_equal(round_trip_wide(bench, "p([", 40, "])", record), 44);
    assert_tags(record + 1, 1, "df");
    assert_int_equal(round_trip_wide(bench, "p([", 40, "|_])", record), 45);
    assert_tags(record + 1, 1, "9f");
    assert_int_equal(round_trip_wide(bench, "p(", 127, ")", record), 128);
    assert_int_equal(round_trip_wide(bench, "p(", 128, ")", record), 0);
    assert_int_equal(round_trip_wide(bench, "p([", 100000, "])", record), 0);
    workbench_free(bench);
}

static void random_clauses_come_back(void **state)
{
    (void)state;
    static const struct random_functor functors[] = {
        {"a", 0}, {"[]", 0}, {"-5", 0}, {"2.5", 0}, {"f", 1}, {"g", 3}, {"'[|]'", 2}, {"'[|]'", 2},
    };
    struct term_shape shape = {functors, COUNT_OF(functors), 5, 15, 6};
    struct random random = random_seeded();
    struct workbench *bench = workbench_new("");
    text_buffer text = {0};
    size_t fitted = 0;
    for (int i = 0; i < 5000; i++) {
        text.count = 0;
        random_literal(&random, &shape, "p", random_below(&random, 5), &text);
        if (random_percent(&random, 50)) {
            text_append_string(&text, " :- ");
            random_term(&random, &shape, &text);
        }
        uint32_t record[CLARE_RECORD_WORDS];
        fitted += round_trip(bench, text_terminate(&text), record) > 0;
    }
    assert_in_range(fitted, 4500, 5000);
    VECTOR_FREE(text);
    workbench_free(bench);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(clauses_have_the_tags_of_the_appendix),
        cmocka_unit_test(a_query_has_its_own_variables_and_no_heap),
        cmocka_unit_test(the_limits_are_31_in_line_and_512_bytes),
        cmocka_unit_test(random_clauses_come_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
