/* A line has the time at which its event starts, and is finished when the words that it names have
 * gone by. */
#include "sim/ue/events.h"

#include <inttypes.h>

#include "models/support/figures.h"
#include "sim/kernel/kernel.h"
#include "sim/ue/replay/frames.h"

#define ELEMENT TOP "unification.pool[%" PRIu32 "].element."

/* A line that waits for a string on each of two lanes. */
struct two_strings {
    struct event *event; /* NULL if it waits for none */
    uint64_t pair;
    word_list words[SIDES];
    bool has_ended[SIDES];
};

struct element {
    const struct signal *decides, *is_open, *verdict, *variable, *term_valid, *term, *in;
    struct stream out;
    word_list term_words;
    struct two_strings rest;
};

struct ue_events {
    struct decoder *decoder;
    struct ue_events *next;   /* for the decoder's next */
    struct ue_frames *frames; /* if it is a replay's */
    struct legend legend;
    char engine[FIGURE_SIZE]; /* starts each line */
    const struct signal *start, *idle, *job, *ends_job, *dispatch, *free_slot, *verdict, *settles;
    const struct signal *result_slot, *finishes;
    struct stream out, reports, pairs, unifiers, drafts, results;
    struct element elements[UE_ELEMENTS];

    uint64_t jobs, pairs_before_job;
    struct pair_numbers numbers;
    struct two_strings pair;
    word_list unifier, result_words;
    struct event *result;
    uint64_t result_pair;
    bool outgoing_is_last;
    uint32_t unfinished; /* lines */
};

/* Its variables are in what is written next. */
static void choose_pair(struct ue_events *events, uint64_t pair)
{
    events->legend.variables = events->frames ? ue_frames_pair_names(events->frames, pair) : NULL;
}

static struct event *add_for_pair(struct ue_events *events, enum log_channel channel, uint64_t pair)
{
    choose_pair(events, pair);
    return event_log_add(events->decoder->log, events->decoder->edge_ns, channel, "%spair %" PRIu64,
                         events->engine, pair);
}

static struct event *leave_unfinished(struct ue_events *events, struct event *event)
{
    if (event) {
        event->is_unfinished = true;
        events->unfinished++;
    }
    return event;
}

static void finish(struct ue_events *events, struct event **event)
{
    (*event)->is_unfinished = false;
    *event = NULL;
    events->unfinished--;
}

static void await_strings(struct ue_events *events, struct two_strings *strings, uint64_t pair,
                          struct event *event)
{
    strings->pair = pair;
    strings->event = leave_unfinished(events, event);
    for (int side = 0; side < SIDES; side++) {
        strings->words[side].count = 0;
        strings->has_ended[side] = false;
    }
}

static void write_word(struct ue_events *events, uint32_t word, text_buffer *text)
{
    name_engine_word(&events->legend, word, true, text);
}

/* Writes the terms from `*at` up to the next id or mark, after `before` if there are any. */
static void write_terms(struct ue_events *events, const char *before, const word_list *words,
                        size_t *at, text_buffer *text)
{
    size_t first = *at;
    while (*at < words->count && word_is_symbol(words->items[*at])) {
        ++*at;
    }
    if (*at > first) {
        text_append_string(text, before);
        name_engine_terms(&events->legend, events->decoder->writer, words->items + first,
                          *at - first, text);
    }
}

static void watch_job(struct ue_events *events)
{
    struct event_log *log = events->decoder->log;
    uint64_t edge_ns = events->decoder->edge_ns;
    if (signal_value(events->start)) {
        events->pairs_before_job = events->numbers.dispatched;
        event_log_add(log, edge_ns, LOG_JOB, "%sjob %" PRIu64 " starts: %s", events->engine,
                      ++events->jobs, job_name(signal_value(events->job)));
    }
    if (signal_value(events->idle)) {
        return;
    }
    uint32_t report = signal_value(events->reports.words);
    if (moves(events->reports, 0) &&
        (word_is_mark(report, UE_MARK_REJECT) || word_is_mark(report, UE_MARK_RIGHT_REJECT))) {
        event_log_add(log, edge_ns, LOG_JOB,
                      "%stuple #%" PRIu32 " is too large, and goes to the control processor",
                      events->engine, word_value(report));
    }
    if (moves(events->out, 0) && signal_value(events->ends_job)) {
        uint64_t pairs = events->numbers.dispatched - events->pairs_before_job;
        event_log_add(log, edge_ns, LOG_JOB, "%sjob %" PRIu64 " ends%s%s", events->engine,
                      events->jobs, pairs ? " after " : "",
                      pairs ? figure_of(pairs, "pair").text : "");
    }
}

