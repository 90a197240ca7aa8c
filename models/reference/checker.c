/* Each answer is recomputed from the clauses that the engine says it came from, which needs no
 * index. At the end the reference's own join shows whether any is missing.
 */
#include "reference/checker.h"

#include <string.h>

#include "reference/join.h"
#include "reference/matcher.h"
#include "reference/mismatch.h"
#include "reference/origin_set.h"

struct checker {
    const struct symbols *symbols;
    struct matcher matcher;
    struct reference_join *join;
    struct origin_set accepted;
    cell_vector expected;
};

struct checker *checker_new(const struct symbols *symbols)
{
    struct checker *checker = allocate(1, sizeof *checker);
    checker->symbols = symbols;
    checker->join = reference_join_new();
    return checker;
}

void checker_free(struct checker *checker)
{
    if (!checker) {
        return;
    }
    matcher_free(&checker->matcher);
    reference_join_free(checker->join);
    origin_set_free(&checker->accepted);
    VECTOR_FREE(checker->expected);
    free(checker);
}

void checker_forget(struct checker *checker, const struct predicate *predicate)
{
    reference_join_forget(checker->join, predicate);
}

void checker_begin(struct checker *checker, const struct query *query)
{
    matcher_begin(&checker->matcher, query);
    origin_set_free(&checker->accepted);
    checker->accepted.width = query->goals.count;
}

static bool origins_exist(const struct query *query, const uint32_t *origins)
{
    for (size_t i = 0; i < query->goals.count; i++) {
        if (origins[i] >= query->goals.items[i].predicate->clauses.count) {
            return false;
        }
    }
    return true;
}

/* Fills in the reference's side of a possible mismatch. Fails only if the answer is too large. */
static bool recompute(struct checker *checker, struct mismatch *mismatch, struct error *error)
{
    mismatch->query = checker->matcher.query;
    if (!origins_exist(mismatch->query, mismatch->origins)) {
        mismatch->why_none = "no answer: there is no such tuple";
    } else if (!matcher_match_all(&checker->matcher, mismatch->origins)) {
        mismatch->why_none = "no answer: the tuples do not unify with the goals";
    } else if (matcher_answer(&checker->matcher, &checker->expected)) {
        mismatch->expected = &checker->expected;
    } else {
        return error_set(error, STATUS_LIMIT, "an answer is over the size limit of %u symbols",
                         MAX_TERM_SYMBOLS);
    }
    return true;
}

static bool answers_equal(const struct answer *given, const cell_vector *expected)
{
    return given->cell_count == expected->count &&
           memcmp(given->cells, expected->items, expected->count * sizeof *expected->items) == 0;
}

bool checker_accept(struct checker *checker, const struct answer *answer, uint64_t time_ns,
                    struct error *error)
{
    struct mismatch mismatch = {.time_ns = time_ns, .origins = answer->origins, .given = answer};
    if (!recompute(checker, &mismatch, error)) {
        return false;
    }
    if (!mismatch.expected) {
        mismatch.fault = "extra answer";
    } else if (!answers_equal(answer, mismatch.expected)) {
        mismatch.fault = "wrong answer";
    } else if (!origin_set_add(&checker->accepted, answer->origins)) {
        mismatch.fault = "repeated answer";
    } else {
        return true;
    }
    return mismatch_report(&mismatch, checker->symbols, error);
}

bool checker_finish(struct checker *checker, uint64_t time_ns, struct error *error)
{
    reference_join_begin(checker->join, checker->matcher.query);
    size_t found = 0;
    for (const uint32_t *origins; (origins = reference_join_next(checker->join)); found++) {
        if (!origin_set_contains(&checker->accepted, origins)) {
            struct mismatch mismatch = {
                .fault = "missing answer", .time_ns = time_ns, .origins = origins};
            return recompute(checker, &mismatch, error) &&
                   mismatch_report(&mismatch, checker->symbols, error);
        }
    }
    /* Each accepted answer was proved without the index, so this checks the index in its turn. */
    return found == checker->accepted.count ||
           error_set(error, STATUS_CHECK_FAILED,
                     "the reference is at fault: its join has %zu answers, but %zu were right",
                     found, checker->accepted.count);
}
