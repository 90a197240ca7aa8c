/* The control processor's own pair generation and unification, judged by the reference. */
#include "algebra/pair_unifier.h"
#include "algebra/prefix_pairs.h"
#include "random_terms.h"
#include "reference/checker.h"
#include "workbench.h"

enum {
    TUPLES = 120
};

struct join {
    struct workbench *bench;
    const struct predicate *sides[2];
    struct pair_unifier *unifier;
    struct checker *checker;
    size_t candidates, answers;
};

static bool unify_pair(void *context, uint32_t left, uint32_t right)
{
    struct join *join = context;
    const uint32_t origins[] = {left, right};
    cell_vector clauses[2] = {0};
    const struct cell *keys[2];
    for (int side = 0; side < 2; side++) {
        const struct cell *clause = join->sides[side]->clauses.items[origins[side]].term;
        cells_append(&clauses[side], clause, clause->size);
        keys[side] = clauses[side].items + 1;
    }
    uint64_t work = 0;
    join->candidates++;
    pair_unifier_begin(join->unifier, &clauses[0], &clauses[1]);
    if (pair_unifier_unify(join->unifier, &keys[0], &keys[1], 1, &work)) {
        cell_vector result = {0};
        for (int side = 0; side < 2; side++) {
            assert_true(pair_unifier_apply(join->unifier, side, clauses[side].items, &result,
                                           &join->bench->error));
        }
        cells_number_variables(result.items, result.count);
        struct answer answer = {origins, result.items, result.count};
        assert_true(checker_accept(join->checker, &answer, 0, &join->bench->error));
        join->answers++;
        VECTOR_FREE(result);
    }
    assert_true(work > 0);
    VECTOR_FREE(clauses[0]);
    VECTOR_FREE(clauses[1]);
    return true;
}

static size_t count_compatible(const struct prefix_set sets[2])
{
    size_t count = 0;
    for (size_t l = 0, left = 0; l < TUPLES; left = sets[0].ends.items[l++]) {
        for (size_t r = 0, right = 0; r < TUPLES; right = sets[1].ends.items[r++]) {
            size_t a = sets[0].ends.items[l] - left;
            size_t b = sets[1].ends.items[r] - right;
            count += memcmp(sets[0].symbols.items + left, sets[1].symbols.items + right,
                            (a < b ? a : b) * sizeof(uint32_t)) == 0;
        }
    }
    return count;
}

static void join_in_order(struct random *random, enum term_order order)
{
    struct term_shape shape = unifiable_shape();
    text_buffer program = {0};
    random_relation(random, &shape, "l", 2, TUPLES, &program);
    random_relation(random, &shape, "r", 2, TUPLES, &program);
    struct workbench *bench = workbench_new(text_terminate(&program));
    const struct query *query = workbench_query(bench, "l(X,_), r(X,_)");
    struct join join = {bench, .unifier = pair_unifier_new(),
                        .checker = checker_new(bench->symbols)};

    struct prefix_set sets[2] = {0};
    for (int side = 0; side < 2; side++) {
        join.sides[side] = query->goals.items[side].predicate;
        for (size_t i = 0; i < TUPLES; i++) {
            const struct cell *key = join.sides[side]->clauses.items[i].term + 1;
            prefix_set_add(&sets[side], &key, 1, order);
        }
    }
    uint64_t work = 0;
    checker_begin(join.checker, query);
    assert_true(prefix_pairs(&sets[0], &sets[1], unify_pair, &join, &work));
    assert_true(checker_finish(join.checker, 0, &bench->error));
    assert_int_equal(join.candidates, count_compatible(sets));
    assert_in_range(join.answers, 1, join.candidates - 1);

    prefix_set_free(&sets[0]);
    prefix_set_free(&sets[1]);
    pair_unifier_free(join.unifier);
    checker_free(join.checker);
    VECTOR_FREE(program);
    workbench_free(bench);
}

static void random_joins_give_the_references_answers(void **state)
{
    (void)state;
    struct random random = random_seeded();
    for (int round = 0; round < 10; round++) {
        join_in_order(&random, round % 2 ? ORDER_LEVEL : ORDER_FAMILY);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(random_joins_give_the_references_answers)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
