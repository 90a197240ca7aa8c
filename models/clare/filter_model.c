#include "models/clare/filter_model.h"

enum {
    SIDES = 2
};

struct filter {
    uint32_t level;
    uint64_t bound[SIDES]; /* a bit for each variable of the clause, and of the query */
    uint32_t (*bindings)[CLARE_VARIABLES];
};

static uint32_t side_of(uint32_t variable)
{
    return pif_tag(variable) & CLARE_TAG_OF_QUERY;
}

static uint32_t dereference(const struct filter *filter, uint32_t word)
{
    while (pif_is_variable(word) && (filter->bound[side_of(word)] >> pif_content(word) & 1)) {
        word = filter->bindings[side_of(word)][pif_content(word)];
    }
    return pif_is_variable(word) ? word & ~pif_word(CLARE_TAG_FIRST, 0) : word;
}

static void bind(struct filter *filter, uint32_t variable, uint32_t word)
{
    filter->bound[side_of(variable)] |= UINT64_C(1) << pif_content(variable);
    filter->bindings[side_of(variable)][pif_content(variable)] = word;
}

static uint32_t type_of(uint32_t word)
{
    if (pif_complex_type(word)) {
        return pif_complex_type(word) == CLARE_TAG_STRUCTURE ? CLARE_TAG_STRUCTURE
                                                             : CLARE_TAG_OPEN_LIST;
    }
    return pif_is_integer(word) ? CLARE_TAG_INTEGER : pif_tag(word);
}

/* Whether `list` can have as many elements as `other` shows. */
static bool is_long_enough(uint32_t list, uint32_t other)
{
    return pif_complex_type(list) == CLARE_TAG_OPEN_LIST || pif_count(list) >= pif_count(other);
}

/* Of two words of one type. */
static bool contents_agree(uint32_t a, uint32_t b)
{
    switch (type_of(a)) {
    case CLARE_TAG_OPEN_LIST:
        return is_long_enough(a, b) && is_long_enough(b, a);
    case CLARE_TAG_STRUCTURE:
        return pif_content(a) == pif_content(b); /* a symbol includes its arity */
    default:
        return a == b;
    }
}

static bool words_agree(struct filter *filter, uint32_t a, uint32_t b)
{
    if (pif_tag(a) == CLARE_TAG_ANONYMOUS || pif_tag(b) == CLARE_TAG_ANONYMOUS) {
        return true;
    }
    a = dereference(filter, a);
    b = dereference(filter, b);
    if (!pif_is_variable(a) && !pif_is_variable(b)) {
        return type_of(a) == type_of(b) && (filter->level == 1 || contents_agree(a, b));
    }
    if (filter->level == 3 && a != b) {
        bind(filter, pif_is_variable(a) ? a : b, pif_is_variable(a) ? b : a);
    }
    return true;
}

static uint32_t elements_after(uint32_t word)
{
    return pif_is_in_line(word) ? pif_count(word) : 0;
}

static uint32_t members_after(uint32_t word)
{
    return elements_after(word) +
           (pif_is_in_line(word) && pif_complex_type(word) == CLARE_TAG_OPEN_LIST);
}

static const uint32_t *past_word(const uint32_t *at)
{
    return at + 1 + pif_is_pointer(*at);
}

bool filter_passes(uint32_t level, const uint32_t *query, const uint32_t *record)
{
    uint32_t bindings[SIDES][CLARE_VARIABLES];
    struct filter filter = {.level = level, .bindings = bindings};
    for (const uint32_t *db = record + 1; pif_tag(*query) != CLARE_TAG_END;) {
        uint32_t argument = *db;
        if (!words_agree(&filter, argument, *query)) {
            return false;
        }
        db = past_word(db);
        for (uint32_t i = 0; i < members_after(argument); i++, db = past_word(db)) {
            if (level == 3 && i < elements_after(argument) && i < elements_after(*query) &&
                !words_agree(&filter, *db, query[1 + i])) {
                return false;
            }
        }
        query += 1 + members_after(*query);
    }
    return true;
}
