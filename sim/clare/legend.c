#include "sim/clare/legend.h"

#include <inttypes.h>

#include "models/clare/pif.h"

static bool name_constant(const struct legend *legend, uint32_t word, text_buffer *text)
{
    uint32_t tag = pif_tag(word);
    if (tag == CLARE_TAG_ATOM && pif_content(word) < legend->atom_count) {
        text_append_string(text, legend->atoms[pif_content(word)]);
        return true;
    }
    return (tag == CLARE_TAG_ATOM || tag == CLARE_TAG_FLOAT ||
            pif_complex_type(word) == CLARE_TAG_STRUCTURE) &&
           name_symbol(legend, pif_content(word), text);
}

_Static_assert((int)CLARE_VARIABLES == (int)TERM_VARIABLES, "a clause and a query are two terms");

void name_clare_variable(const struct legend *legend, uint32_t cell, text_buffer *text)
{
    name_variable(legend, cell, "DQ", CLARE_VARIABLES, text);
}

void name_clare_word(const struct legend *legend, uint32_t word, text_buffer *text)
{
    uint32_t tag = pif_tag(word);
    if (tag == CLARE_TAG_END || tag == CLARE_TAG_ANONYMOUS) {
        text_append_string(text, tag == CLARE_TAG_END ? "end" : "_");
    } else if (pif_is_variable(word)) {
        text_append_string(text, tag & CLARE_TAG_FIRST ? "first " : "");
        name_clare_variable(legend,
                            (tag & CLARE_TAG_OF_QUERY ? CLARE_VARIABLES : 0) +
                                pif_content(word) % CLARE_VARIABLES,
                            text);
    } else if (pif_is_integer(word)) {
        text_format(text, "%" PRId32, pif_integer(word));
    } else if (pif_complex_type(word) >= CLARE_TAG_OPEN_LIST) {
        text_format(text, "%slist of %" PRIu32 "%s",
                    pif_complex_type(word) == CLARE_TAG_OPEN_LIST ? "open " : "", pif_count(word),
                    pif_is_pointer(word) && pif_count(word) == CLARE_MAX_COUNT ? " or more" : "");
    } else if (!name_constant(legend, word, text)) {
        name_unknown(word, text);
    }
}

void name_clare_mode(uint32_t control, text_buffer *text)
{
    static const char *const modes[] = {
        [CLARE_MODE_READ_RESULT] = "Read Result",
        [CLARE_MODE_MICROPROGRAM] = "Microprogramming",
        [CLARE_MODE_SEARCH] = "Search",
        [CLARE_MODE_SET_QUERY] = "Set Query",
    };
    text_format(text, "FS%d %s", control & CLARE_CONTROL_FS2 ? 2 : 1,
                modes[control % COUNT_OF(modes)]);
}

/* ---- The views */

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

static const char *spell_comparison(const struct legend *legend, uint64_t value, text_buffer *text)
{
    (void)legend;
    text_append_string(text, value ? "hit" : "no hit");
    return value ? COLOUR_CONTROL : COLOUR_FAILURE;
}

static const char *spell_verdict(const struct legend *legend, uint64_t value, text_buffer *text)
{
    (void)legend;
    text_append_string(text, value ? "accept" : "reject");
    return value ? COLOUR_CONTROL : COLOUR_FAILURE;
}

static const struct row_kind kinds[] = {
    {"pif", 8 * PIF_WORD_BYTES, spell_pif},
    {"mode", 0, spell_mode},
    {"label", 0, spell_label},
    {"sequencer", 0, spell_sequencer},
    {"operation", 0, spell_operation},
    {"comparison", 1, spell_comparison},
    {"verdict", 1, spell_verdict},
    {0},
};

static const char fs2_layout[] = {
#include "generated/traces/fs2.view.inc"
    0};

static const char table1_layout[] = {
#include "generated/traces/table1.view.inc"
    0};

struct view_setup fs2_view(uint32_t clock_ns, const struct symbols *symbols,
                           const struct microprogram *program)
{
    return (struct view_setup){
        fs2_layout, 1, clock_ns, WORD_PIXELS, {kinds, symbols, .program = program}};
}

struct view_setup table1_view(uint32_t clock_ns, const char *const *atoms, uint32_t atom_count)
{
    return (struct view_setup){
        table1_layout, 1, clock_ns, DELAY_PIXELS, {kinds, .atoms = atoms, atom_count}};
}
