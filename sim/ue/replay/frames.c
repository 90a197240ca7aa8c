#include "sim/ue/replay/frames.h"

#include <inttypes.h>

#include "sim/ue/legend.h"
#include "sim/ue/replay/element.h"
#include "sim/ue/replay/stacks.h"
#include "sim/ue/replay/wire.h"

/* The wires that carry no pair. */
static const struct plain_wire {
    const char *name, *kind, *scope, *valid, *ready, *words;
} plain_wires[] = {
    {"tuples", "word", TOP "preprocess.", "in_valid_i", "in_ready_o", "in_i"},
    {"records", "trie", TOP "preprocess.", "out_valid_o", "out_ready_i", "out_o"},
    {"merged", "trie", TOP "run_merger.", "out_valid_o", "out_ready_i", "out_o"},
    {"runs", "trie", TOP "packer.", "in_valid_i", "in_ready_o", "in_i"},
};

/* The counters' inputs say which units moved a word, by the lowest bit or by one for each element.
 */
static const struct unit {
    const char *name, *signal;
    uint32_t busy_bits;
} units[] = {
    {"preprocess", "preprocess_i", 1},           {"sort", "sort_i", 1},
    {"pair_generation", "pair_generation_i", 1}, {"unification", "element_busy_i", UE_ELEMENTS},
    {"postprocess", "postprocess_i", 1},
};

struct ue_frames {
    const struct decoder *decoder;
    struct legend legend;
    const struct pair_numbers *pairs;
    const struct signal *busy, *start, *idle, *job, *sorts_right, *settles, *verdict;
    const struct signal *activity[COUNT_OF(units)];
    struct stream plain[COUNT_OF(plain_wires)], runs[SIDES], records, keys, unifiers, results;
    struct stacks *stacks;
    struct element_view elements[UE_ELEMENTS];
    uint32_t element_count, focus;

    uint64_t jobs;
    uint64_t records_ended[SIDES], keys_ended[SIDES]; /* so the next of each is of that pair + 1 */
    struct arrival {
        uint64_t pair; /* 0 before a job's first */
        word_list unifier;
        bool is_settled;
        uint32_t verdict;
    } arrival; /* the last pair to reach the postprocess unit */
};

static const unsigned char machine[] = {
#include "generated/traces/replay/ue.html.inc"
    0};
static const unsigned char five_units[] = {
#include "generated/docs/images/five-units.svg.inc"
    0};
static const unsigned char pair_generation[] = {
#include "generated/docs/images/pair-generation.svg.inc"
    0};
static const unsigned char element[] = {
#include "generated/docs/images/element.svg.inc"
    0};

static const struct page_part parts[] = {{"machine", machine},
                                         {"five-units.svg", five_units},
                                         {"pair-generation.svg", pair_generation},
                                         {"element.svg", element},
                                         {0}};

struct ue_frames *ue_frames_new(const struct decoder *decoder, struct legend legend,
                                const struct pair_numbers *pairs, uint32_t elements)
{
    struct signals *signals = decoder->signals;
    struct ue_frames *frames = allocate(1, sizeof *frames);
    *frames = (struct ue_frames){
        .decoder = decoder,
        .legend = legend,
        .pairs = pairs,
        .busy = signals_find(signals, TOP "busy_o"),
        .start = signals_find(signals, TOP "registers.start_o"),
        .idle = signals_find(signals, TOP "registers.idle_o"),
        .job = signals_find(signals, TOP "registers.job_o"),
        .sorts_right = signals_find(signals, TOP "sorts_right"),
        .settles = signals_find(signals, POSTPROCESS "settles_o"),
        .verdict = signals_find(signals, POSTPROCESS "verdict_o"),
        .runs = {find_stream(signals, TOP "pair_generation.left_", "valid_i", "ready_o", "i"),
                 find_stream(signals, TOP "pair_generation.right_", "valid_i", "ready_o", "i")},
        .records = find_stream(signals, POSTPROCESS "pair_", "valid_i", "ready_o", "i"),
        .keys = find_stream(signals, POSTPROCESS "keys_", "valid_o", "ready_i", "o"),
        .unifiers = find_stream(signals, POSTPROCESS "unifier_", "valid_i", "ready_o", "i"),
        .results = find_stream(signals, POSTPROCESS, "result_valid_o", "result_ready_i", "out_o"),
        .stacks = stacks_new(decoder, legend),
        .element_count = elements,
    };
    for (size_t i = 0; i < COUNT_OF(plain_wires); i++) {
        const struct plain_wire *wire = &plain_wires[i];
        frames->plain[i] = find_stream(signals, wire->scope, wire->valid, wire->ready, wire->words);
    }
    for (size_t i = 0; i < COUNT_OF(units); i++) {
        frames->activity[i] = signals_find(signals, TOP "monitor.%s", units[i].signal);
    }
    for (uint32_t n = 0; n < elements; n++) {
        element_view_open(&frames->elements[n], signals, n);
    }
    replay_set_layout(decoder->replay, (struct replay_layout){parts, decoder->clock_ns, elements,
                                                              "this engine never had a job"});
    return frames;
}

