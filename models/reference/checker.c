/* Each answer is recomputed from the clauses that the engine says it came from, which needs no
 * index. At the end the reference's own join shows whether any is missing.
 *
 * The origins of the first answers are kept, and the rest only tallied, so memory does not grow
 * with the answers.
 */
#include "models/reference/checker.h"

#include <inttypes.h>
#include <string.h>

#include "models/reference/matcher.h"
#include "models/reference/mismatch.h"
#include "models/reference/origin_set.h"
#include "models/reference/origin_tally.h"

struct checker {
    const struct symbols *symbols;
    struct matcher matcher;
    struct reference_join *join;
    uint64_t accepted;
    struct origin_set first;
    struct origin_tally rest;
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
    origin_set_free(&checker->first);
    origin_tally_free(&checker->rest);
    VECTOR_FREE(checker->expected);
    free(checker);
}

void checker_forget(struct checker *checker, const struct predicate *predicate)
{
    reference_join_forget(checker->join, predicate);
}

struct reference_join *checker_join(struct checker *checker)
{
    return checker->join;
}

void checker_begin(struct checker *checker, const struct query *query)
{
    matcher_begin(&checker->matcher, query);
    origin_set_free(&checker->first);
    origin_tally_free(&checker->rest);
    checker->first.width = checker->rest.width = query->goals.count;
    checker->accepted = 0;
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

/* False if they are known to have come before. */
static bool note_origins(struct checker *checker, const uint32_t *origins)
{
    bool is_kept = checker->accepted < CHECKER_KEPT_ANSWERS;
    if (is_kept ? !origin_set_add(&checker->first, origins)
                : origin_set_contains(&checker->first, origins)) {
        return false;
    }
    if (!is_kept) {
        origin_tally_add(&checker->rest, origins, 1);
    }
    checker->accepted++;
    return true;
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
    } else if (!note_origins(checker, answer->origins)) {
        mismatch.fault = "repeated answer";
    } else {
        return true;
    }
    return mismatch_report(&mismatch, checker->symbols, error);
}

static bool report_afterwards(struct checker *checker, const uint32_t *origins, bool is_repeated,
                              uint64_t time_ns, struct error *error)
{
    struct mismatch mismatch = {.fault = is_repeated ? "repeated answer" : "missing answer",
                                .time_ns = time_ns,
                                .origins = origins};
    if (!recompute(checker, &mismatch, error)) {
        return false;
    }
    struct answer given = {origins, checker->expected.items, checker->expected.count};
    mismatch.given = is_repeated ? &given : NULL;
    return mismatch_report(&mismatch, checker->symbols, error);
}

/* The tally did not cancel. Another walk finds an answer that is alone to blame in its bin. */
static bool report_tally(struct checker *checker, uint64_t found, uint64_t time_ns,
                         struct error *error)
{
    reference_join_begin(checker->join, checker->matcher.query);
    for (const uint32_t *origins; (origins = reference_join_next(checker->join));) {
        bool is_repeated = origin_tally_is_only(&checker->rest, origins, 1);
        if (is_repeated || origin_tally_is_only(&checker->rest, origins, -1)) {
            return report_afterwards(checker, origins, is_repeated, time_ns, error);
        }
    }
    return error_set(error, STATUS_CHECK_FAILED,
                     "reference check failed at simulated time %" PRIu64
                     " ns: answers are missing or repeated; the engine gave %" PRIu64
                     " and the reference has %" PRIu64,
                     time_ns, checker->accepted, found);
}

bool checker_finish(struct checker *checker, uint64_t time_ns, struct error *error)
{
    reference_join_begin(checker->join, checker->matcher.query);
    uint64_t found = 0;
    for (const uint32_t *origins; (origins = reference_join_next(checker->join)); found++) {
        if (origin_set_contains(&checker->first, origins)) {
            continue;
        }
        if (checker->accepted <= CHECKER_KEPT_ANSWERS) {
            return report_afterwards(checker, origins, false, time_ns, error);
        }
        origin_tally_add(&checker->rest, origins, -1);
    }
    if (!origin_tally_is_zero(&checker->rest)) {
        return report_tally(checker, found, time_ns, error);
    }
    /* Each accepted answer was proved without the index, so this checks the index in its turn. */
    return found == checker->accepted ||
           error_set(error, STATUS_CHECK_FAILED,
                     "the reference is at fault: its join has %" PRIu64 " answers, but %" PRIu64
                     " were right",
                     found, checker->accepted);
}
