#include "models/ue/relation.h"
#include "models/ue/word.h"
#include "testbenches/harness/settings.h"
#include "testbenches/harness/workbench.h"

static struct page_memory memory_of(uint32_t ports, uint32_t page_words)
{
    struct ue_settings parameters = default_ue_settings();
    parameters.memory.ports = ports;
    parameters.memory.page_words = page_words;
    parameters.memory.megabytes = 1;
    parameters.disk.model = DISK_NONE;
    struct page_memory memory;
    assert_true(page_memory_open(&memory, &parameters, &(struct error){0}));
    return memory;
}

static void no_two_ports_meet_at_a_bank(void **state)
{
    (void)state;
    struct page_memory memory = memory_of(11, 128);
    for (uint64_t cycle = 0; cycle < 30; cycle++) {
        uint32_t banks = 0;
        for (uint32_t port = 0; port < 11; port++) {
            banks |= 1U << page_memory_bank(&memory, port, cycle);
        }
        assert_int_equal(__builtin_popcount(banks), 11);
    }
}

static void a_transfer_waits_for_bank_0_then_moves_a_word_a_cycle(void **state)
{
    (void)state;
    struct page_memory memory = memory_of(8, 128);
    assert_int_equal(page_memory_transfer(&memory, 0, TRANSFER_READ, 128, 0), 12800);
    assert_int_equal(page_memory_transfer(&memory, 0, TRANSFER_READ, 128, 12800), 25600);
    assert_int_equal(page_memory_transfer(&memory, 0, TRANSFER_READ, 3, 1), 800 + 300);
    assert_int_equal(page_memory_transfer(&memory, 3, TRANSFER_WRITE, 128, 0), 500 + 12800);
    assert_int_equal(memory.bank_wait_ns, 799 + 500);
    assert_int_equal(memory.pages_read, 3);
    assert_int_equal(memory.pages_written, 1);
}

static void more_ports_do_not_slow_a_stream_and_too_few_are_shared(void **state)
{
    (void)state;
    struct page_memory memory = memory_of(24, 128);
    assert_int_equal(page_memory_transfer(&memory, 0, TRANSFER_READ, 128, 0), 12800);
    assert_int_equal(page_memory_transfer(&memory, 0, TRANSFER_READ, 128, 13000), 13600 + 12800);

    struct ue_settings parameters = default_ue_settings();
    parameters.memory.max_ports = 1;
    parameters.memory.latency_ns = 200;
    struct error error = {0};
    assert_true(page_memory_open(&memory, &parameters, &error));
    assert_int_equal(page_memory_transfer(&memory, 0, TRANSFER_READ, 128, 0), 13000);
    assert_int_equal(page_memory_transfer(&memory, 2, TRANSFER_WRITE, 128, 0), 26000);
    assert_int_equal(memory.port_wait_ns, 13000);
}

static void holds_its_size_and_no_more(void **state)
{
    (void)state;
    struct page_memory memory = memory_of(8, 128);
    struct error error = {0};
    page_list pages = {0};
    for (struct page *page; (page = page_allocate(&memory, &error));) {
        VECTOR_PUSH(pages, page);
    }
    assert_int_equal(pages.count, 2048);
    assert_int_equal(error.status, STATUS_LIMIT);
    pages_release(&memory, &pages);
    assert_int_equal(memory.frames_in_use, 0);
    assert_int_equal(memory.peak_frames, 2048);
    error_clear(&error);
}

static void a_relation_gives_back_its_tuples_across_pages_or_not_in_them(void **state)
{
    (void)state;
    struct workbench *bench = workbench_new("");
    struct page_memory memory = memory_of(8, 4);
    struct relation relation = relation_new(&memory, bench->symbols, 1, 1);
    text_buffer wide = {0};
    text_append_string(&wide, "f(a");
    append_repeated(&wide, ",a", UE_ARITY_LIMIT - 1);
    text_append_string(&wide, ")");

    const char *texts[] = {"f(X,g(Y,X),1.5)", text_terminate(&wide), "a", "[1,2,3]", wide.items};
    const uint32_t ids[] = {0, WIDE_TUPLE, 1, 2, WIDE_TUPLE + 1};
    for (uint32_t i = 0; i < COUNT_OF(texts); i++) {
        const struct cell *term = workbench_term(bench, texts[i]);
        assert_true(relation_append(&relation, term, term->size, &i, &bench->error));
    }
    cell_vector cells = {0};
    for (uint32_t i = 0; i < COUNT_OF(texts); i++) {
        relation_read(&relation, ids[i], &cells);
        assert_same_term(cells.items, workbench_term(bench, texts[i]));
        assert_int_equal(cells.count, cells.items->size);
        assert_int_equal(*relation_origins(&relation, ids[i]), i);
    }
    assert_int_equal(relation.pages.count, (7 + 2 + 8 + 3) / 4);

    VECTOR_FREE(cells);
    VECTOR_FREE(wide);
    relation_free(&relation);
    assert_int_equal(memory.frames_in_use, 0);
    workbench_free(bench);
}

static void what_finds_no_frame_goes_to_the_disks_in_turn_and_frees_its_room(void **state)
{
    (void)state;
    struct ue_settings parameters = default_ue_settings();
    parameters.memory.megabytes = 1;
    parameters.disk.count = 2;
    struct page_memory memory;
    struct error error = {0};
    assert_true(page_memory_open(&memory, &parameters, &error));
    const struct disk_space *space = &memory.disk_space;
    const size_t track = 46;
    const size_t frames = 2048 - ENGINE_PORTS * track;

    page_list pages = {0};
    while (pages.count < frames + 3 * track) {
        struct page *page = page_allocate(&memory, &error);
        assert_int_equal(page->place, pages.count < frames ? PAGE_IN_MEMORY : PAGE_UNWRITTEN);
        VECTOR_PUSH(pages, page);
    }
    for (uint32_t n = 0; n < 3; n++) {
        struct page **first = pages.items + frames + n * track;
        assert_int_equal(pages_in_one_transfer(&memory, first, (3 - n) * track), track);
        assert_true(pages_give_home(&memory, first, track, &error));
        assert_int_equal(extent_disk(space, first[0]->extent), n % 2);
        assert_int_equal(extent_sector(space, first[0]->extent), n / 2 * track);
    }
    pages_release(&memory, &pages);

    uint32_t extent = 0;
    uint32_t extents = 0;
    while (extent_allocate(&memory.disk_space, &extent, &error)) {
        extent_hold_page(&memory.disk_space, extent);
        assert_int_equal(extent, extents++);
    }
    assert_int_equal(extents, 2 * 842 * 20);
    assert_int_equal(error.status, STATUS_LIMIT);
    error_clear(&error);
    page_memory_free(&memory);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_two_ports_meet_at_a_bank),
        cmocka_unit_test(a_transfer_waits_for_bank_0_then_moves_a_word_a_cycle),
        cmocka_unit_test(what_finds_no_frame_goes_to_the_disks_in_turn_and_frees_its_room),
        cmocka_unit_test(more_ports_do_not_slow_a_stream_and_too_few_are_shared),
        cmocka_unit_test(holds_its_size_and_no_more),
        cmocka_unit_test(a_relation_gives_back_its_tuples_across_pages_or_not_in_them),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
