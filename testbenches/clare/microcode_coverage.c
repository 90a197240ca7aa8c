#include "testbenches/clare/microcode_coverage.h"

#include <inttypes.h>

#include "sim/kernel/clare_rtl.h"
#include "testbenches/harness/test.h"

enum {
    WORDS = 128 /* more than any built-in program has */
};

// NOLINTNEXTLINE(bugprone-reserved-identifier): the linker chooses these names
__typeof__(clare_rtl_clock) __real_clare_rtl_clock, __wrap_clare_rtl_clock;

static bool followed[STOCK_LEVELS + 1][WORDS][WORDS]; /* by level, address and next address */
static uint32_t watched_level;

void __wrap_clare_rtl_clock(struct clare_rtl *rtl, const struct clare_inputs *in,
                            struct clare_outputs *out, uint64_t start_ns, uint64_t period_ns)
{
    struct clare_outputs before = *out;
    __real_clare_rtl_clock(rtl, in, out, start_ns, period_ns);
    if (before.status & CLARE_STATUS_BUSY) {
        assert_true(before.micro_address < WORDS && out->micro_address < WORDS);
        followed[watched_level][before.micro_address][out->micro_address] = true;
    }
}

void microcode_coverage_watch(uint32_t level)
{
    watched_level = level;
}

static bool is_target(const struct microprogram *program, uint32_t table, uint32_t address)
{
    bool found = false;
    for (uint32_t pair = 0; pair < CLARE_KINDS * CLARE_KINDS; pair++) {
        found |= program->map[table][map_entry(pair / CLARE_KINDS, pair % CLARE_KINDS)] == address;
    }
    return found;
}

/* A conditional jump to the very next address cannot be told from none, so it does not count. */
static bool was_mapped_to(const struct microprogram *program, uint32_t level, uint32_t table,
                          uint32_t target)
{
    bool found = false;
    for (uint32_t from = 0; from < program->count; from++) {
        uint64_t word = program->words[from];
        const struct sequencer_instruction *instruction =
            &sequencer_instructions[bits_get(word, BITS(SEQUENCER, CONDITION))];
        found |= instruction->maps && bits_get(word, BITS(MAP, QUERY)) == table &&
                 followed[level][from][target] && !(instruction->tests && target == from + 1);
    }
    return found;
}

uint32_t microcode_coverage_report(uint32_t level)
{
    struct error error = {0};
    struct microprogram *program = microprogram_stock(level, &error);
    assert_true(program && program->count <= WORDS);
    uint32_t run = 0;
    uint32_t targets = 0;
    uint32_t taken = 0;
    for (uint32_t address = 0; address < program->count; address++) {
        if (memchr(followed[level][address], true, WORDS)) {
            run++;
        } else {
            print_message("%s:%" PRIu32 ": never run\n", program->name, program->lines[address]);
        }
        for (uint32_t table = 0; table < program->tables; table++) {
            if (!is_target(program, table, address)) {
                continue;
            }
            targets++;
            if (was_mapped_to(program, level, table, address)) {
                taken++;
            } else {
                print_message("%s:%" PRIu32 ": never reached by the table %s\n", program->name,
                              program->lines[address], program->table_names[table]);
            }
        }
    }
    print_message("%s: %" PRIu32 " of %" PRIu32 " microinstructions, %" PRIu32 " of %" PRIu32
                  " Map ROM targets\n",
                  program->name, run, program->count, taken, targets);
    uint32_t missed = program->count - run + targets - taken;
    microprogram_free(program);
    return missed;
}
