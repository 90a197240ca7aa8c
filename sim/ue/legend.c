#include "sim/ue/legend.h"

#include <inttypes.h>

#include "models/ue/relation.h"
#include "sim/ue/engine_signals.h"

_Static_assert((int)UE_MAX_VARIABLES <= (int)TERM_VARIABLES, "a pair's names must fit");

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

static bool name_mark(const struct legend *legend, uint32_t word, text_buffer *text)
{
    uint32_t value = word_value(word);
    if (word_is_mark(word, UE_MARK_END)) {
        text_format(text, "end%s%s", value & UE_END_OF_JOB ? " of job" : "",
                    value & UE_END_TRUNCATED ? ", cut short" : "");
    } else if (word_is_mark(word, UE_MARK_POSITION)) {
        text_format(text, "from %" PRIu32, value);
    } else if (word_is_mark(word, UE_MARK_PARTNER)) {
        text_format(text, "+ #%" PRIu32, value);
    } else if (word_is_mark(word, UE_MARK_REJECT) || word_is_mark(word, UE_MARK_RIGHT_REJECT)) {
        text_format(text, "reject #%" PRIu32, value);
    } else if (word_is_mark(word, UE_MARK_HEAD)) {
        text_format(text, "%s, slot %" PRIu32, verdict_name(value >> UE_VERDICT_SHIFT),
                    value % UE_PAIR_SLOTS);
    } else if (word_is_mark(word, UE_MARK_BIND)) {
        name_variable(legend, value, "LR", UE_MAX_VARIABLES, text);
        text_append_string(text, " =");
    } else {
        return false;
    }
    return true;
}

void name_engine_word(const struct legend *legend, uint32_t word, bool is_paired, text_buffer *text)
{
    if (word_is_variable(word) && is_paired) {
        name_variable(legend, word_value(word), "LR", UE_MAX_VARIABLES, text);
    } else if (word_is_variable(word)) {
        text_format(text, "V%" PRIu32, word_value(word) + 1);
    } else if (word_is_tuple(word)) {
        text_format(text, "#%" PRIu32, word_value(word));
    } else if (word_is_symbol(word) ? !name_symbol(legend, word_symbol(word), text)
                                    : !name_mark(legend, word, text)) {
        name_unknown(word, text);
    }
}

static void spell_cell(const void *legend, const struct cell *variable, text_buffer *text)
{
    name_variable(legend, cell_variable(variable), "LR", UE_MAX_VARIABLES, text);
}

void name_engine_terms(const struct legend *legend, struct writer *writer, const uint32_t *words,
                       size_t count, text_buffer *text)
{
    cell_vector cells = {0};
    for (size_t i = 0; i < count && word_is_symbol(words[i]); i++) {
        VECTOR_PUSH(cells, cell_from_word(words[i]));
    }
    if (count > 0 && cells.count == count &&
        cells_measure(legend->symbols, cells.items, count) != SIZE_MAX) {
        write_named_excerpt(writer, cells.items, count,
                            (struct variable_speller){legend, spell_cell}, text);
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

void name_engine_unifier(const struct legend *legend, struct writer *writer, const uint32_t *words,
                         size_t count, text_buffer *text)
{
    text_append_string(text, "{");
    for (size_t at = 0; at < count && word_is_mark(words[at], UE_MARK_BIND);) {
        text_append_string(text, at > 0 ? ", " : "");
        name_engine_word(legend, words[at++], true, text);
        size_t first = at;
        while (at < count && word_is_symbol(words[at])) {
            at++;
        }
        text_append_string(text, " ");
        name_engine_terms(legend, writer, words + first, at - first, text);
    }
    text_append_string(text, "}");
}

/* ---- The view */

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

static const char *spell_outcome(const struct legend *legend, uint64_t value, text_buffer *text)
{
    if (value != UE_VERDICT_OPEN) {
        return spell_verdict(legend, value, text);
    }
    text_append_string(text, "bound");
    return COLOUR_CONTROL;
}

static const struct row_kind kinds[] = {
    {"word", UE_WORD_BITS, spell_word},
    {"trie", TRIE_BITS, spell_trie},
    {"record", RECORD_BITS, spell_paired},
    {"paired", UE_WORD_BITS, spell_paired},
    {"variable", 0, spell_variable},
    {"job", 0, spell_job},
    {"verdict", 0, spell_verdict},
    {"outcome", 0, spell_outcome},
    {0},
};

static const char ue_layout[] = {
#include "generated/traces/ue.view.inc"
    0};

struct view_setup ue_view(const struct ue_parameters *ue, const struct symbols *symbols)
{
    return (struct view_setup){
        ue_layout, ue->elements, ue->clock_ns, FITTED_PIXELS, {kinds, .symbols = symbols}};
}
