/* The control processor's own pair generation and unification, judged by the reference. */
#include "models/reference/checker.h"
#include "models/unify/bindings.h"
#include "models/unify/prefix_pairs.h"
#include "testbenches/harness/random_terms.h"
#include "testbenches/harness/workbench.h"

enum {
    TUPLES = 120
};

struct join {
    struct workbench *bench;
    const struct predicate *sides[2];
    struct bindings bindings;
    struct checker *checker;
    size_t candidates, answers;
};

static bool unify_pair(void *context, uint32_t left, uint32_t right)
{
    struct join *join = context;
    const uint32_t origins[] = {left, right};
    const struct cell *keys[2];
    struct host_operand sides[2];
    for (int side = 0; side < 2; side++) {
        const struct cell *clause = join->sides[side]->clauses.items[origins[side]].term;
        keys[side] = clause + 1;
        sides[side] = (struct host_operand){clause, clause->size, .terms = &keys[side]};
    }
    uint64_t work = 0;
    join->candidates++;
    if (bindings_unify_as_host(&join->bindings, sides, 1, &work)) {
        cell_vector result = {0};
        bindings_begin_instance(&join->bindings, &result);
        for (int side = 0; side < 2; side++) {
            assert_true(bindings_apply(&join->bindings,
                                       (struct framed_term){sides[side].forest, sides[side].frame},
                                       sides[side].cell_count, &result, &join->bench->error));
        }
        struct answer answer = {origins, result.items, result.count};
        assert_true(checker_accept(join->checker, &answer, 0, &join->bench->error));
        join->answers++;
        VECTOR_FREE(result);
    }
    assert_true(work > 0);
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
    struct join join = {bench, .checker = checker_new(bench->symbols)};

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
    bindings_free(&join.bindings);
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
