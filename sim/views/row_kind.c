#include "views/row_kind.h"

#include <inttypes.h>

#include "clare/pif.h"
#include "host/ue_word.h"

#define COLOUR_SYMBOL "DarkGreen"
#define COLOUR_VARIABLE "SaddleBrown"
#define COLOUR_MARK "gray30"
#define COLOUR_FAILURE "DarkRed"

/* As ue_pkg lays out trie_t and record_t above the word. */
enum {
    POSITION_BITS = __builtin_ctz(UE_RECORD_WORDS),
    TRIE_BITS = UE_WORD_BITS + POSITION_BITS + 1,
    RECORD_BITS = UE_WORD_BITS + 2,
};
_Static_assert(1 << POSITION_BITS == UE_RECORD_WORDS, "a position counts a record's words");

static const char *engine_word(const struct legend *legend, uint32_t word, bool is_paired,
                               text_buffer *text)
{
    name_engine_word(legend, word, is_paired, text);
    return word_is_variable(word) ? COLOUR_VARIABLE
           : word_is_symbol(word) ? COLOUR_SYMBOL
                                  : COLOUR_MARK;
}

static const char *spell_word(const struct legend *legend, uint64_t value, text_buffer *text)
{
    return engine_word(legend, (uint32_t)value, false, text);
}

static const char *spell_paired(const struct legend *legend, uint64_t value, text_buffer *text)
{
    return engine_word(legend, (uint32_t)value, true, text);
}

static const char *spell_variable(const struct legend *legend, uint64_t value, text_buffer *text)
{
    return spell_paired(legend, word_variable((uint32_t)value), text);
}

static const char *spell_trie(const struct legend *legend, uint64_t value, text_buffer *text)
{
    uint64_t position = (value >> UE_WORD_BITS) % UE_RECORD_WORDS;
    if (position == 0) {
        return spell_word(legend, word_mark(UE_MARK_END, 0), text);
    }
    if (position < UE_RECORD_WORDS - 1) {
        text_format(text, "%" PRIu64 ":", position);
    }
    return spell_word(legend, value, text);
}

static const char *spell_job(const struct legend *legend, uint64_t value, text_buffer *text)
{
    (void)legend;
    text_append_string(text, job_name((uint32_t)value));
    return COLOUR_CONTROL;
}

static const char *spell_verdict(const struct legend *legend, uint64_t value, text_buffer *text)
{
    (void)legend;
    text_append_string(text, verdict_name((uint32_t)value));
    return value > UE_VERDICT_UNIFIED ? COLOUR_FAILURE : COLOUR_CONTROL;
}

static const char *spell_pif(const struct legend *legend, uint64_t value, text_buffer *text)
{
    uint32_t word = (uint32_t)value;
    name_clare_word(legend, word, text);
    return pif_is_variable(word) || pif_tag(word) == CLARE_TAG_ANONYMOUS ? COLOUR_VARIABLE
           : pif_tag(word) == CLARE_TAG_END                              ? COLOUR_MARK
                                                                         : COLOUR_SYMBOL;
}

static const char *spell_mode(const struct legend *legend, uint64_t value, text_buffer *text)
{
    (void)legend;
    name_clare_mode((uint32_t)value, text);
    return COLOUR_CONTROL;
}

static const char *spell_label(const struct legend *legend, uint64_t value, text_buffer *text)
{
    microprogram_name_address(legend->program, (uint32_t)value, text);
    return COLOUR_CONTROL;
}

static const char *spell_sequencer(const struct legend *legend, uint64_t value, text_buffer *text)
{
    (void)legend;
    text_append_string(text, sequencer_instructions[value % SEQUENCER_INSTRUCTIONS].name);
    return COLOUR_MARK;
}

static const char *spell_operation(const struct legend *legend, uint64_t value, text_buffer *text)
{
    (void)legend;
    text_append_string(text, value ? operations[(value - 1) % CLARE_OPERATIONS].name : "");
    return value ? COLOUR_CONTROL : COLOUR_NONE;
}

static const struct row_kind kinds[] = {
    {"bit", 1, NULL},
    {"number", 0, NULL},
    {"hex", 0, NULL},
    {"word", UE_WORD_BITS, spell_word},
    {"trie", TRIE_BITS, spell_trie},
    {"record", RECORD_BITS, spell_paired},
    {"paired", UE_WORD_BITS, spell_paired},
    {"variable", 0, spell_variable},
    {"job", 0, spell_job},
    {"verdict", 0, spell_verdict},
    {"pif", 8 * PIF_WORD_BYTES, spell_pif},
    {"mode", 0, spell_mode},
    {"label", 0, spell_label},
    {"sequencer", 0, spell_sequencer},
    {"operation", 0, spell_operation},
};

const struct row_kind *row_kind_find(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        if (strcmp(kinds[i].name, name) == 0) {
            return &kinds[i];
        }
    }
    return NULL;
}
