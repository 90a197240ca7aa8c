/* FS1 through the VME window: what it passes and drops, its pace, and that its checks can fail. */
#include "models/reference/matcher.h"
#include "sim/clare/fs1_driver.h"
#include "testbenches/harness/random_terms.h"
#include "testbenches/harness/settings.h"
#include "testbenches/harness/workbench.h"

struct fixture {
    struct workbench *bench;
    struct clare_settings parameters;
    struct supervisor supervisor;
    struct vme_bus bus;
    struct disk_stream memory;
    struct fs1_driver driver;
    struct catalogue catalogue;
    const struct stored_predicate *stored;
    const struct query *query;
    word_vector addresses;
    struct error error;
};

static struct fixture *fixture_new(const char *program)
{
    struct fixture *fixture = allocate(1, sizeof *fixture);
    fixture->bench = workbench_new(program);
    fixture->parameters = default_clare_settings();
    fixture->bus = vme_bus_new(&fixture->parameters, parameters_default().sim, NULL);
    fixture->driver =
        (struct fs1_driver){&fixture->bus, &fixture->memory, .supervisor = &fixture->supervisor};
    fixture->catalogue =
        (struct catalogue){&fixture->parameters, .symbols = fixture->bench->symbols};
    return fixture;
}

static void fixture_free(struct fixture *fixture)
{
    catalogue_free(&fixture->catalogue);
    vme_bus_free(&fixture->bus);
    workbench_free(fixture->bench);
    VECTOR_FREE(fixture->addresses);
    error_clear(&fixture->error);
    free(fixture);
}

static void set_query(struct fixture *fixture, const char *text)
{
    fixture->query = workbench_query(fixture->bench, text);
    fixture->stored = catalogue_find(&fixture->catalogue, fixture->query->goals.items->predicate,
                                     &fixture->error);
    fixture->addresses.count = 0;
    fs1_set_query(&fixture->driver, fixture->query->goals.items->term, &fixture->memory);
}

static bool scan(struct fixture *fixture)
{
    bool ok = true;
    for (size_t next = 0; ok && next < fixture->stored->index.count;) {
        ok = fs1_search(&fixture->driver, fixture->stored, &next, &fixture->addresses,
                        &fixture->error);
    }
    return ok;
}

static size_t count_passed(struct fixture *fixture, const char *query)
{
    set_query(fixture, query);
    assert_true(scan(fixture));
    return fixture->addresses.count;
}

#define ELEVEN "a,a,a,a,a,a,a,a,a,a,a"

static void it_reaches_into_structures_and_masks_variables(void **state)
{
    (void)state;
    static const struct {
        const char *query, *clause;
        size_t passed;
    } cases[] = {
        {"p(a,b)", "p(a,b).", 1},
        {"p(a,b)", "p(b,a).", 0}, /* the position is part of the seed */
        {"p(a,b)", "p(X,b) :- q(X).", 1},
        {"p(a,b)", "p(X,c).", 0},
        {"p(f(g(a)),b)", "p(f(g(c)),b).", 0},
        {"p(f(g(a)),b)", "p(f(X),b).", 1},
        {"p(f(g(a)),b)", "p(X,b).", 1},
        {"p(f(X),b)", "p(f(g(a)),b).", 1},
        {"p([a,b|T])", "p([a,c]).", 0},
        {"p([a,b])", "p([a|T]).", 1},
        {"p(X,X)", "p(a,b).", 1},
        {"p(a,b)", "p(X,X).", 1},
        {"p(" ELEVEN ",b,c)", "p(" ELEVEN ",x,c).", 0},
        {"p(" ELEVEN ",b,c)", "p(" ELEVEN ",b,x).", 1},
        {"p", "p.", 1},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct fixture *fixture = fixture_new(cases[i].clause);
        fixture->parameters.fs1.codeword_bits = 128;
        if (count_passed(fixture, cases[i].query) != cases[i].passed) {
            fail_msg("%s on %s", cases[i].query, cases[i].clause);
        }
        fixture_free(fixture);
    }
}

/* Returns the clauses that unify. */
static size_t assert_none_lost(const struct fixture *fixture)
{
    const struct clause_file *file = fixture->stored->file;
    struct matcher matcher = {0};
    size_t answers = 0;
    size_t hit = 0;
    matcher_begin(&matcher, fixture->query);
    for (size_t word = 0; word < file->words.count;
         word += pif_record_words(file->words.items[word])) {
        uint32_t number = pif_content(file->words.items[word]);
        bool passed = hit < fixture->addresses.count && fixture->addresses.items[hit] == word;
        bool unifies = matcher_match_all(&matcher, &number);
        assert_true(passed || !unifies);
        hit += passed;
        answers += unifies;
    }
    matcher_free(&matcher);
    return answers;
}

