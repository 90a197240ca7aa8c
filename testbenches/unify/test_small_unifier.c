/* The small unifier against the general one. */
#include "models/unify/small_tally.h"
#include "testbenches/harness/random_terms.h"
#include "testbenches/harness/workbench.h"

enum {
    PAIRS = 20000
};

struct trial {
    struct workbench *bench;
    struct bindings bindings;
    struct arena arena;
    unsigned occurrences; /* pairs that only the occurs check stopped */
};

static cell_vector instance_of(struct bindings *bindings, const struct framed_term terms[2])
{
    cell_vector instance = {0};
    bindings_begin_instance(bindings, &instance);
    for (int side = 0; side < 2; side++) {
        assert_true(bindings_apply(bindings, terms[side], terms[side].cell->size, &instance,
                                   &(struct error){0}));
    }
    return instance;
}

static enum small_outcome compare(struct trial *trial, const char *a, const char *b)
{
    struct bindings *bindings = &trial->bindings;
    struct bindings_mark empty = bindings_mark(bindings);
    struct framed_term terms[2];
    const struct small_cell *keys[2];
    for (int side = 0; side < 2; side++) {
        terms[side].cell = workbench_term(trial->bench, side ? b : a);
        terms[side].frame = bindings_frame(bindings, SMALL_KEY_VARIABLES);
        keys[side] = small_compile(terms[side].cell, side, &trial->arena);
    }
    struct bindings_mark unbound = bindings_mark(bindings);
    struct small_unifier unifier;
    enum small_outcome outcome = small_unify(&unifier, keys);

    bool matches = bindings_unify(bindings, terms[0], terms[1]);
    bool unifies = matches && bindings_are_finite(bindings, unbound);
    trial->occurrences += matches && !unifies;
    if (outcome == (unifies ? SMALL_FAILS : SMALL_UNIFIES)) {
        fail_msg("the unifiers disagree on %s and %s", a, b);
    }
    if (outcome == SMALL_UNIFIES) {
        cell_vector expected = instance_of(bindings, terms);
        bindings_undo(bindings, unbound);
        small_export(&unifier, keys, terms, bindings);
        cell_vector found = instance_of(bindings, terms);
        assert_int_equal(found.count, expected.count);
        assert_memory_equal(found.items, expected.items, found.count * sizeof *found.items);
        const struct small_tally *tallies[2];
        for (int side = 0; side < 2; side++) {
            tallies[side] =
                small_tally(terms[side].cell, terms[side].cell->size, keys[side], &trial->arena);
        }
        size_t roots = 2;
        assert_int_equal(small_result_cells(&unifier, tallies, (bool[]){true, true}),
                         found.count - roots);
        VECTOR_FREE(expected);
        VECTOR_FREE(found);
    }
    bindings_undo(bindings, empty);
    return outcome;
}

static void finish(struct trial *trial)
{
    bindings_free(&trial->bindings);
    arena_free(&trial->arena);
    workbench_free(trial->bench);
}

static void random_keys_get_the_same_unifier(void **state)
{
    (void)state;
    struct trial trial = {.bench = workbench_new("")};
    struct random random = random_seeded();
    struct term_shape shape = unifiable_shape();
    text_buffer texts[2] = {0};
    unsigned unified = 0;
    for (unsigned pair = 0; pair < PAIRS; pair++) {
        uint32_t arity = 1 + random_below(&random, 4);
        shape.variable_percent = 30 + random_below(&random, 50);
        for (int side = 0; side < 2; side++) {
            texts[side].count = 0;
            random_literal(&random, &shape, "k", arity, &texts[side]);
        }
        unified +=
            compare(&trial, text_terminate(&texts[0]), text_terminate(&texts[1])) == SMALL_UNIFIES;
    }
    assert_true(unified > PAIRS / 10);
    assert_true(trial.occurrences > PAIRS / 100);
    VECTOR_FREE(texts[0]);
    VECTOR_FREE(texts[1]);
    finish(&trial);
}

static void the_last_variables_of_both_sides_are_distinct(void **state)
{
    (void)state;
    struct trial trial = {.bench = workbench_new("")};
    static const char *const endings[] = {"X,f(X))", "Y,Y)", "f(Z),f(f(Z)))"};
    text_buffer texts[COUNT_OF(endings)] = {0};
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        text_append_string(&texts[i], "k(");
        append_repeated(&texts[i], "_,", SMALL_KEY_VARIABLES - 1);
        text_append_string(&texts[i], endings[i]);
        text_terminate(&texts[i]);
    }
    assert_int_equal(compare(&trial, texts[0].items, texts[1].items), SMALL_FAILS);
    assert_int_equal(compare(&trial, texts[0].items, texts[2].items), SMALL_UNIFIES);
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        VECTOR_FREE(texts[i]);
    }
    finish(&trial);
}

static void exponential_work_is_left_to_the_general_unifier(void **state)
{
    (void)state;
    struct trial trial = {.bench = workbench_new("")};
    const char *doubled = "k(g(B,C,D,E,F,G, Q,R,S,T,U,V, G),"
                          "  g(f(A,A),f(B,B),f(C,C),f(D,D),f(E,E),f(F,F),"
                          "    f(P,P),f(Q,Q),f(R,R),f(S,S),f(T,T),f(U,U), V))";
    assert_int_equal(compare(&trial, doubled, "k(X,X)"), SMALL_GIVES_UP);
    finish(&trial);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_keys_get_the_same_unifier),
        cmocka_unit_test(the_last_variables_of_both_sides_are_distinct),
        cmocka_unit_test(exponential_work_is_left_to_the_general_unifier),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
