/* FS2 as the host sees it through the VME window, and that the driver's checks can fail. */
#include "sim/clare/fs2_driver.h"
#include "testbenches/harness/settings.h"
#include "testbenches/harness/workbench.h"

struct fixture {
    struct workbench *bench;
    struct clare_settings parameters;
    struct supervisor supervisor;
    struct vme_bus bus;
    struct disk_stream disk;
    struct microprogram *program;
    struct fs2_driver driver;
    struct clause_file *file;
    struct error error;
};

static int set_up(void **state)
{
    struct fixture *fixture = *state = allocate(1, sizeof *fixture);
    fixture->bench = workbench_new("p(a,b).\np(c,c).\np(d,e).\n");
    fixture->parameters = default_clare_settings();
    fixture->bus = vme_bus_new(&fixture->parameters, parameters_default().sim, NULL);
    fixture->program = microprogram_stock(3, &fixture->error);
    fixture->driver =
        (struct fs2_driver){&fixture->bus,           &fixture->disk,   &fixture->supervisor,
                            fixture->bench->symbols, fixture->program, .model_level = 3};
    const struct goal *goal = workbench_query(fixture->bench, "p(X,X)")->goals.items;
    fixture->file = clause_file_new(fixture->bench->symbols, goal->predicate);
    fs2_set_query(&fixture->driver, goal->term, &fixture->disk);
    return 0;
}

static int tear_down(void **state)
{
    struct fixture *fixture = *state;
    clause_file_free(fixture->file);
    microprogram_free(fixture->program);
    vme_bus_free(&fixture->bus);
    workbench_free(fixture->bench);
    error_clear(&fixture->error);
    free(fixture);
    return 0;
}

static bool search(struct fixture *fixture, size_t from, uint32_t *hits)
{
    return fs2_search(&fixture->driver, fixture->file, &from, hits, &fixture->error);
}

/* The numbers are the paper's: the mode in b0 and b1, FS2 in b2, a match in b7. */
static void the_match_bit_is_for_the_last_search(void **state)
{
    struct fixture *fixture = *state;
    uint32_t hits;
    assert_int_equal(vme_read(&fixture->bus, CLARE_WINDOW_CONTROL), 0x07);
    assert_true(search(fixture, 0, &hits));
    assert_int_equal(hits, 1);
    assert_int_equal(vme_read(&fixture->bus, CLARE_WINDOW_CONTROL), 0x84);
    assert_true(search(fixture, 6, &hits));
    assert_int_equal(vme_read(&fixture->bus, CLARE_WINDOW_CONTROL), 0x04);
}

static void each_memory_is_open_in_its_own_mode_only(void **state)
{
    struct fixture *fixture = *state;
    static const uint32_t regions[][2] = {
        {CLARE_WINDOW_STORE, 0x05},
        {CLARE_WINDOW_STORE + 2 * CLARE_STORE_WORDS - 1, 0x05},
        {CLARE_WINDOW_QUERY + 9, 0x07},
    };
    for (size_t i = 0; i < COUNT_OF(regions); i++) {
        for (uint32_t control = 0; control < 8; control++) {
            vme_write(&fixture->bus, CLARE_WINDOW_CONTROL, control);
            vme_write(&fixture->bus, regions[i][0], 1000 + control);
            assert_int_equal(vme_read(&fixture->bus, regions[i][0]),
                             control == regions[i][1] ? 1000 + control : 0);
        }
        vme_write(&fixture->bus, CLARE_WINDOW_CONTROL, 0x04);
        vme_write(&fixture->bus, regions[i][0], 1);
        vme_write(&fixture->bus, CLARE_WINDOW_CONTROL, regions[i][1]);
        assert_int_equal(vme_read(&fixture->bus, regions[i][0]), 1000 + regions[i][1]);
    }
}

static void writing_the_search_mode_again_does_not_restart_the_search(void **state)
{
    struct fixture *fixture = *state;
    vme_write(&fixture->bus, CLARE_WINDOW_CONTROL, 0x06);
    for (size_t i = 0; i < fixture->file->words.count; i++) {
        vme_write(&fixture->bus, CLARE_WINDOW_DATA, fixture->file->words.items[i]);
        for (int wait = 0; wait < 8; wait++) {
            vme_write(&fixture->bus, CLARE_WINDOW_CONTROL, 0x06);
        }
    }
    assert_int_equal(vme_read(&fixture->bus, CLARE_WINDOW_JUDGED), 3);
    assert_int_equal(vme_read(&fixture->bus, CLARE_WINDOW_HITS), 1);
}

static void a_write_to_the_query_in_another_mode_changes_no_word(void **state)
{
    struct fixture *fixture = *state;
    for (uint32_t control = 0; control < 0x07; control++) {
        vme_write(&fixture->bus, CLARE_WINDOW_CONTROL, control);
        vme_write(&fixture->bus, CLARE_WINDOW_QUERY + 1, 0);
    }
    vme_write(&fixture->bus, CLARE_WINDOW_CONTROL, 0x07);
    for (uint32_t i = 0; i < 2; i++) {
        assert_int_equal(vme_read(&fixture->bus, CLARE_WINDOW_QUERY + i), fixture->driver.query[i]);
    }
}

/* Loads a program, and leaves FS2 in Set Query mode. */
static void reprogram(struct fixture *fixture, const char *text)
{
    struct source source;
    assert_true(source_open_text(&source, "test.mc", text, stderr, &fixture->error));
    microprogram_free(fixture->program);
    fixture->driver.program = fixture->program = microprogram_assemble(&source, &fixture->error);
    assert_non_null(fixture->program);
    source_close(&source);
    fixture->driver.is_programmed = false;
    fs2_set_query(&fixture->driver, workbench_term(fixture->bench, "p(a)"), &fixture->disk);
}

