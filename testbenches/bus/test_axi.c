/* Real joins and selections through the AXI wrappers, under random stalls. Each is first run and
 * checked by kbsim, and then replayed from its vectors. */
#include <unistd.h>

#include "generated/clare_defs.h"
#include "models/support/number_map.h"
#include "models/ue/word.h"
#include "sim/session/session.h"
#include "testbenches/bus/axi_manager.h"
#include "testbenches/harness/random_terms.h"
#include "testbenches/harness/workbench.h"

enum vector_file {
    REGISTERS,
    LEFT,
    RIGHT,
    OUT,
    FALLBACK, /* as in a row of jobs.hex */
    JOBS,
    ACCESSES,
    FILES,
};

static const uint32_t stall_percents[] = {0, 30, 80};

/* Also removes the file. */
static beat_vector read_numbers(const char *folder, const char *name)
{
    text_buffer path = {0};
    text_format(&path, "%s/%s", folder, name);
    beat_vector numbers = {0};
    FILE *file = fopen(text_terminate(&path), "r");
    for (char word[32]; file && fscanf(file, "%31s", word) == 1;) {
        for (char *mark; (mark = strchr(word, '_'));) {
            memmove(mark, mark + 1, strlen(mark));
        }
        if (*word != '@') {
            VECTOR_PUSH(numbers, strtoull(word, NULL, 16));
        }
    }
    if (file) {
        fclose(file);
        unlink(path.items);
    }
    VECTOR_FREE(path);
    return numbers;
}

static void record(const struct engine *engine, const struct parameters *parameters,
                   text_buffer *program, const char *query, beat_vector files[FILES])
{
    static const char *const names[FILES] = {"registers.hex", "left.hex", "right.hex",   "out.hex",
                                             "fallback.hex",  "jobs.hex", "accesses.hex"};
    char folder[] = SCRATCH_PATH;
    assert_non_null(mkdtemp(folder));
    struct workbench *bench = workbench_new(text_terminate(program));
    struct run_statistics run = {0};
    struct supervisor supervisor = supervisor_new(&run);
    struct instrument_setup setup = {&(struct waveform_options){0}, &(struct event_log_options){0},
                                     .vectors = folder};
    struct session session;
    assert_true(instruments_open(&supervisor.instruments, &setup, &bench->error));
    assert_true(session_open(&session,
                             (struct session_setup){engine, parameters, bench->base, &supervisor,
                                                    &run, .is_checked = true},
                             &bench->error));
    assert_true(session_answer(&session, QUERY_JOIN, workbench_query(bench, query),
                               (struct answer_sink){0}, &bench->error));
    session_close(&session);
    assert_true(instruments_close(supervisor.instruments, true, &bench->error));
    assert_true(run.answers > 0);
    for (int file = 0; file < FILES; file++) {
        files[file] = read_numbers(folder, names[file]);
    }
    assert_int_equal(rmdir(folder), 0);
    workbench_free(bench);
    VECTOR_FREE(*program);
}

static void free_files(beat_vector files[FILES])
{
    for (int file = 0; file < FILES; file++) {
        VECTOR_FREE(files[file]);
    }
}

/* ---- The engine */

/* Of the records, in any order. Each starts with a tuple's word, a reject or an end. */
static uint64_t digest_of(const uint64_t *beats, size_t count)
{
    uint64_t sum = 0;
    uint64_t hash = 0;
    for (size_t i = 0; i < count; i++) {
        uint32_t word = (uint32_t)beats[i];
        if (word_is_tuple(word) || word_is_mark(word, UE_MARK_REJECT) ||
            word_is_mark(word, UE_MARK_END)) {
            sum += hash;
            hash = 0;
        }
        hash = number_mix(hash + word + 1);
    }
    return sum + hash;
}

/* All jobs' packets wait from the start, as behind a DMA engine with a list. */
static void queue_packets(struct axi_manager *manager, enum axi_channel_name name,
                          const beat_vector files[FILES], enum vector_file file)
{
    const uint64_t *word = files[file].items;
    for (const uint64_t *job = files[JOBS].items; job[REGISTERS] > 0; job += JOBS + 1) {
        for (uint64_t to_go = job[file]; to_go > 0; to_go--) {
            VECTOR_PUSH(manager->beats[name], *word++ | (to_go == 1 ? AXI_LAST : 0));
        }
    }
}

