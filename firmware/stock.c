/* The microprograms that are built into kbsim. The build turns their text into lists of bytes. */
#include "firmware/microprogram.h"

static const char level1[] = {
#include "generated/firmware/level1.mc.inc"
    0};
static const char level2[] = {
#include "generated/firmware/level2.mc.inc"
    0};
static const char level3[] = {
#include "generated/firmware/level3.mc.inc"
    0};

struct microprogram *microprogram_stock(uint32_t level, struct error *error)
{
    static const struct {
        const char *name, *text;
    } stock[STOCK_LEVELS] = {
        {"firmware/level1.mc", level1},
        {"firmware/level2.mc", level2},
        {"firmware/level3.mc", level3},
    };
    struct source source;
    struct microprogram *program = NULL;
    if (source_open_text(&source, stock[level - 1].name, stock[level - 1].text, stderr, error)) {
        program = microprogram_assemble(&source, error);
    }
    source_close(&source);
    return program;
}

uint32_t microprogram_level(const struct microprogram *program)
{
    uint32_t found = 0;
    for (uint32_t level = 1; level <= STOCK_LEVELS; level++) {
        struct error error = {0};
        struct microprogram *stock = microprogram_stock(level, &error);
        if (stock && memcmp(stock->words, program->words, sizeof stock->words) == 0 &&
            memcmp(stock->map, program->map, sizeof stock->map) == 0) {
            found = level;
        }
        microprogram_free(stock);
        error_clear(&error);
    }
    return found;
}