/* A record is its key, its id and its other attributes. */
static void write_record(struct ue_events *events, const word_list *record, text_buffer *text)
{
    size_t id = 0;
    while (id < record->count && !word_is_tuple(record->items[id])) {
        id++;
    }
    if (id < record->count) {
        write_word(events, record->items[id], text);
    }
    write_terms(events, " key ", record, &(size_t){0}, text);
    write_terms(events, " with ", record, &(size_t){id + 1}, text);
}

static void watch_pairs(struct ue_events *events)
{
    struct two_strings *pair = &events->pair;
    for (uint32_t side = 0; pair->event && side < SIDES; side++) {
        if (moves(events->pairs, side)) {
            uint64_t record = lane_record(events->pairs.words, side);
            VECTOR_PUSH(pair->words[side], (uint32_t)record);
            pair->has_ended[side] = ends_record(record);
        }
    }
    if (pair->event && pair->has_ended[LEFT] && pair->has_ended[RIGHT]) {
        choose_pair(events, pair->pair);
        for (int side = 0; side < SIDES; side++) {
            text_append_string(&pair->event->text, side == LEFT ? ": left " : "; right ");
            write_record(events, &pair->words[side], &pair->event->text);
        }
        finish(events, &pair->event);
    }
    if (signal_value(events->dispatch)) {
        uint32_t slot = signal_value(events->free_slot);
        events->numbers.in_slot[slot] = ++events->numbers.dispatched;
        struct event *event = add_for_pair(events, LOG_PAIR, events->numbers.dispatched);
        if (event) {
            text_format(&event->text, " takes slot %" PRIu32, slot);
        }
        await_strings(events, pair, events->numbers.dispatched, event);
    }
}

static void write_round(struct ue_events *events, struct element *element, uint32_t verdict,
                        text_buffer *text)
{
    uint32_t variable = word_variable(signal_value(element->variable));
    if (verdict == UE_VERDICT_OPEN) {
        write_word(events, variable, text);
        write_terms(events, " = ", &element->term_words, &(size_t){0}, text);
    } else if (verdict == UE_VERDICT_CLASH) {
        write_word(events, lane_word(element->in, LEFT), text);
        text_append_string(text, " clashes with ");
        write_word(events, lane_word(element->in, RIGHT), text);
    } else if (verdict == UE_VERDICT_OCCURS) {
        write_word(events, variable, text);
        text_append_string(text, " occurs in the term opposite");
    } else {
        text_append_string(text, verdict == UE_VERDICT_UNIFIED ? "nothing differs"
                                                               : "a string was cut short");
    }
}

static void watch_rest(struct ue_events *events, struct element *element)
{
    struct two_strings *rest = &element->rest;
    for (uint32_t side = 0; side < SIDES; side++) {
        if (moves(element->out, side)) {
            uint32_t word = lane_word(element->out.words, side);
            VECTOR_PUSH(rest->words[side], word);
            rest->has_ended[side] = word_is_mark(word, UE_MARK_END);
        }
    }
    if (rest->has_ended[LEFT] && rest->has_ended[RIGHT]) {
        choose_pair(events, rest->pair);
        write_terms(events, "; passes on ", &rest->words[LEFT], &(size_t){0}, &rest->event->text);
        write_terms(events, " against ", &rest->words[RIGHT], &(size_t){0}, &rest->event->text);
        finish(events, &rest->event);
    }
}