static void check_output(struct axi_manager *manager, enum axi_channel_name name,
                         const uint64_t *expected, size_t count, bool is_ordered)
{
    beat_vector *got = &manager->beats[name];
    assert_int_equal(got->count, count);
    assert_int_equal(digest_of(got->items, count), digest_of(expected, count));
    for (size_t i = 0; i < count; i++) {
        bool ends_packet =
            name == AXI_OUT ? i + 1 == count : !word_is_tuple((uint32_t)got->items[i]);
        assert_int_equal(got->items[i] >= AXI_LAST, ends_packet);
        assert_true(!is_ordered || (uint32_t)got->items[i] == expected[i]);
    }
    got->count = 0;
}

static void replay_jobs(struct axi_manager *manager, const beat_vector files[FILES])
{
    queue_packets(manager, AXI_LEFT, files, LEFT);
    queue_packets(manager, AXI_RIGHT, files, RIGHT);
    axi_write(manager, UE_AXI_INTERRUPT, 1);
    const uint64_t *write = files[REGISTERS].items;
    size_t out = 0;
    size_t fallback = 0;
    for (const uint64_t *job = files[JOBS].items; job[REGISTERS] > 0; job += JOBS + 1) {
        for (const uint64_t *end = write + job[REGISTERS]; write < end; write++) {
            axi_write(manager, (uint32_t)(*write >> 32), (uint32_t)*write);
            assert_int_equal(axi_read(manager, (uint32_t)(*write >> 32)), (uint32_t)*write);
        }
        while (!manager->pins.irq) {
            axi_clock(manager);
        }
        bool is_join = (uint32_t)write[-1] >= UE_JOB_JOIN;
        check_output(manager, AXI_OUT, files[OUT].items + out, job[OUT], !is_join);
        if (job[FALLBACK] + manager->beats[AXI_FALLBACK].count > 0) {
            check_output(manager, AXI_FALLBACK, files[FALLBACK].items + fallback, job[FALLBACK],
                         !is_join);
        }
        out += job[OUT];
        fallback += job[FALLBACK];
        assert_int_equal(axi_read(manager, UE_AXI_STATUS),
                         UE_AXI_DONE | (job[JOBS] ? UE_AXI_ANOTHER_PASS : 0));
        assert_int_equal(axi_read(manager, UE_AXI_COUNTERS + 2 * UE_COUNTER_RESULT_WORDS),
                         is_join ? job[OUT] : 0);
        assert_int_equal(axi_read(manager, UE_AXI_COUNTERS + 2 * UE_COUNTER_RESULT_WORDS + 1), 0);
    }
}

static void joins_go_through_under_stalls(void **state)
{
    for (uint32_t round = 0; round < COUNT_OF(stall_percents); round++) {
        struct term_shape shape = unifiable_shape();
        text_buffer program = {0};
        random_relation(*state, &shape, "t", 2, 24, &program);
        text_append_string(&program, "t(a,a). t(a, wide(_");
        for (int i = 0; i < UE_MAX_VARIABLES; i++) {
            text_append_string(&program, ",_");
        }
        text_append_string(&program, ")).\n");
        struct parameters parameters = parameters_default();
        parameters.ue.topology = round % 2;
        parameters.ue.order = round / 2;
        parameters.ue.sort_stages = round == 0 ? UE_SORT_STAGES : 3;
        parameters.ue.stack_words = 64;
        parameters.ue.string_words = 8;
        beat_vector files[FILES];
        record(&ue_engine, &parameters, &program, "t(K,A), t(K,B)", files);
        assert_true(files[FALLBACK].count > 0);
        struct axi_manager manager = axi_manager_new(false, *state, stall_percents[round]);
        replay_jobs(&manager, files);
        axi_manager_free(&manager);
        free_files(files);
    }
}

static void a_reset_asks_for_the_whole_engine(void **state)
{
    static const uint32_t values[UE_AXI_INTERRUPT + 1] = {
        [UE_REGISTER_LEVEL_ORDER] = 1,
        [UE_REGISTER_SORT_STAGES] = UE_SORT_STAGES,
        [UE_REGISTER_ELEMENTS] = UE_ELEMENTS,
        [UE_REGISTER_STRING_WORDS] = UE_STRING_WORDS,
        [UE_REGISTER_PAIR_SLOTS] = UE_PAIR_SLOTS,
        [UE_REGISTER_SORTERS] = 1,
        [UE_REGISTER_WINDOW_WORDS] = UE_STACK_WORDS};
    struct axi_manager manager = axi_manager_new(false, *state, 30);
    for (uint32_t address = 0; address < COUNT_OF(values); address++) {
        if (!(address & UE_REGISTER_READ)) {
            assert_int_equal(axi_read(&manager, address), values[address]);
        }
    }
    axi_manager_free(&manager);
}