static void forget_pairs(struct ue_frames *frames)
{
    for (uint32_t n = 0; n < frames->element_count; n++) {
        element_view_close(&frames->elements[n]);
    }
    VECTOR_FREE(frames->arrival.unifier);
    frames->arrival = (struct arrival){0};
}

void ue_frames_free(struct ue_frames *frames)
{
    forget_pairs(frames);
    stacks_free(frames->stacks);
    free(frames);
}

void ue_frames_expect_job(struct ue_frames *frames, const struct ue_job *job)
{
    forget_pairs(frames);
    stacks_begin_job(frames->stacks, job->task, frames->pairs->dispatched);
    for (uint32_t side = 0; side < SIDES; side++) {
        frames->records_ended[side] = frames->keys_ended[side] = frames->pairs->dispatched;
    }
}

const struct variable_names *ue_frames_pair_names(const struct ue_frames *frames, uint64_t pair)
{
    return stacks_pair_names(frames->stacks, pair);
}

/* Lasts until the next call. */
static const struct legend *legend_of(struct ue_frames *frames, uint64_t pair)
{
    frames->legend.variables = ue_frames_pair_names(frames, pair);
    return &frames->legend;
}

static void follow_arrival(struct ue_frames *frames)
{
    struct arrival *arrival = &frames->arrival;
    uint32_t word = lane_word(frames->unifiers.words, 0);
    if (offers(frames->unifiers, 0) && word_is_mark(word, UE_MARK_HEAD)) {
        arrival->pair = pair_of_head(frames->pairs, word);
        arrival->unifier.count = 0;
        arrival->is_settled = false;
    } else if (moves(frames->unifiers, 0)) {
        VECTOR_PUSH(arrival->unifier, word);
    }
    if (signal_value(frames->settles)) {
        arrival->is_settled = true;
        arrival->verdict = signal_value(frames->verdict);
    }
}

static void show_arrival(struct ue_frames *frames)
{
    struct replay *replay = frames->decoder->replay;
    const struct arrival *arrival = &frames->arrival;
    const struct legend *legend = legend_of(frames, arrival->pair);
    show_wire(replay, "unifiers", legend, "paired", frames->unifiers, 0);
    replay_set_scope(replay, "verdict.");
    show_pair_number(replay, arrival->pair);
    replay_set_state(replay, "card", offers(frames->unifiers, 0) ? "lit" : "past");
    if (arrival->is_settled) {
        text_append_string(replay_text(replay, "outcome"), verdict_name(arrival->verdict));
        replay_set_state(replay, "outcome", verdict_name(arrival->verdict));
    }
    if (arrival->is_settled && arrival->verdict == UE_VERDICT_UNIFIED) {
        name_engine_unifier(legend, frames->decoder->writer, arrival->unifier.items,
                            arrival->unifier.count, replay_text(replay, "unifier"));
    }
    replay_set_scope(replay, "");
}

