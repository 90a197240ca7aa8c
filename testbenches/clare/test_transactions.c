/* The lock table, and that the replay of commits catches what missing locks would let through. */
#include "models/clare/lock_table.h"
#include "models/reference/replay.h"
#include "testbenches/harness/workbench.h"

enum {
    ANN,
    BOB,
    EVE,
    OWNERS
};

enum {
    P,
    Q,
    R
};

static void a_reader_does_not_overtake_a_waiting_writer(void **state)
{
    (void)state;
    struct lock_table *table = lock_table_new(OWNERS);
    assert_true(lock_acquire(table, ANN, P, LOCK_SHARED));
    assert_false(lock_acquire(table, BOB, P, LOCK_EXCLUSIVE));
    assert_false(lock_acquire(table, EVE, P, LOCK_SHARED));
    assert_true(lock_acquire(table, ANN, P, LOCK_EXCLUSIVE)); /* its only holder */
    lock_release_all(table, ANN, NULL);
    assert_false(lock_is_waiting(table, BOB));
    assert_true(lock_is_waiting(table, EVE));
    lock_release_all(table, BOB, NULL);
    assert_false(lock_is_waiting(table, EVE));
    assert_true(lock_acquire(table, ANN, P, LOCK_SHARED));
    lock_table_free(table);
}

/* Eve's lock is compatible with the one that Ann holds: she waits only for Bob's place. */
static void a_cycle_may_pass_through_a_queue(void **state)
{
    (void)state;
    struct lock_table *table = lock_table_new(OWNERS);
    owner_vector cycle = {0};
    assert_true(lock_acquire(table, ANN, P, LOCK_SHARED));
    assert_true(lock_acquire(table, EVE, Q, LOCK_EXCLUSIVE));
    assert_false(lock_acquire(table, BOB, P, LOCK_EXCLUSIVE));
    assert_false(lock_acquire(table, EVE, P, LOCK_SHARED));
    assert_false(lock_find_deadlock(table, EVE, &cycle));
    assert_true(lock_acquire(table, ANN, R, LOCK_EXCLUSIVE));
    assert_false(lock_acquire(table, ANN, Q, LOCK_SHARED));
    assert_true(lock_find_deadlock(table, ANN, &cycle));
    assert_int_equal(cycle.count, 3);

    lock_release_all(table, BOB, NULL);
    assert_false(lock_is_waiting(table, EVE));
    assert_false(lock_find_deadlock(table, ANN, &cycle));
    VECTOR_FREE(cycle);
    lock_table_free(table);
}

/* With a scan of the queue for each step, this would take hours. */
static void a_long_queue_is_granted_in_order(void **state)
{
    (void)state;
    enum {
        MANY = 300000
    };
    struct lock_table *table = lock_table_new(MANY);
    owner_vector owners = {0};
    for (uint32_t owner = 0; owner < MANY; owner++) {
        assert_true(lock_acquire(table, owner, Q, LOCK_SHARED));
        assert_int_equal(lock_acquire(table, owner, P, LOCK_EXCLUSIVE), owner == 0);
        assert_false(lock_find_deadlock(table, owner, &owners));
    }
    for (uint32_t owner = 0; owner + 1 < MANY; owner++) {
        lock_release_all(table, owner, &owners);
        assert_int_equal(owners.count, owner + 1);
        assert_int_equal(VECTOR_LAST(owners), owner + 1);
    }
    VECTOR_FREE(owners);
    lock_table_free(table);
}

static bool replay_sees(struct workbench *bench, struct replay *replay, const char *list)
{
    cell_vector seen = {0};
    for (const struct cell *at = workbench_term(bench, list); at->symbol == SYMBOL_LIST;
         at = term_next(at + 1)) {
        cells_append(&seen, at + 1, at[1].size);
    }
    const struct query *query = workbench_query(bench, "p(X)");
    bool agrees = replay_select(replay, query, &seen, &bench->error);
    VECTOR_FREE(seen);
    return agrees;
}

static void the_replay_wants_the_same_answers_in_the_same_order(void **state)
{
    (void)state;
    struct workbench *bench = workbench_new("p(a). p(b).");
    struct replay *replay = replay_new(bench->symbols);
    replay_adopt(replay, workbench_query(bench, "p(X)")->goals.items->predicate);
    assert_true(replay_finish(replay, &bench->error));
    replay_delete(replay, workbench_query(bench, "p(a)"));
    replay_insert(replay, (struct clause){.term = workbench_term(bench, "p(a)")});

    assert_true(replay_sees(bench, replay, "[p(b),p(a)]"));
    assert_false(replay_sees(bench, replay, "[p(a),p(b)]"));
    assert_false(replay_sees(bench, replay, "[p(b),p(a),p(c)]"));
    assert_false(replay_sees(bench, replay, "[p(b)]"));
    assert_int_equal(bench->error.status, STATUS_CHECK_FAILED);
    assert_text_contains(bench->error.message, "from answer 2 on");

    error_clear(&bench->error);
    assert_false(replay_finish(replay, &bench->error));
    assert_text_contains(bench->error.message, "leave p/1 with other clauses");
    replay_free(replay);
    workbench_free(bench);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_reader_does_not_overtake_a_waiting_writer),
        cmocka_unit_test(a_cycle_may_pass_through_a_queue),
        cmocka_unit_test(a_long_queue_is_granted_in_order),
        cmocka_unit_test(the_replay_wants_the_same_answers_in_the_same_order),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
