#include "models/reference/join.h"
#include "models/reference/matcher.h"
#include "models/reference/origin_set.h"
#include "testbenches/harness/random_terms.h"
#include "testbenches/harness/workbench.h"

enum {
    MAX_GOALS = 3,
    TUPLES = 3000, /* in the relations that measure the index */
};

/* Steps to the next combination of clauses. Fails after the last. */
static bool next_combination(const struct query *query, uint32_t *origins)
{
    for (size_t i = 0; i < query->goals.count; i++) {
        if (++origins[i] < query->goals.items[i].predicate->clauses.count) {
            return true;
        }
        origins[i] = 0;
    }
    return false;
}

/* Returns the number of answers. */
static size_t compare_with_nested_loops(struct reference_join *join, const struct query *query)
{
    struct origin_set found = {.width = query->goals.count};
    reference_join_begin(join, query);
    for (const uint32_t *origins; (origins = reference_join_next(join));) {
        assert_true(origin_set_add(&found, origins));
    }
    struct matcher matcher = {0};
    matcher_begin(&matcher, query);
    uint32_t origins[MAX_GOALS] = {0};
    size_t count = 0;
    do {
        bool unifies = matcher_match_all(&matcher, origins);
        assert_int_equal(origin_set_contains(&found, origins), unifies);
        count += unifies;
    } while (next_combination(query, origins));
    assert_int_equal(found.count, count);
    matcher_free(&matcher);
    origin_set_free(&found);
    return count;
}

static void random_query(struct random *random, uint32_t goal_count, text_buffer *text)
{
    struct term_shape shape = unifiable_shape();
    shape.variable_percent = 60;
    shape.variable_count = 1 + random_below(random, 12);
    text->count = 0;
    for (uint32_t i = 0; i < goal_count; i++) {
        text_append_string(text, i > 0 ? ", " : "");
        bool is_p = random_percent(random, 50);
        random_literal(random, &shape, is_p ? "p" : "q", is_p ? 2 : 3, text);
    }
}

static void random_joins_agree_with_nested_loops(void **state)
{
    (void)state;
    static const uint32_t most_tuples[MAX_GOALS] = {1000, 100, 20};
    struct random random = random_seeded();
    text_buffer text = {0};
    size_t answers = 0;
    for (uint32_t round = 0; round < 60; round++) {
        uint32_t goal_count = 1 + round % MAX_GOALS;
        uint32_t most = most_tuples[goal_count - 1];
        struct term_shape shape = unifiable_shape();
        shape.variable_percent = random_below(&random, 50);
        text.count = 0;
        random_relation(&random, &shape, "p", 2, 1 + random_below(&random, most), &text);
        random_relation(&random, &shape, "q", 3, 1 + random_below(&random, most), &text);
        text_append_string(&text, "p(f(X), Y) :- q(X, Y, _).");
        struct workbench *bench = workbench_new(text_terminate(&text));
        struct reference_join *join = reference_join_new();
        for (int i = 0; i < 20; i++) {
            random_query(&random, goal_count, &text);
            answers +=
                compare_with_nested_loops(join, workbench_query(bench, text_terminate(&text)));
        }
        reference_join_free(join);
        workbench_free(bench);
    }
    assert_true(answers > 10000);
    VECTOR_FREE(text);
}

/* Repeats `pattern` for each number below TUPLES, with # for the number, and < and > for its
 * quotient and remainder by 50. */
static void expand(const char *pattern, text_buffer *text)
{
    for (int i = 0; i < TUPLES; i++) {
        for (const char *at = pattern; *at; at++) {
            if (strchr("#<>", *at)) {
                text_format(text, "%d", *at == '#' ? i : *at == '<' ? i / 50 : i % 50);
            } else {
                VECTOR_PUSH(*text, *at);
            }
        }
        text_append_string(text, "\n");
    }
}

static size_t count_answers(struct reference_join *join, const struct query *query)
{
    size_t count = 0;
    for (reference_join_begin(join, query); reference_join_next(join);) {
        count++;
    }
    return count;
}

