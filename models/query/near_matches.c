#include "models/query/near_matches.h"

#include "models/query/built_ins.h"
#include "models/support/arithmetic.h"
#include "models/support/nearest_name.h"
#include "models/syntax/spelling.h"

enum {
    MAX_SUGGESTIONS = 6
};

struct match {
    symbol_t functor;
    size_t edits;
    bool same_arity;
};

typedef VECTOR(struct match) match_vector;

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
        if (knowledge_base_find(base, functor) && !is_built_in_relation(symbols, functor)) {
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
    size_t shown = least_of(matches.count, MAX_SUGGESTIONS);
    size_t tolerance = edits_tolerated(symbol_text(symbols, unknown, NULL));
    size_t near = 0;
    while (near < shown && matches.items[near].edits <= tolerance) {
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
