#include "sim/ue/replay/element.h"

#include <inttypes.h>

#include "sim/ue/legend.h"
#include "sim/ue/replay/wire.h"

/* As unification_element's state_e. */
enum {
    COMPARE,
    EXTRACT,
    EMIT,
};

void element_view_open(struct element_view *element, struct signals *signals, uint32_t number)
{
    char *scope = text_from(TOP "unification.pool[%" PRIu32 "].element.", number);
    *element = (struct element_view){
        .in = find_stream(signals, scope, "in_valid_i", "in_ready_o", "in_i"),
        .out = find_stream(signals, scope, "queues.in_valid_i", "queues.in_ready_o", "queues.in_i"),
        .state = signals_find(signals, "%sstate_q", scope),
        .agrees = signals_find(signals, "%sequality_checker.agree_o", scope),
        .differs = signals_find(signals, "%sequality_checker.differ_o", scope),
        .equal = signals_find(signals, "%sequality_checker.equal_o", scope),
        .clash = signals_find(signals, "%sdisagreement_extractor.clash_o", scope),
        .variable = signals_find(signals, "%sdisagreement_extractor.variable_o", scope),
        .term_valid = signals_find(signals, "%sdisagreement_extractor.term_valid_o", scope),
        .term = signals_find(signals, "%sdisagreement_extractor.term_o", scope),
        .occurs = signals_find(signals, "%soccurrence_checker.occurs_o", scope),
        .binds = signals_find(signals, "%sbinds_o", scope),
        .decides = signals_find(signals, "%sunifier_synthesiser.start_i", scope),
    };
    snprintf(element->scope, sizeof element->scope, "element%" PRIu32 ".", number);
    free(scope);
}

void element_view_close(struct element_view *element)
{
    VECTOR_FREE(element->visit.keys[LEFT]);
    VECTOR_FREE(element->visit.keys[RIGHT]);
    VECTOR_FREE(element->visit.term);
    element->visit = (struct visit){0};
}

static uint32_t verdict_reached(const struct element_view *element)
{
    return signal_value(element->equal)    ? UE_VERDICT_UNIFIED
           : signal_value(element->clash)  ? UE_VERDICT_CLASH
           : signal_value(element->occurs) ? UE_VERDICT_OCCURS
           : signal_value(element->binds)  ? UE_VERDICT_OPEN
                                           : UE_VERDICT_OVERFLOW;
}

void element_view_follow(struct element_view *element, const struct pair_numbers *pairs)
{
    struct visit *visit = &element->visit;
    visit->has_left |= visit->is_decided && signal_value(element->state) == COMPARE;
    if ((visit->pair == 0 || visit->has_left) && offers(element->in, UNIFIER)) {
        uint32_t head = lane_word(element->in.words, UNIFIER);
        element_view_close(element);
        visit->pair = pair_of_head(pairs, head);
        visit->verdict = word_value(head) >> UE_VERDICT_SHIFT;
        visit->is_open = visit->verdict == UE_VERDICT_OPEN;
    }
    if (visit->pair == 0 || visit->has_left) {
        return;
    }
    for (uint32_t side = 0; side < SIDES; side++) {
        uint32_t word = lane_word(element->in.words, side);
        if (moves(element->in, side) && word_is_symbol(word)) {
            VECTOR_PUSH(visit->keys[side], word);
        }
        if (signal_value(element->differs)) {
            visit->differs = true;
            visit->disagreement[side] = word;
        }
    }
    if (signal_value(element->term_valid)) {
        visit->variable = word_variable(signal_value(element->variable));
        VECTOR_PUSH(visit->term, signal_value(element->term));
    }
    if (signal_value(element->decides)) {
        visit->is_decided = true;
        visit->verdict = visit->is_open ? verdict_reached(element) : visit->verdict;
    }
}