static void wrong_accesses_are_refused_and_change_nothing(void **state)
{
    struct axi_manager manager = axi_manager_new(false, *state, 30);
    uint32_t data;
    assert_int_equal(axi_try_write(&manager, UE_REGISTER_KEYS, 1, 0x7), AXI_SLVERR);
    assert_int_equal(axi_try_write(&manager, UE_AXI_COUNTERS, 1, 0xF), AXI_SLVERR);
    assert_int_equal(axi_try_read(&manager, UE_AXI_INTERRUPT + 1, &data), AXI_SLVERR);
    assert_int_equal(axi_try_read(&manager, UE_AXI_COUNTERS + 2 * UE_COUNTERS, &data), AXI_SLVERR);
    assert_int_equal(data, 0);
    axi_write(&manager, UE_REGISTER_START, UE_JOB_SORT);
    assert_int_equal(axi_try_write(&manager, UE_REGISTER_KEYS, 1, 0xF), AXI_SLVERR);
    assert_int_equal(axi_read(&manager, UE_REGISTER_KEYS), 0);
    assert_int_equal(axi_read(&manager, UE_AXI_STATUS), UE_AXI_BUSY);
    assert_int_equal(axi_read(&manager, UE_AXI_COUNTERS), 0);
    axi_manager_free(&manager);
}

static void the_interrupt_can_be_masked_and_cleared(void **state)
{
    struct axi_manager manager = axi_manager_new(false, *state, 30);
    axi_write(&manager, UE_REGISTER_START, UE_JOB_SORT);
    VECTOR_PUSH(manager.beats[AXI_LEFT], word_mark(UE_MARK_END, 0) | AXI_LAST);
    while (axi_read(&manager, UE_AXI_STATUS) != UE_AXI_DONE) {
    }
    axi_write(&manager, UE_AXI_STATUS, UE_AXI_BUSY);
    axi_write(&manager, UE_REGISTER_KEYS, UE_AXI_DONE + 1);
    assert_false(manager.pins.irq);
    axi_write(&manager, UE_AXI_INTERRUPT, UE_AXI_DONE + 1);
    assert_int_equal(axi_read(&manager, UE_AXI_INTERRUPT), 1);
    assert_int_equal(axi_read(&manager, UE_AXI_STATUS), UE_AXI_DONE);
    assert_true(manager.pins.irq);
    axi_write(&manager, UE_AXI_STATUS, UE_AXI_DONE);
    assert_false(manager.pins.irq);
    axi_manager_free(&manager);
}

static void reads_and_writes_take_turns(void **state)
{
    struct axi_manager manager = axi_manager_new(false, *state, 0);
    for (uint32_t keys = 1; keys <= 4; keys++) {
        VECTOR_PUSH(manager.beats[AXI_AW], UE_REGISTER_KEYS * sizeof keys);
        VECTOR_PUSH(manager.beats[AXI_W], UINT64_C(0xF) << 32 | keys);
        VECTOR_PUSH(manager.beats[AXI_AR], UE_REGISTER_KEYS * sizeof keys);
    }
    while (manager.beats[AXI_R].count < 4) {
        axi_clock(&manager);
    }
    assert_memory_equal(manager.beats[AXI_R].items, ((uint64_t[]){1, 2, 3, 4}),
                        4 * sizeof(uint64_t));
    assert_int_equal(manager.clocks, 8 * 4);
    axi_manager_free(&manager);
}

/* ---- CLARE */

static void replay_accesses(struct axi_manager *manager, const beat_vector *accesses)
{
    enum {
        READ = 2,
        AWAIT_IDLE = 4
    };
    for (const uint64_t *access = accesses->items; *access; access++) {
        uint32_t address = (uint16_t)(*access >> 32);
        if (*access >> 48 == AWAIT_IDLE) {
            while (axi_read(manager, address) & CLARE_STATUS_BUSY) {
            }
        } else if (*access >> 48 == READ) {
            assert_int_equal(axi_read(manager, address), (uint32_t)*access);
        } else {
            axi_write(manager, address, (uint32_t)*access);
        }
    }
}