static void no_scheme_drops_a_clause_that_unifies(void **state)
{
    (void)state;
    struct random random = random_seeded();
    struct term_shape shape = unifiable_shape();
    size_t answers = 0;
    uint64_t dropped = 0;
    for (uint32_t arity = 1; arity <= CLARE_FS1_ARGUMENTS + 2; arity++) {
        text_buffer text = {0};
        random_relation(&random, &shape, "p", arity, 200, &text);
        struct fixture *fixture = fixture_new(text_terminate(&text));
        fixture->parameters.fs1 = (struct fs1_parameters){8 + random_below(&random, 121),
                                                          1 + arity % 6, arity % 2 ? 4500 : 8000};
        for (int i = 0; i < 10; i++) {
            text.count = 0;
            random_literal(&random, &shape, "p", arity, &text);
            count_passed(fixture, text_terminate(&text));
            answers += assert_none_lost(fixture);
        }
        dropped += fixture->driver.counts.entries - fixture->driver.counts.passed;
        fixture_free(fixture);
        VECTOR_FREE(text);
    }
    assert_true(answers > 100 && dropped > 100);
}

/* 36,000 bytes at 9 in 16 clocks, a clock to pass the queue, and one for the last verdict. */
static void it_scans_nine_bytes_in_sixteen_clocks(void **state)
{
    (void)state;
    text_buffer program = {0};
    append_repeated(&program, "p(a).\n", 3000);
    struct fixture *fixture = fixture_new(text_terminate(&program));
    assert_int_equal(count_passed(fixture, "p(b)"), 0);
    assert_int_equal(fixture->driver.counts.bytes, 36000);
    assert_int_equal(fixture->driver.counts.busy, 36000 / 9 * 16 + 2);

    assert_int_equal(count_passed(fixture, "p(a)"), 3000);
    assert_int_equal(fixture->driver.counts.full_stops, 3000 / CLARE_FS1_HITS);
    assert_int_equal(VECTOR_LAST(fixture->addresses), 2999 * 2);
    fixture_free(fixture);
    VECTOR_FREE(program);
}

static void bit_2_gives_the_window_to_one_filter(void **state)
{
    (void)state;
    struct fixture *fixture = fixture_new("p(a). p(b). p(c).");
    assert_int_equal(count_passed(fixture, "p(c)"), 1);
    for (uint32_t fs2 = 0; fs2 <= 4; fs2 += 4) {
        vme_write(&fixture->bus, CLARE_WINDOW_CONTROL, fs2);
        assert_int_equal(vme_read(&fixture->bus, CLARE_WINDOW_CONTROL), fs2 ? 0x04 : 0x80);
        assert_int_equal(vme_read(&fixture->bus, CLARE_WINDOW_JUDGED), fs2 ? 0 : 3);
        assert_int_equal(vme_read(&fixture->bus, CLARE_WINDOW_FS1_RESULTS), fs2 ? 0 : 4);
    }
    /* FS2's query goes to the same addresses, and must not reach FS1. */
    set_query(fixture, "p(c)");
    vme_write(&fixture->bus, CLARE_WINDOW_CONTROL, CLARE_CONTROL_FS2 | CLARE_MODE_SET_QUERY);
    vme_write(&fixture->bus, CLARE_WINDOW_QUERY, UINT32_MAX);
    assert_true(scan(fixture));
    assert_int_equal(fixture->addresses.count, 1);
    fixture_free(fixture);
}

static void a_wrong_verdict_or_address_fails(void **state)
{
    (void)state;
    struct fixture *fixture = fixture_new("p(a).\np(b).\n");
    set_query(fixture, "p(b)");
    vme_write(&fixture->bus, CLARE_WINDOW_QUERY, UINT32_MAX);
    assert_false(scan(fixture));
    assert_int_equal(fixture->error.status, STATUS_CHECK_FAILED);
    assert_text_contains(fixture->error.message, "FS1 rejected the clause at test.pl:2");

    error_clear(&fixture->error);
    set_query(fixture, "p(b)");
    fixture->stored->index.items[0] += pif_word(1, 0);
    assert_false(scan(fixture));
    assert_text_contains(fixture->error.message, "FS1's results do not agree");
    fixture_free(fixture);
}

static void the_hits_can_be_read_in_one_mode_and_one_place(void **state)
{
    (void)state;
    struct fixture *fixture = fixture_new("p(b). p(a).");
    assert_int_equal(count_passed(fixture, "p(a)"), 1);
    assert_int_equal(vme_read(&fixture->bus, CLARE_WINDOW_FS1_RESULTS), 2);
    assert_int_equal(vme_read(&fixture->bus, CLARE_WINDOW_FS1_RESULTS + CLARE_FS1_HITS), 0);
    assert_int_equal(vme_read(&fixture->bus, CLARE_WINDOW_FS1_RESULTS), 2);
    for (uint32_t mode = CLARE_MODE_READ_RESULT + 1; mode <= CLARE_MODE_SET_QUERY; mode++) {
        vme_write(&fixture->bus, CLARE_WINDOW_CONTROL, mode);
        assert_int_equal(vme_read(&fixture->bus, CLARE_WINDOW_FS1_RESULTS), 0);
    }
    fixture_free(fixture);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_reaches_into_structures_and_masks_variables),
        cmocka_unit_test(no_scheme_drops_a_clause_that_unifies),
        cmocka_unit_test(it_scans_nine_bytes_in_sixteen_clocks),
        cmocka_unit_test(bit_2_gives_the_window_to_one_filter),
        cmocka_unit_test(a_wrong_verdict_or_address_fails),
        cmocka_unit_test(the_hits_can_be_read_in_one_mode_and_one_place),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
