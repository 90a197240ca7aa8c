/* The reader's short cuts against its general paths. */
#include "models/syntax/prolog/plain_fact.h"
#include "models/syntax/prolog/reader.h"
#include "testbenches/harness/random_terms.h"
#include "testbenches/harness/workbench.h"

enum {
    TEXTS = 20000
};

static bool is_plain(const char *text)
{
    struct error error = {0};
    struct source source;
    assert_true(source_open_text(&source, "test", text, NULL, &error));
    struct lexer lexer = {.source = &source, .at = source.text.items};
    struct symbols *symbols = symbols_new();
    struct builder builder;
    builder_init(&builder, symbols);
    bool was_read = plain_fact_read(&lexer, &builder) != NULL;
    builder_free(&builder);
    symbols_free(symbols);
    VECTOR_FREE(lexer.texts);
    source_close(&source);
    return was_read;
}

/* All that the first sentence after `lead` comes to, with the numbers that its symbols got. */
static char *describe_reading(const struct operators *operators, const char *lead, const char *text)
{
    text_buffer whole = {0};
    text_buffer result = {0};
    text_format(&whole, "%s%s", lead, text);
    struct error error = {0};
    struct source source;
    assert_true(source_open_text(&source, "test", text_terminate(&whole), NULL, &error));
    struct symbols *symbols = symbols_new();
    struct reader *reader = reader_new(&source, symbols, operators, false);
    struct sentence sentence;
    if (!reader_next(reader, &sentence)) {
        failure_report(reader_failure(reader), &source, &error);
        text_append_string(&result, error.message);
    } else if (sentence.term) {
        text_format(&result, "%u variables:", sentence.variable_count);
        for (const struct cell *cell = sentence.term; cell < term_next(sentence.term); cell++) {
            text_format(&result, " %x+%u", cell->symbol, cell->size);
        }
    }
    text_format(&result, " at %td;", sentence.at - source.text.items);
    for (symbol_t symbol = 0; symbol < symbols_count(symbols); symbol++) {
        text_format(&result, " %d:%s/%u", symbol_kind(symbols, symbol),
                    symbol_text(symbols, symbol, NULL), symbol_arity(symbols, symbol));
    }
    error_clear(&error);
    reader_free(reader);
    symbols_free(symbols);
    source_close(&source);
    VECTOR_FREE(whole);
    return text_terminate(&result);
}

/* A comment before a sentence keeps it from the short cut. */
static void expect_same_reading(const struct operators *operators, const char *text)
{
    char *general = describe_reading(operators, "/**/", text);
    char *shortened = describe_reading(operators, "    ", text);
    if (strcmp(general, shortened) != 0) {
        fail_msg("%s\nreads as %s\nand not  %s", text, shortened, general);
    }
    free(general);
    free(shortened);
}

static void damage(struct random *random, text_buffer *text)
{
    static const char characters[] = "()[],.|' \n-_09aeX%\xE9";
    text->items[random_below(random, (uint32_t)text->count)] =
        characters[random_below(random, sizeof characters - 1)];
}

static void random_facts_read_the_same_both_ways(void **state)
{
    (void)state;
    static const struct random_functor functors[] = {
        {"a", 0},   {"a", 1},     {"f", 2},       {" g_1X", 3}, {"dynamic", 0}, {"dynamic", 1},
        {"is", 0},  {"is", 2},    {"kg", 0},      {"_", 0},     {"\n_Y", 0},    {"0", 0},
        {"120", 0}, {"007", 0},   {"-3", 0},      {"-0", 0},    {"0x1F", 0},    {"0'a", 0},
        {"1.5", 0}, {"-0.10", 0}, {"[b, X0]", 0}, {"[[1]]", 0},
    };
    struct term_shape shape = {functors, COUNT_OF(functors), 3, 15, 3};
    struct random random = random_seeded();
    struct operators *operators = operators_new();
    operators_define(operators, 100, "xf", "kg", strlen("kg"));
    text_buffer text = {0};
    for (unsigned i = 0; i < TEXTS; i++) {
        text.count = 0;
        random_literal(&random, &shape, "p", 1 + random_below(&random, 4), &text);
        text_append_string(&text, ".\n");
        assert_true(is_plain(text_terminate(&text)));
        for (uint32_t faults = random_below(&random, 3); faults > 0; faults--) {
            damage(&random, &text);
        }
        expect_same_reading(operators, text.items);
    }
    VECTOR_FREE(text);
    operators_free(operators);
}

static void deep_facts_are_left_to_the_general_reader(void **state)
{
    (void)state;
    struct operators *operators = operators_new();
    text_buffer text = {0};
    for (size_t depth = 1; depth < 100; depth++) {
        text.count = 0;
        append_repeated(&text, "f(", depth);
        text_append_string(&text, "a");
        append_repeated(&text, ")", depth);
        text_append_string(&text, ".");
        expect_same_reading(operators, text_terminate(&text));
    }
    assert_false(is_plain(text.items));
    VECTOR_FREE(text);
    operators_free(operators);
}

static void append_digits(struct random *random, text_buffer *text)
{
    for (uint32_t count = 1 + random_below(random, 1 + random_below(random, 18)); count > 0;
         count--) {
        VECTOR_PUSH(*text,
                    (char)('0' + (random_percent(random, 50) ? 0 : random_below(random, 10))));
    }
}

/* An exponent keeps a float from being taken as it is spelled. */
static void a_float_is_the_same_with_an_exponent_of_zero(void **state)
{
    (void)state;
    struct random random = random_seeded();
    struct workbench *bench = workbench_new("");
    text_buffer text = {0};
    for (unsigned i = 0; i < TEXTS; i++) {
        text.count = 0;
        append_digits(&random, &text);
        text_append_string(&text, ".");
        append_digits(&random, &text);
        symbol_t plain = workbench_term(bench, text_terminate(&text))->symbol;
        text_append_string(&text, "e0");
        symbol_t general = workbench_term(bench, text_terminate(&text))->symbol;
        assert_string_equal(symbol_text(bench->symbols, plain, NULL),
                            symbol_text(bench->symbols, general, NULL));
    }
    VECTOR_FREE(text);
    workbench_free(bench);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_facts_read_the_same_both_ways),
        cmocka_unit_test(deep_facts_are_left_to_the_general_reader),
        cmocka_unit_test(a_float_is_the_same_with_an_exponent_of_zero),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