static void work_is_linear_in_input_and_output(void **state)
{
    (void)state;
    static const struct {
        const char *pattern;
        const char *query;
        size_t answers;
    } joins[] = {
        {"p(f(#)). q(g(h(#))).", "p(f(A)), q(g(h(A)))", TUPLES},
        {"p([x, y, #]). q(k(#), z, [#]).", "p([_, _, A]), q(_, _, [A|_])", TUPLES},
        {"p(same, #). q(same, #).", "p(A, B), q(A, B)", TUPLES},
        {"p(<, >). q(>, <).", "p(A, B), q(B, A)", TUPLES},
        {"p(#, #). q(_, #).", "p(A, B), q(A, B)", TUPLES},
        {"p(_, #). q(f(#), #).", "p(A, B), q(A, B)", TUPLES},
        {"a(#). b(#). c(#, #). c(x, #).", "a(X), b(Y), c(X, Y)", TUPLES},
        {"a(#). b(#).", "a(X), b(Y), none(X, Y)", 0},
        {"a(#). b(#). c(#, x). c(x, #).", "a(X), b(Y), c(Z, Z)", 0},
        {"a(#). c(#, x). c(x, #).", "a(X), c(Z, x), c(Z, 7)", 0},
    };
    text_buffer text = {0};
    for (size_t i = 0; i < COUNT_OF(joins); i++) {
        text.count = 0;
        text_append_string(&text, ":- dynamic none/2.\n");
        expand(joins[i].pattern, &text);
        struct workbench *bench = workbench_new(text_terminate(&text));
        struct reference_join *join = reference_join_new();
        assert_int_equal(count_answers(join, workbench_query(bench, joins[i].query)),
                         joins[i].answers);
        assert_in_range(reference_join_attempts(join), 0, 6 * TUPLES);
        reference_join_free(join);
        workbench_free(bench);
    }
    VECTOR_FREE(text);
}

/* So many shapes of goal make the index outgrow its budget and start again. */
static void restrictions_of_ever_new_shapes_stay_right(void **state)
{
    (void)state;
    enum {
        ARITY = 24
    };
    static const struct random_functor constants[] = {{"a", 0}, {"b", 0}};
    struct term_shape shape = {
        .functors = constants, .functor_count = COUNT_OF(constants), .variable_count = UINT32_MAX};
    struct random random = random_seeded();
    text_buffer text = {0};
    random_relation(&random, &shape, "p", ARITY, 500, &text);
    struct workbench *bench = workbench_new(text_terminate(&text));
    struct reference_join *join = reference_join_new();
    shape.variable_percent = 65;
    for (int round = 0; round < 50000; round++) {
        text.count = 0;
        random_literal(&random, &shape, "p", ARITY, &text);
        const struct query *query = workbench_query(bench, text_terminate(&text));
        reference_join_begin(join, query);
        if (round % 100 == 0) {
            compare_with_nested_loops(join, query);
        }
    }
    reference_join_free(join);
    workbench_free(bench);
    VECTOR_FREE(text);
}

/* Inserts a copy of one clause, deletes it, or deletes it and rolls that back. */
static struct clause update_at_random(struct workbench *bench, struct predicate *predicate,
                                      struct reference_join *join, struct random *random)
{
    size_t place = random_below(random, (uint32_t)predicate->clauses.count);
    struct clause *at = &predicate->clauses.items[place];
    struct clause clause = *at;
    if (random_percent(random, 30)) {
        knowledge_base_add(bench->base, clause);
        reference_join_follow(join, predicate, predicate->clauses.count - 1);
        return clause;
    }
    size_t bytes_after = (--predicate->clauses.count - place) * sizeof clause;
    memmove(at, at + 1, bytes_after);
    reference_join_follow(join, predicate, place);
    if (random_percent(random, 20)) {
        memmove(at + 1, at, bytes_after);
        *at = clause;
        predicate->clauses.count++;
        reference_join_follow(join, predicate, place);
    }
    return clause;
}

static void the_index_follows_updates(void **state)
{
    (void)state;
    struct random random = random_seeded();
    text_buffer text = {0};
    expand("p(<,>).", &text);
    struct workbench *bench = workbench_new(text_terminate(&text));
    struct reference_join *join = reference_join_new();
    struct predicate *predicate =
        knowledge_base_declare(bench->base, workbench_term(bench, "p(_,_)")->symbol);
    size_t answers = 0;
    for (int round = 0; round < 300; round++) {
        struct clause clause = update_at_random(bench, predicate, join, &random);
        text.count = 0;
        text_format(&text, "p(%s,_)", symbol_text(bench->symbols, clause.term[1].symbol, NULL));
        answers += compare_with_nested_loops(join, workbench_query(bench, text_terminate(&text)));
        assert_true(reference_join_attempts(join) < TUPLES / 10);
    }
    assert_true(answers > 10000);

    /* An index that was built afresh would not offer the new clause for another key. */
    reference_join_forget(join, predicate);
    count_answers(join, workbench_query(bench, "p(none,_)"));
    knowledge_base_add(bench->base, (struct clause){.term = workbench_term(bench, "p(new,1)")});
    reference_join_follow(join, predicate, predicate->clauses.count - 1);
    assert_int_equal(count_answers(join, workbench_query(bench, "p(none,_)")), 0);
    assert_int_equal(reference_join_attempts(join), 1);
    reference_join_free(join);
    workbench_free(bench);
    VECTOR_FREE(text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_joins_agree_with_nested_loops),
        cmocka_unit_test(work_is_linear_in_input_and_output),
        cmocka_unit_test(the_index_follows_updates),
        cmocka_unit_test(restrictions_of_ever_new_shapes_stay_right),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