void show_pair_number(struct replay *replay, uint64_t pair)
{
    static const char *const colours[] = {"colour0", "colour1", "colour2", "colour3", "colour4"};
    text_format(replay_text(replay, "pair"), "pair %" PRIu64, pair);
    replay_set_state(replay, "pair", colours[pair % COUNT_OF(colours)]);
}

static void write_outcome(const struct visit *visit, const struct decoder *decoder,
                          const struct legend *legend, text_buffer *text)
{
    if (!visit->is_open) {
        text_format(text, "passed on: %s", verdict_name(visit->verdict));
    } else if (visit->verdict == UE_VERDICT_OPEN) {
        name_engine_word(legend, visit->variable, true, text);
        text_append_string(text, " = ");
        name_engine_terms(legend, decoder->writer, visit->term.items, visit->term.count, text);
    } else {
        text_append_string(text, verdict_name(visit->verdict));
    }
}

static void show_visit(const struct visit *visit, const struct decoder *decoder,
                       const struct legend *legend)
{
    struct replay *replay = decoder->replay;
    show_pair_number(replay, visit->pair);
    replay_set_state(replay, "card", visit->has_left ? "past" : "lit");
    for (uint32_t side = 0; side < SIDES; side++) {
        name_engine_terms(legend, decoder->writer, visit->keys[side].items, visit->keys[side].count,
                          replay_text(replay, side == LEFT ? "left" : "right"));
    }
    if (visit->differs) {
        text_buffer *text = replay_text(replay, "disagreement");
        name_engine_word(legend, visit->disagreement[LEFT], true, text);
        text_append_string(text, " vs ");
        name_engine_word(legend, visit->disagreement[RIGHT], true, text);
    }
    if (visit->is_decided) {
        write_outcome(visit, decoder, legend, replay_text(replay, "outcome"));
        replay_set_state(replay, "outcome",
                         visit->is_open ? verdict_name(visit->verdict) : "passed");
    }
    if (visit->is_decided && visit->verdict == UE_VERDICT_OPEN) {
        write_outcome(visit, decoder, legend, replay_text(replay, "binding"));
    }
}

static void show_datapath(const struct element_view *element, struct replay *replay,
                          const struct legend *legend)
{
    static const char *const inputs[LANES] = {"left_in", "right_in", "unifier_in"};
    static const char *const outputs[LANES] = {"left_out", "right_out", "unifier_out"};
    for (uint32_t lane = 0; lane < LANES; lane++) {
        show_wire(replay, inputs[lane], legend, "paired", element->in, lane);
        show_wire(replay, outputs[lane], legend, "paired", element->out, lane);
    }
    if (signal_value(element->agrees)) {
        name_engine_word(legend, lane_word(element->in.words, LEFT), true,
                         replay_text(replay, "equality"));
    }
    if (signal_value(element->term_valid)) {
        name_engine_word(legend, signal_value(element->term), true, replay_text(replay, "term"));
    }
    uint32_t state = signal_value(element->state);
    replay_light(replay, "equality", state == COMPARE && element->visit.is_open);
    replay_light(replay, "extraction", signal_value(element->differs) || state == EXTRACT);
    replay_light(replay, "term", signal_value(element->term_valid));
    replay_light(replay, "binds", signal_value(element->binds));
    replay_light(replay, "left_rest", state == EMIT && moves(element->in, LEFT));
    replay_light(replay, "right_rest", state == EMIT && moves(element->in, RIGHT));
    replay_light(replay, "application", moves(element->out, LEFT) || moves(element->out, RIGHT));
    replay_light(replay, "synthesis", moves(element->out, UNIFIER));
}

void element_view_show(const struct element_view *element, const struct decoder *decoder,
                       const struct legend *legend)
{
    replay_set_scope(decoder->replay, element->scope);
    if (element->visit.pair != 0) {
        show_visit(&element->visit, decoder, legend);
    }
    if (element->visit.pair != 0 && !element->visit.has_left) {
        show_datapath(element, decoder->replay, legend);
    }
    replay_set_scope(decoder->replay, "");
}
