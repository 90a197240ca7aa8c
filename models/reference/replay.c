#include "models/reference/replay.h"

#include "models/reference/index.h"
#include "models/reference/matcher.h"
#include "models/syntax/spelling.h"

struct copy {
    const struct predicate *original;
    struct predicate predicate;
    struct clause_index *index;
};

struct replay {
    const struct symbols *symbols;
    VECTOR(struct copy *) by_functor;
    struct matcher matcher;
    struct goal goal;
    struct query query;       /* of that goal, on a copy */
    origin_vector candidates; /* for that goal, in order */
    cell_vector answer;
};

struct replay *replay_new(const struct symbols *symbols)
{
    struct replay *replay = allocate(1, sizeof *replay);
    replay->symbols = symbols;
    return replay;
}

void replay_free(struct replay *replay)
{
    if (!replay) {
        return;
    }
    for (size_t i = 0; i < replay->by_functor.count; i++) {
        if (replay->by_functor.items[i]) {
            clause_index_free(replay->by_functor.items[i]->index);
            VECTOR_FREE(replay->by_functor.items[i]->predicate.clauses);
            free(replay->by_functor.items[i]);
        }
    }
    VECTOR_FREE(replay->by_functor);
    VECTOR_FREE(replay->candidates);
    VECTOR_FREE(replay->answer);
    matcher_free(&replay->matcher);
    free(replay);
}

void replay_adopt(struct replay *replay, const struct predicate *predicate)
{
    while (replay->by_functor.count <= predicate->functor) {
        VECTOR_PUSH(replay->by_functor, NULL);
    }
    if (replay->by_functor.items[predicate->functor]) {
        return;
    }
    struct copy *copy = replay->by_functor.items[predicate->functor] = allocate(1, sizeof *copy);
    *copy = (struct copy){predicate, .predicate = {.functor = predicate->functor}};
    for (size_t i = 0; i < predicate->clauses.count; i++) {
        VECTOR_PUSH(copy->predicate.clauses, predicate->clauses.items[i]);
    }
    copy->index = clause_index_new(&copy->predicate);
}

void replay_insert(struct replay *replay, struct clause clause)
{
    struct copy *copy = replay->by_functor.items[clause_head(clause.term)->symbol];
    VECTOR_PUSH(copy->predicate.clauses, clause);
}

static int compare_origins(const void *a, const void *b)
{
    return (*(const uint32_t *)a > *(const uint32_t *)b) -
           (*(const uint32_t *)a < *(const uint32_t *)b);
}

/* Puts the query to the copy of its predicate, finds its candidates, and returns that copy. */
static struct copy *begin(struct replay *replay, const struct query *query)
{
    const struct cell *term = query->goals.items[0].term;
    struct copy *copy = replay->by_functor.items[term->symbol];
    replay->goal = (struct goal){term, &copy->predicate};
    replay->query = (struct query){{&replay->goal, 1, 1}, query->variable_count};
    matcher_begin(&replay->matcher, &replay->query);
    origin_vector *candidates = &replay->candidates;
    candidates->count = 0;
    if (clause_index_search(copy->index, &replay->matcher.unifier, replay->matcher.goals.items[0],
                            candidates) > 1) {
        qsort(candidates->items, candidates->count, sizeof *candidates->items, compare_origins);
    }
    return copy;
}

void replay_delete(struct replay *replay, const struct query *query)
{
    struct copy *copy = begin(replay, query);
    struct clause *clauses = copy->predicate.clauses.items;
    size_t count = copy->predicate.clauses.count;
    size_t unchanged = count;
    for (size_t i = replay->candidates.count; i-- > 0;) {
        if (matcher_match_all(&replay->matcher, &replay->candidates.items[i])) {
            unchanged = replay->candidates.items[i];
            clauses[unchanged].term = NULL;
        }
    }
    size_t kept = unchanged;
    for (size_t i = unchanged; i < count; i++) {
        if (clauses[i].term) {
            clauses[kept++] = clauses[i];
        }
    }
    copy->predicate.clauses.count = kept;
    clause_index_follow(copy->index, unchanged);
}

static bool same_term(const struct cell *a, const struct cell *b)
{
    return a->size == b->size && memcmp(a, b, a->size * sizeof *a) == 0;
}

bool replay_select(struct replay *replay, const struct query *query, const cell_vector *seen,
                   struct error *error)
{
    begin(replay, query);
    size_t place = 0;
    size_t agreed = 0;
    bool agrees = true;
    for (size_t i = 0; agrees && i < replay->candidates.count; i++) {
        if (matcher_match_all(&replay->matcher, &replay->candidates.items[i])) {
            agrees = place < seen->count && matcher_answer(&replay->matcher, &replay->answer) &&
                     same_term(replay->answer.items, seen->items + place);
            place += replay->answer.count;
            agreed += agrees;
        }
    }
    return (agrees && place == seen->count) ||
           error_set(error, STATUS_CHECK_FAILED,
                     "the commits, replayed in order, give this selection other answers than its "
                     "client saw, from answer %zu on",
                     agreed + 1);
}

static bool same_clauses(const struct predicate *a, const struct predicate *b)
{
    bool same = a->clauses.count == b->clauses.count;
    for (size_t i = 0; same && i < a->clauses.count; i++) {
        same = same_term(a->clauses.items[i].term, b->clauses.items[i].term);
    }
    return same;
}

bool replay_finish(const struct replay *replay, struct error *error)
{
    for (size_t i = 0; i < replay->by_functor.count; i++) {
        const struct copy *copy = replay->by_functor.items[i];
        if (copy && !same_clauses(copy->original, &copy->predicate)) {
            text_buffer name = {0};
            spell_indicator(replay->symbols, copy->predicate.functor, &name);
            error_set(error, STATUS_CHECK_FAILED,
                      "the commits, replayed in order, leave %s with other clauses than it has",
                      text_terminate(&name));
            VECTOR_FREE(name);
            return false;
        }
    }
    return true;
}
