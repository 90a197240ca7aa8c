#include "sim/clare/replay/frames.h"

#include <inttypes.h>

#include "models/clare/pif.h"
#include "models/support/figures.h"
#include "models/syntax/writer.h"
#include "sim/clare/legend.h"
#include "sim/clare/replay/memories.h"
#include "sim/clare/replay/route.h"

#define BUFFER "clare.double_buffer."
#define WCS "clare.wcs."

enum {
    HALVES = 2
};

/* Of the Double Buffer. */
struct half {
    uint32_t words[CLARE_RECORD_WORDS], count;
    const struct clause *source; /* NULL if its header names none */
    struct variable_names names; /* with the query's */
    uint32_t variables;          /* that have cells */
    text_buffer clause;          /* once it is whole */
};

struct fs2_frames {
    const struct decoder *decoder;
    struct legend legend;
    const struct signal *searching, *query_write, *takes, *data, *position, *input_half;
    const struct signal *output_half, *halves_full, *ready, *running, *micro_address;
    const struct signal *judged, *accepted, *hits, *polling;
    struct tue_view *tue;
    struct tue_memories memories;

    const struct predicate *predicate;
    text_buffer goal;
    struct variable_names query_names;
    struct variable_names
        names; /* with the last clause in hand, whose bindings outlast it a clock */
    struct half halves[HALVES];
    bool was_waiting;
};

static const unsigned char machine[] = {
#include "generated/traces/replay/fs2.html.inc"
    0};
static const unsigned char fs2[] = {
#include "generated/docs/images/fs2.svg.inc"
    0};
static const unsigned char tue[] = {
#include "generated/docs/images/tue.svg.inc"
    0};

static const struct page_part parts[] = {
    {"machine", machine}, {"fs2.svg", fs2}, {"tue.svg", tue}, {0}};

struct fs2_frames *fs2_frames_new(const struct decoder *decoder, struct legend legend)
{
    struct signals *signals = decoder->signals;
    struct fs2_frames *frames = allocate(1, sizeof *frames);
    *frames = (struct fs2_frames){
        .decoder = decoder,
        .legend = legend,
        .searching = signals_find(signals, BUFFER "searching_i"),
        .query_write = signals_find(signals, "clare.tue.host_write_i"),
        .takes = signals_find(signals, BUFFER "takes_o"),
        .data = signals_find(signals, BUFFER "data_i"),
        .position = signals_find(signals, BUFFER "position_o"),
        .input_half = signals_find(signals, BUFFER "input_half_o"),
        .output_half = signals_find(signals, BUFFER "output_half_o"),
        .halves_full = signals_find(signals, BUFFER "full_q"),
        .ready = signals_find(signals, BUFFER "ready_o"),
        .running = signals_find(signals, WCS "running_q"),
        .micro_address = signals_find(signals, WCS "address_o"),
        .judged = signals_find(signals, WCS "judged_o"),
        .accepted = signals_find(signals, WCS "accepted_o"),
        .hits = signals_find(signals, "clare.address_generator.hits_o"),
        .polling = signals_find(signals, "clare.polling_o"),
        .tue = tue_view_new(signals),
    };
    frames->legend.variables = &frames->names;
    tue_memories_open(&frames->memories, signals);
    replay_set_layout(decoder->replay,
                      (struct replay_layout){parts, decoder->clock_ns, 0,
                                             "FS2 never ran; --set clare.mode=fs2 makes it"});
    return frames;
}

void fs2_frames_free(struct fs2_frames *frames)
{
    for (struct half *half = frames->halves; half < frames->halves + HALVES; half++) {
        VECTOR_FREE(half->clause);
    }
    VECTOR_FREE(frames->goal);
    free(frames->tue);
    free(frames);
}

/* Returns how many variables have cells. */
static uint32_t name_cells(const struct fs2_frames *frames, const struct cell *term, bool is_query,
                           struct variable_names *names)
{
    const struct cell *variables[CLARE_VARIABLES];
    uint32_t count = pif_list_variables(frames->legend.symbols, term, is_query, variables);
    for (uint32_t i = 0; i < count; i++) {
        variable_names_set(names, is_query ? CLARE_VARIABLES + i : i,
                           source_names_get(frames->decoder->source_names, variables[i]));
    }
    return count;
}

