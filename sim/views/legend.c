#include "views/legend.h"

#include <inttypes.h>

#include "clare/pif.h"
#include "host/ue_word.h"
#include "term/spelling.h"
#include "term/writer.h"

enum {
    MAX_SYMBOL_BYTES = 80,
    LETTERS = 26,
};

/* An idle bus may hold any bits, and a faulty one too. */
static void name_unknown(uint32_t word, text_buffer *text)
{
    text_format(text, "0x%08" PRIx32, word);
}

static bool name_symbol(const struct legend *legend, symbol_t symbol, text_buffer *text)
{
    if (!legend->symbols || symbol >= symbols_count(legend->symbols)) {
        return false;
    }
    if (symbol_arity(legend->symbols, symbol) > 0) {
        spell_indicator(legend->symbols, symbol, text);
    } else {
        size_t limit = text->count + MAX_SYMBOL_BYTES;
        spell_symbol(legend->symbols, symbol, text);
        text_abbreviate(text, limit);
    }
    return true;
}

/* ---- The unification engine */

const char *verdict_name(uint32_t verdict)
{
    static const char *const names[] = {
        [UE_VERDICT_OPEN] = "open",         [UE_VERDICT_UNIFIED] = "unified",
        [UE_VERDICT_CLASH] = "clash",       [UE_VERDICT_OCCURS] = "occurs",
        [UE_VERDICT_OVERFLOW] = "overflow",
    };
    return verdict < COUNT_OF(names) ? names[verdict] : "undefined";
}

const char *job_name(uint32_t job)
{
    static const char *const names[] = {
        [UE_JOB_SORT] = "sort",
        [UE_JOB_MERGE] = "merge",
        [UE_JOB_JOIN] = "join",
        [UE_JOB_SORT_JOIN] = "sort and join",
    };
    return names[job % COUNT_OF(names)];
}

static char side_letter(uint32_t variable)
{
    return variable < UE_MAX_VARIABLES ? 'L' : 'R';
}

static void name_paired_variable(uint32_t variable, text_buffer *text)
{
    text_format(text, "%c%" PRIu32, side_letter(variable), variable % UE_MAX_VARIABLES + 1);
}

static bool name_mark(uint32_t word, text_buffer *text)
{
    uint32_t value = word_value(word);
    if (word_is_mark(word, UE_MARK_END)) {
        text_format(text, "end%s%s", value & UE_END_OF_JOB ? " of job" : "",
                    value & UE_END_TRUNCATED ? ", cut short" : "");
    } else if (word_is_mark(word, UE_MARK_POSITION)) {
        text_format(text, "from %" PRIu32, value);
    } else if (word_is_mark(word, UE_MARK_PARTNER)) {
        text_format(text, "+ #%" PRIu32, value);
    } else if (word_is_mark(word, UE_MARK_REJECT)) {
        text_format(text, "reject #%" PRIu32, value);
    } else if (word_is_mark(word, UE_MARK_HEAD)) {
        text_format(text, "%s, slot %" PRIu32, verdict_name(value >> UE_VERDICT_SHIFT),
                    value % UE_PAIR_SLOTS);
    } else if (word_is_mark(word, UE_MARK_BIND)) {
        name_paired_variable(value, text);
        text_append_string(text, " =");
    } else {
        return false;
    }
    return true;
}

void name_engine_word(const struct legend *legend, uint32_t word, bool is_paired, text_buffer *text)
{
    if (word_is_variable(word) && is_paired) {
        name_paired_variable(word_value(word), text);
    } else if (word_is_variable(word)) {
        text_format(text, "V%" PRIu32, word_value(word) + 1);
    } else if (word_is_tuple(word)) {
        text_format(text, "#%" PRIu32, word_value(word));
    } else if (word_is_symbol(word) ? !name_symbol(legend, word_symbol(word), text)
                                    : !name_mark(word, text)) {
        name_unknown(word, text);
    }
}

/* The writer calls variable n by letter n % 26, and then n / 26. */
static struct cell paired_cell(uint32_t word)
{
    uint32_t variable = word_value(word);
    uint32_t number =
        (variable % UE_MAX_VARIABLES + 1) * LETTERS + (uint32_t)(side_letter(variable) - 'A');
    return (struct cell){word_is_variable(word) ? CELL_VARIABLE | number : word_symbol(word), 1};
}

void name_engine_terms(const struct legend *legend, struct writer *writer, const uint32_t *words,
                       size_t count, text_buffer *text)
{
    cell_vector cells = {0};
    for (size_t i = 0; i < count && word_is_symbol(words[i]); i++) {
        VECTOR_PUSH(cells, paired_cell(words[i]));
    }
    if (count > 0 && cells.count == count &&
        cells_measure(legend->symbols, cells.items, count) != SIZE_MAX) {
        write_excerpt(writer, cells.items, count, text);
    } else {
        size_t limit = text->count + MAX_SYMBOL_BYTES;
        for (size_t i = 0; i < count && text->count <= limit; i++) {
            text_append_string(text, i > 0 ? " " : "");
            name_engine_word(legend, words[i], true, text);
        }
        text_abbreviate(text, limit);
    }
    VECTOR_FREE(cells);
}

/* ---- CLARE */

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

void name_clare_word(const struct legend *legend, uint32_t word, text_buffer *text)
{
    uint32_t tag = pif_tag(word);
    if (tag == CLARE_TAG_END || tag == CLARE_TAG_ANONYMOUS) {
        text_append_string(text, tag == CLARE_TAG_END ? "end" : "_");
    } else if (pif_is_variable(word)) {
        text_format(text, "%s%c%" PRIu32, tag & CLARE_TAG_FIRST ? "first " : "",
                    tag & CLARE_TAG_OF_QUERY ? 'Q' : 'D', pif_content(word) + 1);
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
