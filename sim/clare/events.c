/* Clauses are numbered from 1 within their predicate. */
#include "sim/clare/events.h"

#include <inttypes.h>

#include "models/clare/pif.h"
#include "models/syntax/writer.h"
#include "sim/clare/replay/frames.h"

#define TOP "clare."
#define TUE TOP "tue."

enum {
    LABEL_COLUMNS = 18,
};

struct clare_events {
    struct decoder *decoder;
    struct clare_events *next; /* for the decoder's next */
    struct fs2_frames *frames; /* if it is a replay's */
    struct legend legend;
    const struct signal *control, *address, *data, *query_write;
    const struct signal *takes_word, *position, *input_half, *output_half, *ready, *overrun, *full;
    const struct signal *searching, *micro_address, *instruction;
    const struct signal *db_side, *query_side, *comparison;
    const struct signal *db_cell, *db_word, *query_address, *query_word;
    const struct signal *judged, *accepted, *fs1_judged, *fs1_accepted, *fs1_address;

    const struct clause_file *file;
    uint32_t mode; /* 0 after a reset */
    bool was_overrun, was_full;
    uint32_t query[CLARE_QUERY_WORDS];
    uint32_t record[CLARE_RECORD_WORDS], clause_in_half[2];
    uint32_t operation_cycle; /* of the last microinstruction; 0 if that ended its operation */
};

static struct event *add(struct clare_events *events, enum log_channel channel, const char *text)
{
    return event_log_add(events->decoder->log, events->decoder->edge_ns, channel, "%s", text);
}

static struct event *add_for_clause(struct clare_events *events, enum log_channel channel,
                                    uint32_t clause, const char *text)
{
    return event_log_add(events->decoder->log, events->decoder->edge_ns, channel,
                         "clause %" PRIu32 "%s", clause + 1, text);
}

static uint32_t clause_in_hand(const struct clare_events *events)
{
    return events->clause_in_half[signal_value(events->output_half)];
}

static void write_word(struct clare_events *events, const char *before, uint32_t word,
                       text_buffer *text)
{
    text_append_string(text, before);
    name_clare_word(&events->legend, word, text);
}

static void note_rise(struct clare_events *events, const struct signal *signal, bool *was_high,
                      const char *text)
{
    bool is_high = signal_value(signal) && signal_value(events->searching);
    if (is_high && !*was_high) {
        add(events, LOG_MODE, text);
    }
    *was_high = is_high;
}

static void watch_window(struct clare_events *events)
{
    uint32_t mode = signal_value(events->control);
    struct event *event = mode != events->mode ? add(events, LOG_MODE, "") : NULL;
    if (event) {
        name_clare_mode(mode, &event->text);
    }
    events->mode = mode;
    note_rise(events, events->overrun, &events->was_overrun,
              "FS2 is overrun: a word came with both halves of the Double Buffer full");
    note_rise(events, events->full, &events->was_full, "FS2 stops: the Result Memory is full");

    if (!signal_value(events->query_write)) {
        return;
    }
    uint32_t last = signal_value(events->address) % CLARE_QUERY_WORDS;
    events->query[last] = signal_value(events->data);
    event = pif_tag(events->query[last]) == CLARE_TAG_END
                ? add(events, LOG_QUERY, "the Query Memory holds")
                : NULL;
    for (uint32_t i = 0; event && i <= last; i++) {
        write_word(events, i == 0 ? " " : ", ", events->query[i], &event->text);
    }
}

static void write_clause_taken(struct clare_events *events, uint32_t number, text_buffer *text)
{
    const struct predicate *predicate = events->file->predicate;
    if (number >= predicate->clauses.count) {
        return;
    }
    const struct clause *source = &predicate->clauses.items[number];
    text_format(text, " (%s:%" PRIu32 ") is in the Double Buffer: ", source->file, source->line);
    if (events->frames) {
        fs2_frames_write_clause(events->frames, signal_value(events->input_half), text);
        return;
    }
    cell_vector clause = {0};
    pif_decode_clause(events->legend.symbols, clause_head(source->term)->symbol, events->record,
                      &clause);
    write_excerpt(events->decoder->writer, clause.items, clause.count, text);
    VECTOR_FREE(clause);
}

