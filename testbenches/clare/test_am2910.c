/* The sequencer against its data sheet. Given a file of Ghosh's test vectors, it runs those too. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "generated/clare_defs.h"
#include "testbenches/clare/am2910_rtl.h"
#include "testbenches/harness/test.h"

enum {
    DEPTH = 5,
    VECTOR_CYCLES = 1501,
    VECTOR_CHECKS = 1038,
    LINE_SIZE = 256,
};

struct sequencer {
    struct am2910_rtl *rtl;
    uint32_t pins[PINS];
};

#define RUN(sequencer, name, passes, d) run(sequencer, CLARE_SEQUENCER_##name, passes, d)

/* Returns Y. */
static uint32_t run(struct sequencer *sequencer, uint32_t instruction, bool passes, uint32_t d)
{
    uint32_t *pins = sequencer->pins;
    pins[PIN_I] = instruction;
    pins[PIN_CC_N] = !passes;
    pins[PIN_RLD_N] = pins[PIN_CI] = 1;
    pins[PIN_D] = d;
    am2910_rtl_cycle(sequencer->rtl, pins);
    return pins[PIN_Y];
}

static void fill_stack(struct sequencer *sequencer)
{
    for (uint32_t i = 1; i <= DEPTH; i++) {
        assert_int_equal(RUN(sequencer, CJS, true, 100 * i), 100 * i);
        assert_true(sequencer->pins[PIN_FULL_N]);
    }
    RUN(sequencer, CONT, true, 0);
    assert_false(sequencer->pins[PIN_FULL_N]);
}

static void jz_goes_to_zero_and_empties_the_stack(void **state)
{
    (void)state;
    struct sequencer sequencer = {.rtl = am2910_rtl_new()};
    for (int passes = 0; passes < 2; passes++) {
        RUN(&sequencer, JZ, passes, 0);
        fill_stack(&sequencer);
        RUN(&sequencer, LDCT, true, 77);
        assert_int_equal(RUN(&sequencer, JZ, passes, 123), 0);
        assert_int_equal(RUN(&sequencer, CONT, true, 0), 1);
        assert_int_equal(RUN(&sequencer, JRP, false, 0), 77);
        fill_stack(&sequencer);
    }
    am2910_rtl_free(sequencer.rtl);
}

static void a_push_on_a_full_stack_replaces_the_top(void **state)
{
    (void)state;
    struct sequencer sequencer = {.rtl = am2910_rtl_new()};
    RUN(&sequencer, JZ, true, 0);
    fill_stack(&sequencer);
    RUN(&sequencer, CJS, true, 900);
    static const uint32_t returns[DEPTH] = {502, 301, 201, 101, 1};
    for (size_t i = 0; i < DEPTH; i++) {
        assert_int_equal(RUN(&sequencer, CRTN, true, 0), returns[i]);
    }
    RUN(&sequencer, CRTN, true, 0);
    fill_stack(&sequencer);
    am2910_rtl_free(sequencer.rtl);
}

static void a_counted_loop_runs_one_more_time_than_its_count(void **state)
{
    (void)state;
    struct sequencer sequencer = {.rtl = am2910_rtl_new()};
    RUN(&sequencer, JZ, true, 0);
    assert_int_equal(RUN(&sequencer, PUSH, true, 2), 1);
    assert_int_equal(RUN(&sequencer, RFCT, true, 0), 1);
    assert_int_equal(RUN(&sequencer, TWB, false, 50), 1);
    assert_int_equal(RUN(&sequencer, TWB, false, 50), 50);
    assert_int_equal(RUN(&sequencer, RPCT, true, 9), 51);
    am2910_rtl_free(sequencer.rtl);
}

/* For each instruction: with the counter at 0 and the test failed, then passed; then the same with
 * the counter not 0. Each gives Y (the PC, D, the stack's top F, the counter R or 0), what the
 * stack does (hold, push, pop, clear) and what the counter does (hold, load, decrement). */
static const char *const table[] = {
    [CLARE_SEQUENCER_JZ] = "0c. 0c. 0c. 0c.",   [CLARE_SEQUENCER_CJS] = "P.. D+. P.. D+.",
    [CLARE_SEQUENCER_JMAP] = "D.. D.. D.. D..", [CLARE_SEQUENCER_CJP] = "P.. D.. P.. D..",
    [CLARE_SEQUENCER_PUSH] = "P+. P+l P+. P+l", [CLARE_SEQUENCER_JSRP] = "R+. D+. R+. D+.",
    [CLARE_SEQUENCER_CJV] = "P.. D.. P.. D..",  [CLARE_SEQUENCER_JRP] = "R.. D.. R.. D..",
    [CLARE_SEQUENCER_RFCT] = "P-. P-. F.d F.d", [CLARE_SEQUENCER_RPCT] = "P.. P.. D.d D.d",
    [CLARE_SEQUENCER_CRTN] = "P.. F-. P.. F-.", [CLARE_SEQUENCER_CJPP] = "P.. D-. P.. D-.",
    [CLARE_SEQUENCER_LDCT] = "P.l P.l P.l P.l", [CLARE_SEQUENCER_LOOP] = "F.. P-. F.. P-.",
    [CLARE_SEQUENCER_CONT] = "P.. P.. P.. P..", [CLARE_SEQUENCER_TWB] = "D-. P-. F.d P-d",
};