/* The drawing of an element follows the oldest pair that is still to be settled. */
static void show_elements(struct ue_frames *frames)
{
    uint64_t best = UINT64_MAX;
    for (uint32_t n = 0; n < frames->element_count; n++) {
        const struct visit *visit = &frames->elements[n].visit;
        element_view_show(&frames->elements[n], frames->decoder, legend_of(frames, visit->pair));
        if (visit->is_open && !visit->has_left && visit->pair <= best &&
            (!visit->is_decided || signal_value(frames->elements[n].decides) ||
             n == frames->focus)) {
            best = visit->pair;
            frames->focus = n;
        }
    }
}

static void show_join(struct ue_frames *frames)
{
    static const char *const records[SIDES] = {"left_of_pair", "right_of_pair"};
    static const char *const keys[SIDES] = {"left_key", "right_key"};
    struct replay *replay = frames->decoder->replay;
    bool is_direct = signal_value(frames->job) == UE_JOB_SORT_JOIN;
    const struct legend *plain = &frames->legend;
    show_wire(replay, is_direct ? "direct" : "left_run", plain, "trie", frames->runs[LEFT], 0);
    show_wire(replay, "left_walk", plain, "trie", frames->runs[LEFT], 0);
    show_wire(replay, "right_run", plain, "trie", frames->runs[RIGHT], 0);
    for (uint32_t side = 0; side < SIDES; side++) {
        show_wire(replay, records[side], legend_of(frames, frames->records_ended[side] + 1),
                  "record", frames->records, side);
        show_wire(replay, keys[side], legend_of(frames, frames->keys_ended[side] + 1), "paired",
                  frames->keys, side);
    }
    show_wire(replay, "results", legend_of(frames, frames->pairs->outgoing), "paired",
              frames->results, 0);
    stacks_show(frames->stacks);
    show_elements(frames);
    if (frames->arrival.pair != 0) {
        show_arrival(frames);
    }
}

static void show_frame(struct ue_frames *frames, bool is_running, bool is_joining)
{
    struct replay *replay = frames->decoder->replay;
    text_format(replay_text(replay, "job"), "job %" PRIu64 ": %s%s", frames->jobs,
                job_name(signal_value(frames->job)),
                signal_value(frames->sorts_right)
                    ? "; the right run comes from a second sorter, which is not drawn"
                    : "");
    for (size_t i = 0; is_running && i < COUNT_OF(plain_wires); i++) {
        show_wire(replay, plain_wires[i].name, &frames->legend, plain_wires[i].kind,
                  frames->plain[i], 0);
    }
    for (size_t i = 0; is_running && i < COUNT_OF(units); i++) {
        replay_light(replay, units[i].name,
                     signal_bits(frames->activity[i], 0, units[i].busy_bits));
    }
    if (is_joining) {
        show_join(frames);
    }
    text_format(replay_text(replay, "focus"), "%" PRIu32, frames->focus);
    replay_end_frame(replay);
}

static void count_ends(struct ue_frames *frames)
{
    for (uint32_t side = 0; side < SIDES; side++) {
        frames->records_ended[side] +=
            moves(frames->records, side) && ends_record(lane_record(frames->records.words, side));
        frames->keys_ended[side] += moves(frames->keys, side) &&
                                    word_is_mark(lane_word(frames->keys.words, side), UE_MARK_END);
    }
}

void ue_frames_look(struct ue_frames *frames)
{
    uint32_t job = signal_value(frames->job);
    bool is_running = !signal_value(frames->idle);
    bool is_joining = is_running && (job == UE_JOB_JOIN || job == UE_JOB_SORT_JOIN);
    frames->jobs += signal_value(frames->start);
    if (is_joining) {
        for (uint32_t n = 0; n < frames->element_count; n++) {
            element_view_follow(&frames->elements[n], frames->pairs);
        }
        follow_arrival(frames);
    }
    if (signal_value(frames->busy) &&
        replay_begin_frame(frames->decoder->replay, frames->decoder->edge_ns)) {
        show_frame(frames, is_running, is_joining);
    }
    if (is_joining) {
        stacks_follow(frames->stacks);
        count_ends(frames);
    }
}