struct named_term {
    const struct fs2_frames *frames;
    const struct cell *term, *source; /* of the same shape */
    bool is_query;
};

/* By place, because only the variables that occur twice have cells. */
static void spell_variable(const void *context, const struct cell *variable, text_buffer *text)
{
    const struct named_term *named = context;
    struct variable_names names =
        named->is_query ? (struct variable_names){0} : named->frames->query_names;
    const char *name = source_names_get(named->frames->decoder->source_names,
                                        named->source + (variable - named->term));
    variable_names_set(&names, 0, name);
    if (variable_names_spell(&names, 0, text)) {
        return;
    }
    text_append_string(text, "_");
    if (!name) {
        text_format(text, "%" PRIu32, cell_variable(variable) + 1);
    }
}

static void write_named(struct named_term named, text_buffer *text)
{
    write_named_excerpt(named.frames->decoder->writer, named.term, named.term->size,
                        (struct variable_speller){&named, spell_variable}, text);
}

void fs2_frames_select(struct fs2_frames *frames, const struct selection_start *selection)
{
    frames->predicate = selection->file->predicate;
    frames->query_names = (struct variable_names){0};
    name_cells(frames, selection->goal, true, &frames->query_names);
    frames->names = frames->query_names;
    frames->goal.count = 0;
    write_named((struct named_term){frames, selection->goal, selection->goal, true}, &frames->goal);
}

static void complete_clause(const struct fs2_frames *frames, struct half *half)
{
    cell_vector clause = {0};
    pif_decode_clause(frames->legend.symbols, frames->predicate->functor, half->words, &clause);
    if (clause.count == half->source->term->size) {
        write_named((struct named_term){frames, clause.items, half->source->term, false},
                    &half->clause);
    }
    VECTOR_FREE(clause);
}

static void take_word(struct fs2_frames *frames)
{
    struct half *half = &frames->halves[signal_value(frames->input_half)];
    uint32_t position = signal_value(frames->position);
    half->words[position] = signal_value(frames->data);
    half->count = position + 1;
    if (position == 0) {
        uint32_t number = pif_content(half->words[0]);
        const struct predicate *predicate = frames->predicate;
        half->source = number < predicate->clauses.count ? &predicate->clauses.items[number] : NULL;
        half->names = frames->query_names;
        half->variables =
            half->source ? name_cells(frames, half->source->term, false, &half->names) : 0;
        half->clause.count = 0;
    }
    if (half->source && half->count == pif_record_words(half->words[0])) {
        complete_clause(frames, half);
    }
}

/* NULL if there is none. */
static const struct half *half_in_hand(const struct fs2_frames *frames)
{
    return signal_value(frames->searching) && signal_value(frames->ready)
               ? &frames->halves[signal_value(frames->output_half)]
               : NULL;
}

const struct variable_names *fs2_frames_names(const struct fs2_frames *frames)
{
    return &frames->names;
}

void fs2_frames_write_clause(const struct fs2_frames *frames, uint32_t half, text_buffer *text)
{
    const text_buffer *clause = &frames->halves[half].clause;
    if (clause->count > 0) {
        text_append(text, clause->items, clause->count);
    }
}

/* The words of the head's arguments, which are what FS2 looks at. A pointer's extension is an
 * address, and no term. */
static void write_head_words(struct legend legend, const struct half *half, uint32_t arity,
                             text_buffer *text)
{
    legend.variables = &half->names;
    uint32_t members = 0;
    for (uint32_t i = 1; i < half->count && (arity > 0 || members > 0); i++) {
        uint32_t word = half->words[i];
        text_append_string(text, i > 1 ? ", " : "");
        name_clare_word(&legend, word, text);
        if (members > 0) {
            members--;
        } else {
            arity--;
            members = pif_is_in_line(word)
                          ? pif_count(word) + (pif_complex_type(word) == CLARE_TAG_OPEN_LIST)
                          : 0;
        }
        i += pif_is_pointer(word);
    }
}