/* A clause of one argument, and time for its verdict. */
static void send_word(struct fixture *fixture, uint32_t word)
{
    vme_write(&fixture->bus, CLARE_WINDOW_DATA, pif_word(1, 0));
    vme_write(&fixture->bus, CLARE_WINDOW_DATA, word);
    vme_read(&fixture->bus, CLARE_WINDOW_STATUS);
    vme_read(&fixture->bus, CLARE_WINDOW_STATUS);
}

static void a_search_takes_one_clock_to_fetch_its_first_instruction(void **state)
{
    struct fixture *fixture = *state;
    reprogram(fixture, "cont\ncont\ncont\nrest: cjp to=rest\n");
    vme_write(&fixture->bus, CLARE_WINDOW_CONTROL, 0x06);
    for (uint32_t address = 0; address <= 3; address++) {
        vme_clock(&fixture->bus, (struct clare_inputs){0});
        assert_int_equal(fixture->bus.out.micro_address, address);
    }
}

static void a_full_result_memory_takes_no_more_words(void **state)
{
    struct fixture *fixture = *state;
    reprogram(fixture, "poll: cjp unless=ready to=poll\nverdict=accept jz\n");
    vme_write(&fixture->bus, CLARE_WINDOW_CONTROL, 0x06);
    for (uint32_t n = 0; n < CLARE_MAX_HITS + 4; n++) {
        send_word(fixture, n);
    }
    assert_int_equal(vme_end_search(&fixture->bus, CLARE_CONTROL_FS2).hits, CLARE_MAX_HITS);
    for (uint32_t hit = 0; hit < CLARE_MAX_HITS; hit++) {
        uint32_t slot = vme_read(&fixture->bus, CLARE_WINDOW_HIT_SLOTS + hit);
        assert_int_equal(
            vme_read(&fixture->bus, CLARE_WINDOW_RESULTS + slot * CLARE_RECORD_WORDS + 1), hit);
    }
}

/* The ranges are those of the paper's appendix. Any other tag reads as the end. */
static void the_map_rom_knows_the_kind_of_every_tag(void **state)
{
    struct fixture *fixture = *state;
    static const struct {
        const char *name;
        uint32_t first, last;
    } kinds[] = {
        {"atom", 0x08, 0x08},      {"float", 0x09, 0x09},       {"integer", 0x10, 0x1F},
        {"anonymous", 0x20, 0x20}, {"later_db", 0x24, 0x24},    {"later_query", 0x25, 0x25},
        {"first_db", 0x26, 0x26},  {"first_query", 0x27, 0x27}, {"structure", 0x40, 0x7F},
        {"open_list", 0x80, 0xBF}, {"closed_list", 0xC0, 0xFF},
    };
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        text_buffer text = {0};
        text_format(&text,
                    "poll: cjp unless=ready to=poll\nlook\njmap map=t\nyes: verdict=accept jz\n"
                    "no: verdict=reject jz\nmap t %s any yes\nmap t any any no\n",
                    kinds[i].name);
        reprogram(fixture, text_terminate(&text));
        VECTOR_FREE(text);
        for (uint32_t tag = 0; tag <= UINT8_MAX; tag++) {
            vme_write(&fixture->bus, CLARE_WINDOW_CONTROL, 0x06);
            send_word(fixture, pif_word(tag, 0));
            struct search_outcome outcome = vme_end_search(&fixture->bus, CLARE_CONTROL_FS2);
            assert_int_equal(outcome.judged, 1);
            assert_int_equal(outcome.hits, tag >= kinds[i].first && tag <= kinds[i].last);
        }
    }
}

static void a_verdict_that_the_model_does_not_share_fails(void **state)
{
    struct fixture *fixture = *state;
    uint32_t hits;
    fixture->driver.model_level = 2;
    assert_false(search(fixture, 0, &hits));
    assert_int_equal(fixture->error.status, STATUS_CHECK_FAILED);
    assert_text_contains(fixture->error.message, "FS2 rejected the clause at test.pl:1");
}

static void a_result_that_is_not_the_accepted_clause_fails(void **state)
{
    struct fixture *fixture = *state;
    uint32_t hits;
    uint32_t record[CLARE_RECORD_WORDS];
    assert_true(search(fixture, 0, &hits));
    assert_true(fs2_read_hit(&fixture->driver, 0, record, &fixture->error));
    assert_memory_equal(record, fixture->file->words.items + 3, 3 * sizeof *record);
    fixture->file->words.items[5]++;
    assert_false(fs2_read_hit(&fixture->driver, 0, record, &fixture->error));
    assert_text_contains(fixture->error.message, "does not hold the clause");
}

int main(void)
{
#define WITH_FIXTURE(test) cmocka_unit_test_setup_teardown(test, set_up, tear_down)
    const struct CMUnitTest tests[] = {
        WITH_FIXTURE(the_match_bit_is_for_the_last_search),
        WITH_FIXTURE(each_memory_is_open_in_its_own_mode_only),
        WITH_FIXTURE(writing_the_search_mode_again_does_not_restart_the_search),
        WITH_FIXTURE(a_write_to_the_query_in_another_mode_changes_no_word),
        WITH_FIXTURE(a_search_takes_one_clock_to_fetch_its_first_instruction),
        WITH_FIXTURE(a_full_result_memory_takes_no_more_words),
        WITH_FIXTURE(the_map_rom_knows_the_kind_of_every_tag),
        WITH_FIXTURE(a_verdict_that_the_model_does_not_share_fails),
        WITH_FIXTURE(a_result_that_is_not_the_accepted_clause_fails),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