static uint32_t choose(char letter, const char *letters, const uint32_t *values)
{
    return values[strchr(letters, letter) - letters];
}

static void each_instruction_does_what_the_table_says(void **state)
{
    (void)state;
    const uint32_t under = 1, top = 0x556, pc = 0xAAB, d = 0xFF0;
    struct sequencer sequencer = {.rtl = am2910_rtl_new()};
    for (uint32_t n = 0; n < 4 * 16; n++) {
        uint32_t instruction = n / 4;
        const char *entry = table[instruction] + n % 4 * 4;
        uint32_t count = n & 2 ? 0x70F : 0;
        RUN(&sequencer, JZ, true, 0);
        RUN(&sequencer, CJS, true, top - 1);
        RUN(&sequencer, CJS, true, pc - 2);
        RUN(&sequencer, LDCT, true, count);

        assert_int_equal(run(&sequencer, instruction, n & 1, d),
                         choose(entry[0], "PDFR0", (uint32_t[]){pc, d, top, count, 0}));
        assert_int_equal(sequencer.pins[PIN_MAP_N], instruction != CLARE_SEQUENCER_JMAP);
        assert_int_equal(sequencer.pins[PIN_VECT_N], instruction != CLARE_SEQUENCER_CJV);
        assert_int_equal(sequencer.pins[PIN_PL_N],
                         instruction == CLARE_SEQUENCER_JMAP || instruction == CLARE_SEQUENCER_CJV);
        assert_int_equal(RUN(&sequencer, JRP, false, 0),
                         choose(entry[2], ".ld", (uint32_t[]){count, d, count - 1}));
        if (entry[1] != 'c') {
            assert_int_equal(RUN(&sequencer, CRTN, true, 0),
                             choose(entry[1], ".+-", (uint32_t[]){top, pc, under}));
        }
    }
    am2910_rtl_free(sequencer.rtl);
}

static uint32_t column_value(const char *column)
{
    return *column == 'Z' ? FLOATING : (uint32_t)strtoul(column, NULL, 2);
}

/* A dashed input keeps its value, and a dashed output is not checked. Returns the checks made. */
static size_t run_vector(struct sequencer *sequencer, char *line, size_t number)
{
    const char *columns[PINS];
    for (int pin = 0; pin < PINS; pin++) {
        const char *column = strsep(&line, ":");
        columns[pin] = column && strspn(column, "01Z") > 0 ? column : NULL;
        if (pin < PIN_Y && columns[pin]) {
            sequencer->pins[pin] = column_value(column);
        }
    }
    am2910_rtl_cycle(sequencer->rtl, sequencer->pins);
    size_t checks = 0;
    for (int pin = PIN_Y; pin < PINS; pin++) {
        if (columns[pin] && sequencer->pins[pin] != column_value(columns[pin])) {
            fail_msg("line %zu, column %d: got %u", number, pin + 1, sequencer->pins[pin]);
        }
        checks += columns[pin] != NULL;
    }
    return checks;
}

static void passes_the_published_vectors(void **state)
{
    FILE *file = fopen(*state, "r");
    assert_non_null(file);
    struct sequencer sequencer = {.rtl = am2910_rtl_new()};
    size_t cycles = 0;
    size_t checks = 0;
    char line[LINE_SIZE];
    for (size_t number = 1; file && fgets(line, sizeof line, file); number++) {
        if (strspn(line, "01-") > 0) {
            checks += run_vector(&sequencer, line, number);
            cycles++;
        }
    }
    print_message("%zu checks in %zu cycles\n", checks, cycles);
    assert_int_equal(cycles, VECTOR_CYCLES);
    assert_int_equal(checks, VECTOR_CHECKS);
    am2910_rtl_free(sequencer.rtl);
    assert_true(file && fclose(file) == 0);
}

int main(int argc, char **argv)
{
    const struct CMUnitTest directed[] = {
        cmocka_unit_test(each_instruction_does_what_the_table_says),
        cmocka_unit_test(jz_goes_to_zero_and_empties_the_stack),
        cmocka_unit_test(a_push_on_a_full_stack_replaces_the_top),
        cmocka_unit_test(a_counted_loop_runs_one_more_time_than_its_count),
    };
    const struct CMUnitTest published[] = {
        cmocka_unit_test_prestate(passes_the_published_vectors, argv[argc - 1]),
    };
    return cmocka_run_group_tests(directed, NULL, NULL) ||
           (argc > 1 && cmocka_run_group_tests(published, NULL, NULL));
}
