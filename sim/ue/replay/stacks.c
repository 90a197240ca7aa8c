#include "sim/ue/replay/stacks.h"

#include <inttypes.h>

#include "models/support/figures.h"
#include "sim/ue/legend.h"
#include "sim/ue/replay/tuple_names.h"

#define FUNCTOR_STACK TOP "pair_generation.functor_stack."
#define TERM_STACK TOP "pair_generation.sides[%" PRIu32 "].term_stack."

enum {
    STACK_DEPTH = UE_STACK_WORDS + 2 * UE_RECORD_WORDS,
    MAX_LISTED = 12, /* of a stack's entries, from its top */
    /* A pair that this many others overtake loses its names. */
    NAMED_PAIRS = 4096,
};

struct term_stack {
    const struct signal *write, *write_address, *write_data, *read, *read_address, *top, *count;
    uint64_t words[STACK_DEPTH];
    uint32_t current_start, current_end; /* the record that was written last */
    uint64_t pairs_read;
    bool is_within_record; /* of those being read */
    uint32_t read_start;   /* of that record */
};

struct stacks {
    const struct decoder *decoder;
    struct legend legend;
    struct tuple_namer namer;
    const struct signal *push, *position, *symbol, *length, *prefix_length;
    uint32_t path[UE_RECORD_WORDS];
    struct term_stack sides[SIDES];
    word_list record; /* scratch */
    struct named_pair {
        uint64_t pair;
        struct variable_names names;
    } named[NAMED_PAIRS];
};

struct stacks *stacks_new(const struct decoder *decoder, struct legend legend)
{
    struct signals *signals = decoder->signals;
    struct stacks *stacks = allocate(1, sizeof *stacks);
    stacks->decoder = decoder;
    stacks->legend = legend;
    stacks->namer = (struct tuple_namer){legend.symbols, .source_names = decoder->source_names};
    stacks->push = signals_find(signals, FUNCTOR_STACK "push_i");
    stacks->position = signals_find(signals, FUNCTOR_STACK "position_i");
    stacks->symbol = signals_find(signals, FUNCTOR_STACK "symbol_i");
    stacks->length = signals_find(signals, FUNCTOR_STACK "length_o");
    stacks->prefix_length = signals_find(signals, FUNCTOR_STACK "prefix_length_q");
    for (uint32_t side = 0; side < SIDES; side++) {
        struct term_stack *stack = &stacks->sides[side];
        stack->write = signals_find(signals, TERM_STACK "write_i", side);
        stack->write_address = signals_find(signals, TERM_STACK "records.write_address_i", side);
        stack->write_data = signals_find(signals, TERM_STACK "write_data_i", side);
        stack->read = signals_find(signals, TERM_STACK "read_i", side);
        stack->read_address = signals_find(signals, TERM_STACK "read_address_i", side);
        stack->top = signals_find(signals, TERM_STACK "top_o", side);
        stack->count = signals_find(signals, TERM_STACK "record_count_o", side);
    }
    return stacks;
}

void stacks_free(struct stacks *stacks)
{
    tuple_namer_free(&stacks->namer);
    VECTOR_FREE(stacks->record);
    free(stacks);
}

void stacks_begin_job(struct stacks *stacks, const struct join_task *task, uint64_t pairs)
{
    tuple_namer_begin(&stacks->namer, task);
    for (struct term_stack *stack = stacks->sides; stack < stacks->sides + SIDES; stack++) {
        stack->pairs_read = pairs;
        stack->current_start = stack->current_end = 0;
    }
}

/* Into `stacks->record`, as far as its last word or `end`. Returns where it stopped. */
static uint32_t read_record(struct stacks *stacks, uint32_t side, uint32_t address, uint32_t end)
{
    stacks->record.count = 0;
    for (bool has_ended = false; !has_ended && address < end; address++) {
        uint64_t word = stacks->sides[side].words[address];
        VECTOR_PUSH(stacks->record, (uint32_t)word);
        has_ended = ends_record(word);
    }
    return address;
}

static uint32_t address_on(const struct signal *signal)
{
    return signal_value(signal) % STACK_DEPTH;
}

/* The two sides are read in either order, and it is the right one's names that get primes. */
static void name_side(struct stacks *stacks, uint32_t side, struct variable_names *names)
{
    struct variable_names before = *names;
    if (side == LEFT) {
        *names = (struct variable_names){0};
    }
    name_record_variables(&stacks->namer, side, &stacks->record, names);
    for (uint32_t variable = UE_MAX_VARIABLES; variable < 2 * UE_MAX_VARIABLES; variable++) {
        variable_names_set(names, variable, before.texts[variable]);
    }
}