static void watch_buffer(struct clare_events *events)
{
    if (!signal_value(events->takes_word)) {
        return;
    }
    uint32_t position = signal_value(events->position);
    events->record[position] = signal_value(events->data);
    if (position + 1 == pif_record_words(events->record[0])) {
        uint32_t number = pif_content(events->record[0]);
        events->clause_in_half[signal_value(events->input_half)] = number;
        struct event *event = add_for_clause(events, LOG_CLAUSE, number, "");
        if (event) {
            write_clause_taken(events, number, &event->text);
        }
    }
}

static void write_microinstruction(struct clare_events *events, uint64_t instruction,
                                   uint32_t cycle, text_buffer *text)
{
    const struct microprogram *program = events->legend.program;
    uint32_t address = signal_value(events->micro_address);
    text_format(text, "  %03" PRIx32 " ", address);
    size_t label_end = text->count + LABEL_COLUMNS;
    microprogram_name_address(program, address, text);
    do {
        text_append_string(text, " ");
    } while (text->count < label_end);
    text_append_string(text, address < program->count ? program->texts[address] : "");
    if (cycle > 1 || events->operation_cycle > 0) {
        text_format(text, " (cycle %" PRIu32 ")", cycle);
    }
    bool compares = bits_get(instruction, BITS(COMPARE, STEP));
    if (compares || bits_get(instruction, BITS(LOOK, COMPARE))) {
        write_word(events, "  ; ", signal_value(events->db_side), text);
        write_word(events, " against ", signal_value(events->query_side), text);
    }
    if (compares) {
        text_append_string(text, signal_bits(events->comparison, 0, 1) ? ": hit" : ": no hit");
    }
}

static void note_binding(struct clare_events *events, bool is_of_query, uint32_t variable,
                         uint32_t word, const char *memory)
{
    struct event *event = add_for_clause(events, LOG_BINDING, clause_in_hand(events), "");
    if (event) {
        uint32_t tag = CLARE_TAG_VARIABLE | (is_of_query ? CLARE_TAG_OF_QUERY : 0);
        write_word(events, ": ", pif_word(tag, variable), &event->text);
        write_word(events, " = ", word, &event->text);
        text_format(&event->text, ", in the %s Memory", memory);
    }
}

static void watch_stores(struct clare_events *events, uint64_t instruction)
{
    if (bits_get(instruction, BITS(WRITE_DB, WRITE_QUERY))) {
        uint32_t cell = signal_value(events->db_cell);
        note_binding(events, cell >= CLARE_VARIABLES, cell % CLARE_VARIABLES,
                     signal_value(events->db_word), "DB");
    }
    uint32_t address = signal_value(events->query_address);
    if (bits_get(instruction, BITS(WRITE_QUERY, LOOK)) && address >= CLARE_QUERY_CELLS) {
        note_binding(events, true, address - CLARE_QUERY_CELLS, signal_value(events->query_word),
                     "Query");
    }
}

/* What FS2 runs with no clause in hand is its polling loop, which is left out. */
static void watch_microcode(struct clare_events *events)
{
    if (!signal_value(events->searching) || !signal_value(events->ready)) {
        return;
    }
    uint64_t instruction = signal_bits(events->instruction, 0, 64);
    uint32_t cycle = events->operation_cycle + 1;
    events->operation_cycle = bits_get(instruction, BITS(CONTINUES, SPARE)) ? cycle : 0;
    struct event *event = add_for_clause(events, LOG_MICRO, clause_in_hand(events), "");
    if (event) {
        write_microinstruction(events, instruction, cycle, &event->text);
    }
    watch_stores(events, instruction);
    if (signal_value(events->judged)) {
        add_for_clause(events, LOG_VERDICT, clause_in_hand(events),
                       signal_value(events->accepted) ? ": FS2 accepts" : ": FS2 rejects");
    }
}

/* FS1 knows a clause only by its record's address. */
static void watch_fs1(struct clare_events *events)
{
    uint32_t address = signal_value(events->fs1_address);
    if (events->mode == CLARE_MODE_SEARCH && signal_value(events->fs1_judged) &&
        address < events->file->words.count) {
        add_for_clause(events, LOG_VERDICT, pif_content(events->file->words.items[address]),
                       signal_value(events->fs1_accepted) ? ": FS1 accepts" : ": FS1 rejects");
    }
}

