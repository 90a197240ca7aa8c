#include "models/support/text.h"
#include "models/term/symbols.h"
#include "testbenches/harness/test.h"

static void predefined_symbols_have_their_numbers(void **state)
{
    (void)state;
    struct symbols *symbols = symbols_new();
    assert_int_equal(symbol_intern(symbols, SYMBOL_RESERVED, "[]", 2, 0), SYMBOL_NIL);
    assert_true(symbol_is(symbols, SYMBOL_LIST, "[|]", 2));
    assert_true(symbol_is(symbols, SYMBOL_COMMA, ",", 2));
    assert_true(symbol_is(symbols, SYMBOL_NECK, ":-", 2));
    assert_false(symbol_is(symbols, SYMBOL_NIL, "[]", 0));
    assert_int_equal(symbols_count(symbols), SYMBOL_NO_BODY + 1);
    symbols_free(symbols);
}

static void kind_text_and_arity_each_tell_symbols_apart(void **state)
{
    (void)state;
    struct symbols *symbols = symbols_new();
    symbol_t first = symbol_intern(symbols, SYMBOL_NAME, "1", 1, 0);
    assert_int_equal(symbol_intern(symbols, SYMBOL_INTEGER, "1", 1, 0), first + 1);
    assert_int_equal(symbol_intern(symbols, SYMBOL_NAME, "1", 1, 2), first + 2);
    assert_int_equal(symbol_intern(symbols, SYMBOL_NAME, "1\0x", 3, 0), first + 3);
    assert_int_equal(symbol_intern(symbols, SYMBOL_NAME, "", 0, 0), first + 4);
    assert_int_equal(symbol_intern(symbols, SYMBOL_NAME, "1", 1, 0), first);

    size_t length = 0;
    assert_memory_equal(symbol_text(symbols, first + 3, &length), "1\0x", 4);
    assert_int_equal(length, 3);
    assert_false(symbol_is(symbols, first + 3, "1", 0));
    assert_int_equal(symbol_kind(symbols, first + 1), SYMBOL_INTEGER);
    assert_int_equal(symbol_arity(symbols, first + 2), 2);
    symbols_free(symbols);
}

static void long_texts_and_large_arities_are_told_apart_too(void **state)
{
    (void)state;
    static const uint32_t arities[] = {0, 254, 255, 256, 511};
    static const char zeros[16] = {0};
    struct symbols *symbols = symbols_new();
    symbol_t first = (symbol_t)symbols_count(symbols);
    for (uint32_t n = 0; n < 2 * COUNT_OF(arities) * sizeof zeros; n++) {
        uint32_t which = n % (COUNT_OF(arities) * sizeof zeros);
        uint32_t arity = arities[which / sizeof zeros];
        assert_int_equal(symbol_intern(symbols, SYMBOL_NAME, zeros, which % sizeof zeros, arity),
                         first + which);
        assert_int_equal(symbol_arity(symbols, first + which), arity);
    }
    symbols_free(symbols);
}

static void finding_adds_nothing(void **state)
{
    (void)state;
    struct symbols *symbols = symbols_new();
    size_t count = symbols_count(symbols);
    assert_int_equal(symbol_find(symbols, SYMBOL_NAME, "a", 1, 0), SYMBOL_ABSENT);
    assert_int_equal(symbol_find(symbols, SYMBOL_NAME, ",", 1, 2), SYMBOL_COMMA);
    assert_int_equal(symbols_count(symbols), count);
    symbols_free(symbols);
}

static void numbers_and_texts_survive_growth(void **state)
{
    (void)state;
    enum {
        COUNT = 200000
    };
    struct symbols *symbols = symbols_new();
    const char *early = symbol_text(symbols, SYMBOL_NECK, NULL);
    size_t first = symbols_count(symbols);
    text_buffer name = {0};
    for (size_t i = 0; i < 2 * (size_t)COUNT; i++) {
        name.count = 0;
        text_format(&name, "n%zu", i % COUNT);
        assert_int_equal(symbol_intern(symbols, SYMBOL_NAME, name.items, name.count, 0),
                         first + i % COUNT);
    }
    assert_string_equal(early, ":-");
    VECTOR_FREE(name);
    symbols_free(symbols);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(predefined_symbols_have_their_numbers),
        cmocka_unit_test(kind_text_and_arity_each_tell_symbols_apart),
        cmocka_unit_test(long_texts_and_large_arities_are_told_apart_too),
        cmocka_unit_test(finding_adds_nothing),
        cmocka_unit_test(numbers_and_texts_survive_growth),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
