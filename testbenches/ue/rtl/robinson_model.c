#include "testbenches/ue/rtl/robinson_model.h"

struct pair pair_new(const struct record *left, const struct record *right)
{
    struct pair pair = {.verdict = UE_VERDICT_OPEN};
    for (int side = 0; side < 2; side++) {
        const struct record *record = side ? right : left;
        stream words = {0};
        append_record(record, side, &words);
        for (size_t i = 0; i < record->terms.count; i++) {
            VECTOR_PUSH(pair.strings[side], (uint32_t)words.items[i]);
        }
        VECTOR_FREE(words);
    }
    return pair;
}

void pair_free(struct pair *pair)
{
    for (int lane = 0; lane < LANES; lane++) {
        VECTOR_FREE(pair->strings[lane]);
    }
}

/* Replaces the lane's string with `start`, then its own words from `from` on with the binding. */
static void substitute(struct pair *pair, int lane, stream start, size_t from, uint64_t variable,
                       const stream *term, size_t limit)
{
    stream *string = &pair->strings[lane];
    for (size_t i = from; i < string->count; i++) {
        if (string->items[i] == variable) {
            stream_append(&start, term);
        } else {
            VECTOR_PUSH(start, string->items[i]);
        }
    }
    if (start.count > limit) {
        start.count = limit;
        pair->truncated[lane] = true;
    }
    VECTOR_FREE(*string);
    *string = start;
}

/* The strings first differ at `at`, where `side` has a variable. */
static uint32_t bind(struct pair *pair, int side, size_t at, size_t limit)
{
    const stream *other = &pair->strings[!side];
    uint64_t variable = pair->strings[side].items[at];
    size_t end = term_end(other, at);
    stream term = {0};
    uint32_t verdict = end > other->count ? UE_VERDICT_OVERFLOW : UE_VERDICT_OPEN;
    for (size_t i = at; i < end && i < other->count; i++) {
        verdict = other->items[i] == variable ? UE_VERDICT_OCCURS : verdict;
        VECTOR_PUSH(term, other->items[i]);
    }
    if (verdict == UE_VERDICT_OPEN) {
        stream binding = {0};
        VECTOR_PUSH(binding, word_mark(UE_MARK_BIND, word_value((uint32_t)variable)));
        stream_append(&binding, &term);
        substitute(pair, side, (stream){0}, at + 1, variable, &term, limit);
        substitute(pair, !side, (stream){0}, end, variable, &term, limit);
        substitute(pair, LANE_UNIFIER, binding, 0, variable, &term, limit);
    }
    VECTOR_FREE(term);
    return verdict;
}

void pair_round(struct pair *pair, size_t limit)
{
    if (pair->verdict != UE_VERDICT_OPEN) {
        return;
    }
    const stream *left = &pair->strings[0];
    const stream *right = &pair->strings[1];
    size_t at = 0;
    while (at < left->count && at < right->count && left->items[at] == right->items[at]) {
        at++;
    }
    if (at == left->count || at == right->count) {
        pair->verdict =
            pair->truncated[0] || pair->truncated[1] ? UE_VERDICT_OVERFLOW : UE_VERDICT_UNIFIED;
    } else if (word_is_variable((uint32_t)left->items[at])) {
        pair->verdict = bind(pair, 0, at, limit);
    } else if (word_is_variable((uint32_t)right->items[at])) {
        pair->verdict = bind(pair, 1, at, limit);
    } else {
        pair->verdict = UE_VERDICT_CLASH;
    }
    if (pair->verdict > UE_VERDICT_UNIFIED) {
        pair->strings[LANE_UNIFIER].count = 0;
    }
}

void pair_settle(struct pair *pair, size_t limit)
{
    while (pair->verdict == UE_VERDICT_OPEN) {
        pair_round(pair, limit);
    }
}

static void append_string(const struct pair *pair, int lane, stream *to)
{
    stream_append(to, &pair->strings[lane]);
    VECTOR_PUSH(*to, word_mark(UE_MARK_END, pair->truncated[lane] ? UE_END_TRUNCATED : 0));
}

void append_unifier(const struct pair *pair, stream *to)
{
    VECTOR_PUSH(*to, word_mark(UE_MARK_HEAD, pair->verdict << UE_VERDICT_SHIFT | pair->slot));
    append_string(pair, LANE_UNIFIER, to);
}

void append_pair(const struct pair *pair, stream lanes[LANES])
{
    for (int side = 0; side < 2 && pair->verdict == UE_VERDICT_OPEN; side++) {
        append_string(pair, side, &lanes[side]);
    }
    append_unifier(pair, &lanes[LANE_UNIFIER]);
}

static void append_instance(const struct pair *pair, uint32_t word, stream *to)
{
    const stream *unifier = &pair->strings[LANE_UNIFIER];
    for (size_t at = 0; word_is_variable(word) && at < unifier->count; at++) {
        if (unifier->items[at] == word_mark(UE_MARK_BIND, word_value(word))) {
            for (size_t i = at + 1; i < term_end(unifier, at + 1); i++) {
                VECTOR_PUSH(*to, unifier->items[i]);
            }
            return;
        }
    }
    VECTOR_PUSH(*to, word);
}

uint32_t pair_outcome(const struct pair *pair)
{
    bool is_cut = pair->verdict == UE_VERDICT_UNIFIED && pair->truncated[LANE_UNIFIER];
    return is_cut ? UE_VERDICT_OVERFLOW : pair->verdict;
}

void append_outcome(const struct pair *pair, const struct record *const records[2],
                    const bool keep_keys[2], stream *results, stream *overflows)
{
    bool unified = pair_outcome(pair) == UE_VERDICT_UNIFIED;
    for (int side = 0; side < 2 && (unified || pair_outcome(pair) == UE_VERDICT_OVERFLOW); side++) {
        uint32_t id = records[side]->id;
        VECTOR_PUSH(*(unified ? results : overflows),
                    side ? word_mark(UE_MARK_PARTNER, id) : word_tuple(id));
        stream words = {0};
        append_record(records[side], side, &words);
        for (size_t i = 0; unified && i < words.count; i++) {
            uint32_t word = (uint32_t)words.items[i];
            if (word_is_symbol(word) && (keep_keys[side] || !(words.items[i] & RECORD_KEY))) {
                append_instance(pair, word, results);
            }
        }
        VECTOR_FREE(words);
    }
}