static bool wants(void *context, uint64_t time_ns)
{
    const struct decoder *decoder = ((const struct clare_events *)context)->decoder;
    return !event_log_has_ended(decoder->log, time_ns);
}

static void look(void *context, uint64_t time_ns)
{
    struct clare_events *events = context;
    if (decoder_sees_edge(events->decoder, time_ns)) {
        if (events->frames) {
            fs2_frames_look(events->frames);
        }
        watch_window(events);
        watch_microcode(events);
        watch_buffer(events);
        watch_fs1(events);
        event_log_release(events->decoder->log, events->decoder->edge_ns + 1);
    }
}

static void note_selection(struct clare_events *events, const struct selection_start *selection,
                           uint64_t time_ns)
{
    events->file = selection->file;
    if (events->frames) {
        fs2_frames_select(events->frames, selection);
        return;
    }
    struct event_log *log = events->decoder->log;
    struct event *event =
        event_log_add(log, time_ns, LOG_QUERY, "select, in mode %s: ", selection->mode);
    if (event) {
        write_excerpt(events->decoder->writer, selection->goal, selection->goal->size,
                      &event->text);
    }
    event_log_release(log, time_ns + 1);
}

void clare_events_select(struct clare_events *events, const struct selection_start *selection,
                         uint64_t time_ns)
{
    for (; events; events = events->next) {
        note_selection(events, selection, time_ns);
    }
}

static struct clare_events *new_events(struct decoder *decoder, struct legend legend)
{
    decoder_begin(decoder);
    struct signals *signals = decoder->signals;
    struct clare_events *events = allocate(1, sizeof *events);
    *events = (struct clare_events){
        .decoder = decoder,
        .legend = legend,
        .control = signals_find(signals, TOP "control_register"),
        .address = signals_find(signals, TOP "address_i"),
        .data = signals_find(signals, TOP "data_i"),
        .query_write = signals_find(signals, TOP "query_write"),
        .takes_word = signals_find(signals, TOP "takes_word"),
        .position = signals_find(signals, TOP "position"),
        .input_half = signals_find(signals, TOP "input_half"),
        .output_half = signals_find(signals, TOP "output_half"),
        .ready = signals_find(signals, TOP "ready"),
        .overrun = signals_find(signals, TOP "overrun"),
        .full = signals_find(signals, TOP "full"),
        .searching = signals_find(signals, TOP "searching"),
        .micro_address = signals_find(signals, TOP "micro_address_o"),
        .instruction = signals_find(signals, TOP "instruction"),
        .db_side = signals_find(signals, TUE "db_data"),
        .query_side = signals_find(signals, TUE "q_data"),
        .comparison = signals_find(signals, TUE "comparison_o"),
        .db_cell = signals_find(signals, TUE "db_memory.write_cell"),
        .db_word = signals_find(signals, TUE "db_memory.write_data"),
        .query_address = signals_find(signals, TUE "query_memory.write_address"),
        .query_word = signals_find(signals, TUE "query_memory.write_data"),
        .judged = signals_find(signals, TOP "fs2_judged"),
        .accepted = signals_find(signals, TOP "fs2_accepted"),
        .fs1_judged = signals_find(signals, TOP "fs1_judged"),
        .fs1_accepted = signals_find(signals, TOP "fs1_accepted"),
        .fs1_address = signals_find(signals, TOP "fs1.clause_address_q"),
    };
    if (decoder->replay) {
        events->frames = fs2_frames_new(decoder, legend);
        events->legend.variables = fs2_frames_names(events->frames);
    }
    decoder_end(decoder);
    waveform_observe(decoder->waveform, (struct observer){events, wants, look});
    return events;
}

struct clare_events *clare_events_new(struct decoder *decoder, struct legend legend)
{
    struct clare_events *first = NULL;
    for (struct clare_events **last = &first; decoder; decoder = decoder->next) {
        *last = new_events(decoder, legend);
        last = &(*last)->next;
    }
    return first;
}

void clare_events_free(struct clare_events *events)
{
    for (struct clare_events *next; events; events = next) {
        next = events->next;
        if (events->frames) {
            fs2_frames_free(events->frames);
        }
        free(events);
    }
}
