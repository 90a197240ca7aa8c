#include "models/query/near_matches.h"

#include "models/syntax/spelling.h"

enum {
    MAX_SUGGESTIONS = 6,
    MAX_COMPARED_BYTES = 64, /* of a name; bounds the table of edit distances */
    MAX_EDITS = 2,
    SHORT_NAME_BYTES = 4, /* two edits turn a name this short into almost any other */
};

struct match {
    symbol_t functor;
    size_t edits;
    bool same_arity;
};

typedef VECTOR(struct match) match_vector;

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* Insertions, deletions, changes, and swaps of neighbours. */
static size_t edit_distance(const char *a, const char *b)
{
    size_t a_length = strnlen(a, MAX_COMPARED_BYTES);
    size_t b_length = strnlen(b, MAX_COMPARED_BYTES);
    uint8_t edits[MAX_COMPARED_BYTES + 1][MAX_COMPARED_BYTES + 1] = {{0}};
    for (size_t i = 0; i <= a_length; i++) {
        for (size_t j = 0; j <= b_length; j++) {
            size_t best = i + j;
            if (i > 0 && j > 0) {
                best = least(edits[i - 1][j], edits[i][j - 1]) + 1;
                best = least(best, edits[i - 1][j - 1] + (a[i - 1] != b[j - 1] ? 1U : 0U));
            }
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                best = least(best, edits[i - 2][j - 2] + 1U);
            }
            edits[i][j] = (uint8_t)best;
        }
    }
    return edits[a_length][b_length];
}

static int compare_matches(const void *left, const void *right)
{
    const struct match *a = left;
    const struct match *b = right;
    if (a->edits != b->edits) {
        return a->edits < b->edits ? -1 : 1;
    }
    if (a->same_arity != b->same_arity) {
        return a->same_arity ? -1 : 1;
    }
    return (a->functor > b->functor) - (a->functor < b->functor);
}

/* Every predicate, the closest first. */
static match_vector rank_predicates(const struct knowledge_base *base, symbol_t unknown)
{
    const struct symbols *symbols = knowledge_base_symbols(base);
    match_vector matches = {0};
    for (symbol_t functor = 0; functor < symbols_count(symbols); functor++) {
        if (knowledge_base_find(base, functor)) {
            struct match match = {
                .functor = functor,
                .edits = edit_distance(symbol_text(symbols, unknown, NULL),
                                       symbol_text(symbols, functor, NULL)),
                .same_arity = symbol_arity(symbols, functor) == symbol_arity(symbols, unknown),
            };
            VECTOR_PUSH(matches, match);
        }
    }
    if (matches.count > 0) {
        qsort(matches.items, matches.count, sizeof *matches.items, compare_matches);
    }
    return matches;
}

static void list_matches(const struct symbols *symbols, const struct match *matches, size_t count,
                         const char *last_separator, text_buffer *text)
{
    for (size_t i = 0; i < count; i++) {
        if (i > 0) {
            text_append_string(text, i + 1 < count ? ", " : last_separator);
        }
        spell_indicator(symbols, matches[i].functor, text);
    }
}

void suggest_predicates(const struct knowledge_base *base, symbol_t unknown, text_buffer *text)
{
    const struct symbols *symbols = knowledge_base_symbols(base);
    match_vector matches = rank_predicates(base, unknown);
    size_t shown = least(matches.count, MAX_SUGGESTIONS);
    bool is_short = strlen(symbol_text(symbols, unknown, NULL)) <= SHORT_NAME_BYTES;
    size_t near = 0;
    while (near < shown && matches.items[near].edits <= (is_short ? 1 : MAX_EDITS)) {
        near++;
    }
    if (near > 0) {
        text_append_string(text, "did you mean ");
        list_matches(symbols, matches.items, near, " or ", text);
        text_append_string(text, "?");
    } else if (shown > 0) {
        text_append_string(text, "the files define ");
        list_matches(symbols, matches.items, shown, shown < matches.count ? ", " : " and ", text);
        if (shown < matches.count) {
            text_format(text, " and %zu more", matches.count - shown);
        }
    } else {
        text_append_string(text, "the files define no predicates");
    }
    VECTOR_FREE(matches);
}