static void watch_element(struct ue_events *events, uint32_t number)
{
    struct element *element = &events->elements[number];
    if (element->rest.event) {
        watch_rest(events, element);
    }
    if (signal_value(element->term_valid)) {
        VECTOR_PUSH(element->term_words, signal_value(element->term));
    }
    if (!signal_value(element->decides) || !signal_value(element->is_open)) {
        return;
    }
    uint32_t verdict = signal_value(element->verdict);
    uint64_t pair = pair_of_head(&events->numbers, lane_word(element->in, UNIFIER));
    bool binds = verdict == UE_VERDICT_OPEN;
    struct event *event = add_for_pair(events, binds ? LOG_BINDING : LOG_ELEMENT, pair);
    if (event) {
        text_format(&event->text, " in element %" PRIu32 ": ", number);
        write_round(events, element, verdict, &event->text);
    }
    await_strings(events, &element->rest, pair, binds ? event : NULL);
    element->term_words.count = 0;
}

static void write_verdict(struct ue_events *events, uint32_t verdict, text_buffer *text)
{
    const word_list *unifier = &events->unifier;
    if (verdict != UE_VERDICT_UNIFIED) {
        text_format(text,
                    verdict == UE_VERDICT_OVERFLOW ? " goes to the control processor: %s"
                                                   : " fails: %s",
                    verdict_name(verdict));
        return;
    }
    text_append_string(text, " unifies: ");
    name_engine_unifier(&events->legend, events->decoder->writer, unifier->items + 1,
                        unifier->count - 1, text);
}

static void watch_unifiers(struct ue_events *events)
{
    if (!moves(events->unifiers, 0)) {
        return;
    }
    VECTOR_PUSH(events->unifier, signal_value(events->unifiers.words));
    if (signal_value(events->settles)) {
        uint64_t pair = pair_of_head(&events->numbers, events->unifier.items[0]);
        struct event *event = add_for_pair(events, LOG_VERDICT, pair);
        if (event) {
            write_verdict(events, signal_value(events->verdict), &event->text);
        }
        events->unifier.count = 0;
    }
}

static void write_result(struct ue_events *events, text_buffer *text)
{
    const word_list *words = &events->result_words;
    for (size_t at = 0; at < words->count;) {
        text_format(text, "%s #%" PRIu32, at == 0 ? " gives left" : "; right",
                    word_value(words->items[at]));
        at++;
        write_terms(events, " ", words, &at, text);
    }
}

static void watch_results(struct ue_events *events)
{
    uint32_t word = signal_value(events->results.words);
    if (moves(events->results, 0) && word_is_tuple(word) && !events->result) {
        events->result =
            leave_unfinished(events, add_for_pair(events, LOG_RESULT, events->numbers.outgoing));
        events->result_pair = events->numbers.outgoing;
        events->result_words.count = 0;
    }
    if (moves(events->results, 0) && events->result) {
        VECTOR_PUSH(events->result_words, word);
        if (events->outgoing_is_last) {
            choose_pair(events, events->result_pair);
            write_result(events, &events->result->text);
            finish(events, &events->result);
        }
    }
    if (moves(events->drafts, 0)) {
        events->numbers.outgoing = events->numbers.in_slot[signal_value(events->result_slot)];
        events->outgoing_is_last = signal_value(events->finishes);
    }
}

static bool wants(void *context, uint64_t time_ns)
{
    const struct ue_events *events = context;
    return time_ns % events->decoder->clock_ns == 0 &&
           (events->unfinished > 0 || !event_log_has_ended(events->decoder->log, time_ns));
}

static void look(void *context, uint64_t time_ns)
{
    struct ue_events *events = context;
    if (!decoder_sees_edge(events->decoder, time_ns)) {
        return;
    }
    if (events->frames) {
        ue_frames_look(events->frames);
    }
    watch_job(events);
    if (!signal_value(events->idle)) {
        watch_results(events);
        watch_unifiers(events);
        for (uint32_t n = 0; n < UE_ELEMENTS; n++) {
            watch_element(events, n);
        }
        watch_pairs(events);
    }
    event_log_release(events->decoder->log, kernel_now());
}