static void show_buffer(struct fs2_frames *frames)
{
    static const char *const titles[HALVES] = {"half0", "half1"};
    static const char *const contents[HALVES] = {"half0.words", "half1.words"};
    struct replay *replay = frames->decoder->replay;
    bool takes = signal_value(frames->takes);
    for (uint32_t n = 0; n < HALVES; n++) {
        const struct half *half = &frames->halves[n];
        bool is_full = signal_bits(frames->halves_full, n, 1);
        bool is_filling =
            signal_value(frames->input_half) == n && (takes || signal_value(frames->position) > 0);
        if (is_full || is_filling) {
            text_format(replay_text(replay, titles[n]), "clause %" PRIu32 ", %s",
                        pif_content(half->words[0]) + 1,
                        half == half_in_hand(frames) ? "being matched"
                        : is_full                    ? "waiting"
                                                     : "filling");
            write_head_words(frames->legend, half,
                             symbol_arity(frames->legend.symbols, frames->predicate->functor),
                             replay_text(replay, contents[n]));
        }
        replay_light(replay, titles[n], half == half_in_hand(frames));
    }
    replay_light(replay, "word_in", takes);
    if (takes) {
        text_format(replay_text(replay, "word_in"), "word %" PRIu32,
                    signal_value(frames->position));
    }
}

static void show_search(struct fs2_frames *frames)
{
    struct replay *replay = frames->decoder->replay;
    const struct microprogram *program = frames->legend.program;
    const struct half *half = half_in_hand(frames);
    uint32_t address = signal_value(frames->micro_address);
    show_buffer(frames);
    if (signal_value(frames->running)) {
        microprogram_name_address(program, address, replay_text(replay, "label"));
        if (address < program->count) {
            text_format(replay_text(replay, "source_line"), "%" PRIu32, program->lines[address]);
        }
        text_append_string(replay_text(replay, "hits"),
                           figure_of(signal_value(frames->hits), "hit").text);
    }
    replay_light(replay, "ready", half != NULL);
    if (half) {
        fs2_frames_write_clause(frames, signal_value(frames->output_half),
                                replay_text(replay, "clause"));
    }
    if (signal_value(frames->judged)) {
        bool accepts = signal_value(frames->accepted);
        text_append_string(replay_text(replay, "verdict"), accepts ? "accept" : "reject");
        replay_light(replay, "verdict", true);
        replay_light(replay, "keeps", accepts);
    }
}

static void show_frame(struct fs2_frames *frames)
{
    struct replay *replay = frames->decoder->replay;
    const struct half *half = half_in_hand(frames);
    text_append(replay_text(replay, "goal"), frames->goal.items, frames->goal.count);
    text_append_string(replay_text(replay, "source_name"), frames->legend.program->name);
    text_append_string(replay_text(replay, "source"), frames->legend.program->source);
    replay_light(replay, "query_in", signal_value(frames->query_write));
    if (signal_value(frames->searching)) {
        show_search(frames);
    }
    tue_view_show(frames->tue, replay, &frames->legend);
    tue_memories_show(&frames->memories, half ? half->variables : 0, replay, &frames->legend);
    replay_end_frame(replay);
}

/* A word that arrives is shown in its clock. The memories are shown as the clock finds them. */
void fs2_frames_look(struct fs2_frames *frames)
{
    bool is_searching = signal_value(frames->searching);
    bool is_waiting = is_searching && signal_value(frames->polling) && !signal_value(frames->takes);
    bool still_waits = is_waiting && frames->was_waiting;
    frames->was_waiting = is_waiting;
    if (is_searching ? still_waits : !signal_value(frames->query_write)) {
        return;
    }
    if (signal_value(frames->takes)) {
        take_word(frames);
    }
    const struct half *half = half_in_hand(frames);
    if (half) {
        frames->names = half->names;
    }
    if (replay_begin_frame(frames->decoder->replay, frames->decoder->edge_ns)) {
        show_frame(frames);
    }
    tue_view_follow(frames->tue);
    tue_memories_follow(&frames->memories);
}
