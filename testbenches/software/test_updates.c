/* Every software engine against the reference, while random inserts and deletes change its
 * indexes. */
#include "models/query/built_ins.h"
#include "models/query/update.h"
#include "sim/session/session.h"
#include "sim/software/engines.h"
#include "testbenches/harness/random_terms.h"
#include "testbenches/harness/workbench.h"

enum {
    FIRST_TUPLES = 25,
    UPDATES = 120,
};

struct trial {
    struct random random;
    struct workbench *bench;
    struct session session;
    text_buffer text;
};

static void ask(struct trial *trial, enum query_kind kind, const char *text)
{
    struct error error = {0};
    if (!session_answer(&trial->session, kind, workbench_query(trial->bench, text),
                        (struct answer_sink){0}, &error)) {
        fail_msg("%s, %s: %s", trial->session.setup.engine->name, text, error.message);
    }
}

static const char *random_head(struct trial *trial, uint32_t variable_percent)
{
    struct term_shape shape = unifiable_shape();
    shape.variable_percent = variable_percent;
    trial->text.count = 0;
    random_literal(&trial->random, &shape, random_percent(&trial->random, 50) ? "r" : "s", 2,
                   &trial->text);
    return text_terminate(&trial->text);
}

static void change_at_random(struct trial *trial)
{
    bool inserts = random_percent(&trial->random, 75);
    random_head(trial, inserts ? 25 : 0);
    if (inserts && random_percent(&trial->random, 5)) {
        text_append_string(&trial->text, " :- X0 = a");
    }
    const struct cell *term = workbench_term(trial->bench, text_terminate(&trial->text));
    cell_vector clause = {0};
    cells_append(&clause, term, term->size);
    struct statement statement = {inserts ? STATEMENT_INSERT : STATEMENT_DELETE, clause.items,
                                  cells_number_variables(clause.items, clause.count), .line = 1};
    struct update update = {trial->bench->base, session_joiner(&trial->session),
                            &(struct script){.name = "random"}, &statement};
    assert_true(update_apply(&update, &trial->bench->error));
    VECTOR_FREE(clause);
}

static void run_trial(const struct engine *engine, const char *key, const char *value)
{
    static const char *const joins[] = {"r(X,_), s(X,_)", "r(X,Y), s(Y,X)", "r(_,X), r(_,X)",
                                        "s(X,X), r(a,_)", "r(X,Y), s(Y,X), r(X,X)"};
    struct trial trial = {.random = random_seeded()};
    struct term_shape shape = unifiable_shape();
    random_relation(&trial.random, &shape, "r", 2, FIRST_TUPLES, &trial.text);
    random_relation(&trial.random, &shape, "s", 2, FIRST_TUPLES, &trial.text);
    trial.bench = workbench_new(text_terminate(&trial.text));
    built_ins_define(trial.bench->base);

    struct error *error = &trial.bench->error;
    struct parameters parameters = parameters_default();
    struct run_statistics statistics = {0};
    struct supervisor supervisor = supervisor_new(&statistics);
    struct session_setup setup = {engine,      &parameters, trial.bench->base,
                                  &supervisor, &statistics, .is_checked = true};
    assert_true(!key || parameters_set(&parameters, key, value, "test", error));
    assert_true(session_open(&trial.session, setup, error));
    for (size_t i = 0; i < UPDATES; i++) {
        ask(&trial, QUERY_JOIN, joins[i % COUNT_OF(joins)]);
        ask(&trial, QUERY_SELECT, random_head(&trial, 30));
        ask(&trial, QUERY_SOLVE, random_head(&trial, 30));
        change_at_random(&trial);
    }
    assert_true(statistics.answers > UPDATES);
    session_close(&trial.session);
    workbench_free(trial.bench);
    VECTOR_FREE(trial.text);
}

static void every_engine_follows_updates(void **state)
{
    (void)state;
    for (const struct engine *const *engine = engines; *engine; engine++) {
        if (engine_is_software(*engine)) {
            run_trial(*engine, NULL, NULL);
        }
    }
}

static void no_parameter_changes_an_answer(void **state)
{
    (void)state;
    run_trial(&trie_engine, "index.trie", "flat");
    run_trial(&trie_engine, "index.trie", "unhashed");
    run_trial(&lattice_engine, "lattice.tree", "off");
    run_trial(&lattice_up_engine, "lattice.tree", "off");
    run_trial(&lattice_engine, "lattice.permanent", "on");
    run_trial(&lattice_up_engine, "lattice.permanent", "on");
    run_trial(&lattice_engine, "lattice.processors", "3");
    run_trial(&prefix_net_engine, "index.order", "family");
    run_trial(&outline_engine, "index.outline_arity", "1");
    run_trial(&outline_engine, "index.outline_depth", "2");
    run_trial(&hash_engine, "index.hash_nodes", "1");
    run_trial(&hash_engine, "index.hash_nodes", "16");
    run_trial(&hash_engine, "index.hash_arity", "1");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_engine_follows_updates),
        cmocka_unit_test(no_parameter_changes_an_answer),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