/* Slow filters, so that the bus has to wait for both. */
static void selections_go_through_under_stalls(void **state)
{
    for (uint32_t round = 0; round < COUNT_OF(stall_percents); round++) {
        struct term_shape shape = unifiable_shape();
        text_buffer program = {0};
        random_relation(*state, &shape, "t", 3, 150, &program);
        for (int i = 0; i < CLARE_SLOTS; i++) {
            text_append_string(&program, "t(X,X,X).\n");
        }
        struct parameters parameters = parameters_default();
        parameters.clare.mode = SEARCH_BOTH;
        parameters.fs1.kilobytes_per_s = 1000;
        beat_vector files[FILES];
        record(&clare_engine, &parameters, &program, "t(a,X,X)", files);
        struct axi_manager manager = axi_manager_new(true, *state, stall_percents[round]);
        replay_accesses(&manager, &files[ACCESSES]);
        axi_manager_free(&manager);
        free_files(files);
    }
}

static void fs1s_registers_are_reset_and_read_back(void **state)
{
    struct axi_manager manager = axi_manager_new(true, *state, 30);
    axi_write(&manager, CLARE_WINDOW_FS1_WIDTH, 1);
    assert_int_equal(
        axi_read(&manager, CLARE_WINDOW_FS1_WIDTH) | axi_read(&manager, CLARE_WINDOW_FS1_RATE), 0);
    axi_write(&manager, CLARE_WINDOW_CONTROL, CLARE_MODE_SET_QUERY);
    assert_int_equal(axi_read(&manager, CLARE_WINDOW_FS1_WIDTH), CLARE_FS1_CODEWORD_WORDS);
    assert_int_equal(axi_read(&manager, CLARE_WINDOW_FS1_RATE), 1 << CLARE_FS1_RATE_BITS);
    axi_write(&manager, CLARE_WINDOW_FS1_WIDTH, 1);
    axi_write(&manager, CLARE_WINDOW_FS1_RATE, 0xFFFF);
    assert_int_equal(axi_read(&manager, CLARE_WINDOW_FS1_WIDTH), 1);
    assert_int_equal(axi_read(&manager, CLARE_WINDOW_FS1_RATE), 0xFFFF);
    assert_int_equal(axi_read(&manager, CLARE_WINDOW_QUERY), 0);
    axi_manager_free(&manager);
}

static void microcode_that_never_decides_cannot_lock_the_bus(void **state)
{
    enum {
        MAX_WAIT = 4095,
        ACCESS_CLOCKS = 4
    };
    struct axi_manager manager = axi_manager_new(true, *state, 0);
    axi_write(&manager, CLARE_WINDOW_CONTROL, CLARE_CONTROL_FS2 | CLARE_MODE_MICROPROGRAM);
    axi_write(&manager, CLARE_WINDOW_STORE, CLARE_SEQUENCER_JZ);
    axi_write(&manager, CLARE_WINDOW_STORE + 1, 0);
    axi_write(&manager, CLARE_WINDOW_CONTROL, CLARE_CONTROL_FS2 | CLARE_MODE_SEARCH);
    axi_write(&manager, CLARE_WINDOW_DATA, 0); /* a record of one word for each half */
    axi_write(&manager, CLARE_WINDOW_DATA, 0);
    uint64_t start = manager.clocks;
    axi_read(&manager, CLARE_WINDOW_DATA);
    axi_write(&manager, CLARE_WINDOW_HITS, 0);
    axi_write(&manager, CLARE_WINDOW_DATA, 0);
    axi_write(&manager, CLARE_WINDOW_DATA, 0);
    assert_int_equal(manager.clocks - start, MAX_WAIT + 4 * ACCESS_CLOCKS);
    assert_int_equal(axi_read(&manager, CLARE_WINDOW_STATUS),
                     CLARE_STATUS_BUSY | CLARE_STATUS_OVERRUN);
    axi_manager_free(&manager);
}

static int seed(void **state)
{
    static struct random random;
    random = random_seeded();
    *state = &random;
    return 0;
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_reset_asks_for_the_whole_engine),
        cmocka_unit_test(wrong_accesses_are_refused_and_change_nothing),
        cmocka_unit_test(the_interrupt_can_be_masked_and_cleared),
        cmocka_unit_test(reads_and_writes_take_turns),
        cmocka_unit_test(joins_go_through_under_stalls),
        cmocka_unit_test(fs1s_registers_are_reset_and_read_back),
        cmocka_unit_test(microcode_that_never_decides_cannot_lock_the_bus),
        cmocka_unit_test(selections_go_through_under_stalls),
    };
    return cmocka_run_group_tests(tests, seed, NULL);
}