static struct element find_element(struct signals *signals, uint32_t n)
{
    return (struct element){
        .decides = signals_find(signals, ELEMENT "emit", n),
        .is_open = signals_find(signals, ELEMENT "is_open", n),
        .verdict = signals_find(signals, ELEMENT "verdict_d", n),
        .variable = signals_find(signals, ELEMENT "variable", n),
        .term_valid = signals_find(signals, ELEMENT "term_valid", n),
        .term = signals_find(signals, ELEMENT "term", n),
        .in = signals_find(signals, ELEMENT "in_i", n),
        .out = {signals_find(signals, ELEMENT "valid", n),
                signals_find(signals, ELEMENT "ready", n),
                signals_find(signals, ELEMENT "words", n)},
    };
}

static struct ue_events *new_events(struct decoder *decoder, struct legend legend, uint32_t engine,
                                    const struct ue_parameters *parameters)
{
    decoder_begin(decoder);
    struct signals *signals = decoder->signals;
    struct ue_events *events = allocate(1, sizeof *events);
    *events = (struct ue_events){
        .decoder = decoder,
        .legend = legend,
        .start = signals_find(signals, TOP "start"),
        .idle = signals_find(signals, TOP "idle"),
        .job = signals_find(signals, TOP "job"),
        .ends_job = signals_find(signals, TOP "is_last_word"),
        .dispatch = signals_find(signals, POSTPROCESS "dispatch_o"),
        .free_slot = signals_find(signals, POSTPROCESS "pair_dispatcher.free_slot"),
        .verdict = signals_find(signals, POSTPROCESS "verdict_o"),
        .settles = signals_find(signals, POSTPROCESS "settles_o"),
        .result_slot = signals_find(signals, POSTPROCESS "result_slot"),
        .finishes = signals_find(signals, POSTPROCESS "finishes"),
        .out = find_stream(signals, TOP, "out_valid_o", "out_ready_i", "out_o"),
        .reports = find_stream(signals, TOP "ports.report_", "valid_i", "ready_o", "i"),
        .pairs = find_stream(signals, POSTPROCESS, "pair_valid_i", "pair_ready_o", "pair_i"),
        .unifiers =
            find_stream(signals, POSTPROCESS, "unifier_valid_i", "unifier_ready_o", "unifier_i"),
        .drafts = find_stream(signals, POSTPROCESS "result_builder.", "draft_valid", "result_ready",
                              "draft"),
        .results = find_stream(signals, POSTPROCESS, "result_valid_o", "result_ready_i", "out_o"),
    };
    for (uint32_t n = 0; n < UE_ELEMENTS; n++) {
        events->elements[n] = find_element(signals, n);
    }
    if (decoder->replay) {
        events->frames = ue_frames_new(decoder, legend, &events->numbers, parameters->elements);
    }
    decoder_end(decoder);
    if (parameters->engines > 1) {
        snprintf(events->engine, sizeof events->engine, "engine %" PRIu32 " ", engine);
    }
    waveform_observe(decoder->waveform, (struct observer){events, wants, look});
    return events;
}

struct ue_events *ue_events_new(struct decoder *decoder, struct legend legend, uint32_t engine,
                                const struct ue_parameters *parameters)
{
    struct ue_events *first = NULL;
    for (struct ue_events **last = &first; decoder; decoder = decoder->next) {
        *last = new_events(decoder, legend, engine, parameters);
        last = &(*last)->next;
    }
    return first;
}

void ue_events_expect_job(struct ue_events *events, const struct ue_job *job)
{
    for (; events; events = events->next) {
        if (events->frames) {
            ue_frames_expect_job(events->frames, job);
        }
    }
}

static void free_events(struct ue_events *events)
{
    if (events->frames) {
        ue_frames_free(events->frames);
    }
    for (int side = 0; side < SIDES; side++) {
        VECTOR_FREE(events->pair.words[side]);
    }
    for (struct element *element = events->elements; element < events->elements + UE_ELEMENTS;
         element++) {
        VECTOR_FREE(element->term_words);
        VECTOR_FREE(element->rest.words[LEFT]);
        VECTOR_FREE(element->rest.words[RIGHT]);
    }
    VECTOR_FREE(events->unifier);
    VECTOR_FREE(events->result_words);
    free(events);
}

void ue_events_free(struct ue_events *events)
{
    for (struct ue_events *next; events; events = next) {
        next = events->next;
        free_events(events);
    }
}