/* The nth record that is read on each side is in the nth pair. */
static void follow_read(struct stacks *stacks, uint32_t side)
{
    struct term_stack *stack = &stacks->sides[side];
    uint32_t address = address_on(stack->read_address);
    if (!stack->is_within_record) {
        struct named_pair *named = &stacks->named[++stack->pairs_read % NAMED_PAIRS];
        if (named->pair != stack->pairs_read) {
            *named = (struct named_pair){.pair = stack->pairs_read};
        }
        stack->read_start = address;
        read_record(stacks, side, address, STACK_DEPTH);
        name_side(stacks, side, &named->names);
    }
    stack->is_within_record = !ends_record(stack->words[address]);
}

void stacks_follow(struct stacks *stacks)
{
    if (signal_value(stacks->push)) {
        stacks->path[signal_value(stacks->position)] = signal_value(stacks->symbol);
    }
    for (uint32_t side = 0; side < SIDES; side++) {
        struct term_stack *stack = &stacks->sides[side];
        if (signal_value(stacks->push)) {
            stack->current_end = 0;
        }
        if (signal_value(stack->read)) {
            follow_read(stacks, side);
        }
        if (signal_value(stack->write)) {
            uint32_t address = address_on(stack->write_address);
            stack->words[address] = lane_record(stack->write_data, 0);
            stack->current_start = address_on(stack->top);
            stack->current_end = address + 1;
        }
    }
}

const struct variable_names *stacks_pair_names(const struct stacks *stacks, uint64_t pair)
{
    static const struct variable_names none;
    const struct named_pair *named = &stacks->named[pair % NAMED_PAIRS];
    return named->pair == pair ? &named->names : &none;
}

/* Its id, if that has come, and its key. */
static void write_record(struct stacks *stacks, uint32_t side, text_buffer *text)
{
    const word_list *record = &stacks->record;
    struct variable_names names = {0};
    struct legend legend = stacks->legend;
    legend.variables = &names;
    name_record_variables(&stacks->namer, side, record, &names);
    size_t key_length = 0;
    while (key_length < record->count && word_is_symbol(record->items[key_length])) {
        key_length++;
    }
    if (key_length < record->count) {
        text_format(text, "#%" PRIu32 " ", word_value(record->items[key_length]));
    }
    name_engine_terms(&legend, stacks->decoder->writer, record->items, key_length, text);
}

static void show_term_stack(struct stacks *stacks, uint32_t side)
{
    struct replay *replay = stacks->decoder->replay;
    const struct term_stack *stack = &stacks->sides[side];
    uint32_t top = address_on(stack->top);
    uint32_t count = signal_value(stack->count);
    replay_set_scope(replay, side == LEFT ? "left." : "right.");
    replay_light(replay, "write", signal_value(stack->write));
    /* The output unit may still be reading records that the stack has dropped. */
    if (signal_value(stack->read)) {
        uint32_t start =
            stack->is_within_record ? stack->read_start : address_on(stack->read_address);
        read_record(stacks, side, start, STACK_DEPTH);
        write_record(stacks, side, replay_text(replay, "read"));
        replay_light(replay, "read", true);
    }
    text_format(replay_text(replay, "count"), "%s", count ? figure_count(count).text : "");

    uint32_t address = top;
    for (uint32_t listed = 0; address > 0 && listed < MAX_LISTED; listed++) {
        do {
            address--;
        } while (address > 0 && !ends_record(stack->words[address - 1]));
    }
    text_buffer *list = replay_text(replay, "stack");
    while (address < top) {
        address = read_record(stacks, side, address, top);
        write_record(stacks, side, list);
        text_append_string(list, "\n");
    }
    /* The current record is written above the top. If it is not kept, it stays there. */
    if (stack->current_start == top && stack->current_end > top &&
        ends_record(stack->words[stack->current_end - 1])) {
        read_record(stacks, side, top, stack->current_end);
        write_record(stacks, side, replay_text(replay, "current"));
    }
    replay_set_scope(replay, "");
}

void stacks_show(struct stacks *stacks)
{
    struct replay *replay = stacks->decoder->replay;
    uint32_t length = signal_value(stacks->length);
    text_buffer *list = replay_text(replay, "functor_stack");
    for (uint32_t at = length > MAX_LISTED ? length - MAX_LISTED + 1 : 1; at <= length; at++) {
        text_format(list, "%" PRIu32 ":", at);
        name_engine_word(&stacks->legend, stacks->path[at], false, list);
        text_append_string(list, "\n");
    }
    text_format(replay_text(replay, "prefix"), "prefix: %s",
                figure_of(signal_value(stacks->prefix_length), "symbol").text);
    if (signal_value(stacks->push)) {
        replay_light(replay, "pushed", true);
        name_engine_word(&stacks->legend, signal_value(stacks->symbol), false,
                         replay_text(replay, "pushed"));
    }
    show_term_stack(stacks, LEFT);
    show_term_stack(stacks, RIGHT);
}
