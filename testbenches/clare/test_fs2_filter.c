/* What FS2 passes and drops. Every run is on the RTL, with each verdict checked by the C model and
 * the answers by the reference, so a false negative fails it.
 *
 * An argument sets how many random queries each test puts to its thousand clauses. */
#include <inttypes.h>

#include "models/clare/deep_levels.h"
#include "sim/clare/engine.h"
#include "sim/session/session.h"
#include "testbenches/clare/microcode_coverage.h"
#include "testbenches/harness/random_terms.h"
#include "testbenches/harness/workbench.h"

enum {
    CLAUSES = 1000
};

/* `queries` has one on each line. Returns the statistics. */
static json_t *select_all(const char *program, const char *queries, uint32_t level)
{
    struct workbench *bench = workbench_new(program);
    struct parameters parameters = parameters_default();
    parameters.disk.model = DISK_NONE;
    parameters.clare.mode = SEARCH_FS2;
    parameters.clare.level = level;
    parameters.clare.bus_clocks = 1;
    struct run_statistics run = {0};
    struct supervisor supervisor = supervisor_new(&run);
    struct session_setup setup = {&clare_engine, &parameters, bench->base,
                                  &supervisor,   &run,        .is_checked = true};
    struct session session;
    struct error error = {0};
    microcode_coverage_watch(level);
    bool ok = session_open(&session, setup, &error);
    char *lines = strdup(queries);
    for (char *rest = lines, *line; ok && (line = strsep(&rest, "\n")) && *line;) {
        ok = session_answer(&session, QUERY_SELECT, workbench_query(bench, line),
                            (struct answer_sink){0}, &error);
    }
    if (!ok) {
        fail_msg("%s", error.message);
    }
    json_t *statistics = session_collect(&session);
    assert_int_equal(statistics_get(statistics, "units.fs2.verdicts_checked"),
                     statistics_get(statistics, "units.fs2.clauses"));
    free(lines);
    session_close(&session);
    workbench_free(bench);
    return statistics;
}

static void assert_selects(const char *query, const char *program, uint64_t candidates,
                           uint64_t answers)
{
    json_t *statistics = select_all(program, query, 3);
    if (statistics_get(statistics, "candidates") != candidates ||
        statistics_get(statistics, "answers") != answers ||
        statistics_get(statistics, "software_fallbacks") != 0) {
        fail_msg("%s on %s: %" PRIu64 " candidates", query, program,
                 statistics_get(statistics, "candidates"));
    }
    json_decref(statistics);
}

#define TEN "a,a,a,a,a,a,a,a,a,a,"
#define THIRTY_TWO TEN TEN TEN "a,a"
#define FORTY TEN TEN TEN "a,a,a,a,a,a,a,a,a,b"

/* FS2 as the paper prints it would lose an answer in each of these. */
static void what_the_printed_design_would_drop_passes(void **state)
{
    (void)state;
    static const struct {
        const char *query, *program;
        uint64_t answers;
    } cases[] = {
        {"p(f(" THIRTY_TWO "),b)", "p(f(" THIRTY_TWO "),b).", 1}, /* 32 wraps to 0 */
        {"p(X,b)", "p(f(" THIRTY_TWO "),b).", 1},
        {"p(a)", "p(a). p(b).", 1},       /* the miss takes the hit's slot */
        {"p(X,X)", "p(a,a).", 1},         /* a constant is followed as an address */
        {"p(X,b,X)", "p(a,A,a).", 1},     /* the two sides share cells */
        {"p(X,b,X,b)", "p(a,A,a,A).", 1}, /* likewise, where A is not anonymous */
        {"p(X)", "p(a). p(b).", 2},       /* bindings outlive their clause */
        {"p(X,X)", "p(a,a). p(b,b).", 2},
        {"p(f(X),X)", "p(f(a),a). p(A,b).", 2},
        {"f(X,a,b)", "f(A,a,A).", 1}, /* an unbound variable is compared */
        {"f(X,X,b)", "f(A,A,A).", 1},
        {"p(X,Y,X,X)", "p(C,C,a,C).", 1}, /* chains have a fixed length */
        {"p(X,Y,X,X,Y)", "p(C,C,a,C,a).", 1},
        {"p(X,X,X)", "p(A,A,a).", 1},             /* a variable is bound to itself */
        {"p([" FORTY "])", "p([" FORTY "]).", 1}, /* addresses are compared */
        {"p([a|T])", "p([" FORTY "]).", 1},
        {"p(f(g(X)))", "p(f(g(a))).", 1}, /* nested terms */
        {"p(f(X),b)", "p(f(g(a)),b).", 1},
        {"p([a|T])", "p([a,b]).", 1},           /* an open list's length is compared */
        {"p([a|T],y,z)", "p([a,b,c],y,z).", 1}, /* the rest of a list is not skipped */
        {"p([a|T],T)", "p([a,b],[b]).", 1},     /* a tail is bound to an element */
        {"p(X,b)", "p(f(a),b).", 1},            /* a variable's partner is not skipped */
        {"p(_,b)", "p(f(a),b).", 1},
        {"p(X,X)", "p([a|T],[a,b]).", 1},     /* fetched list headers must be equal */
        {"p(X,g(X))", "p(f(a),g(f(a))).", 1}, /* one term in line and behind a pointer */
        {"p([],[a|b],[a|[]],268435456,0x10)", "p([],[a|b],[a],0x10000000,16).", 1},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_selects(cases[i].query, cases[i].program, cases[i].answers, cases[i].answers);
    }
}

static void level_3_looks_no_deeper_than_it_should(void **state)
{
    (void)state;
    assert_selects("p(X,X)", "p(a,b).", 0, 0);
    assert_selects("p([a,b|T])", "p([a]).", 0, 0);
    assert_selects("p(f(a))", "p(f(b)).", 0, 0);
    assert_selects("p(X,X)", "p(f(a),f(b)).", 1, 0);
    assert_selects("p(f(g(a)))", "p(f(g(b))).", 1, 0);
    assert_selects("p([a|T],T)", "p([a,b],[c]).", 1, 0);
    assert_selects("p(f(g(X)),X)", "p(f(g(a)),a).", 1, 1);
    assert_selects("p", "p. p :- q(a).", 2, 2);
}

static void no_number_of_hits_loses_one(void **state)
{
    (void)state;
    static const size_t counts[] = {62, 63, 64, 65, 126, 127, 200};
    for (size_t i = 0; i < COUNT_OF(counts); i++) {
        text_buffer program = {0};
        append_repeated(&program, "p(a). ", counts[i]);
        text_append_string(&program, "p(b).");
        assert_selects("p(a)", text_terminate(&program), counts[i], counts[i]);
        VECTOR_FREE(program);
    }
}

/* 300 variables, each twice: more than there are cells, or room for. */
static void a_query_too_large_for_the_query_memory_loses_nothing(void **state)
{
    (void)state;
    text_buffer query = {0};
    text_buffer program = {0};
    for (int argument = 0; argument < 20; argument++) {
        text_append_string(&query, argument ? ",f(" : "p(f(");
        for (int i = 0; i < 15; i++) {
            text_format(&query, "X%d_%d,X%d_%d,", argument, i, argument, i);
        }
        text_append_string(&query, "a)");
    }
    text_append_string(&query, ")");
    for (int argument = 0; argument < 20; argument++) {
        text_append_string(&program, "p(");
        append_repeated(&program, "_,", (size_t)argument);
        text_append_string(&program, "f(" TEN TEN TEN "a)");
        append_repeated(&program, ",_", (size_t)(19 - argument));
        text_append_string(&program, ").\n");
    }
    assert_selects(text_terminate(&query), text_terminate(&program), 20, 20);
    VECTOR_FREE(query);
    VECTOR_FREE(program);
}

static uint64_t operation_count(const json_t *statistics, size_t operation)
{
    const json_t *all = json_object_get(statistics, "operations");
    return statistics_get(json_object_get(all, operations[operation].name), "count");
}

static void each_case_of_figure_1_takes_its_operation(void **state)
{
    (void)state;
    static const struct {
        const char *query, *program;
        uint64_t counts[CLARE_OPERATIONS], cycles;
    } cases[] = {
        {"p(a)", "p(b).", {[MATCH] = 1}, 7},
        {"p(a)", "p(a).", {[MATCH] = 1}, 8},
        {"p(a,a)", "p(A,A).", {[DB_STORE] = 1, [DB_FETCH] = 1}, 13},
        {"p(X,X)", "p(a,a).", {[QUERY_STORE] = 1, [QUERY_FETCH] = 1}, 14},
        {"p(X,X,a)",
         "p(A,a,A).",
         {[DB_STORE] = 2, [QUERY_FETCH] = 1, [DB_FETCH] = 1, [DB_CROSS_BOUND_FETCH] = 1},
         24},
        {"p(Y,X,Y,X)",
         "p(A,A,a,a).",
         {[DB_STORE] = 2, [QUERY_STORE] = 1, [QUERY_FETCH] = 2, [QUERY_CROSS_BOUND_FETCH] = 1},
         29},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        json_t *statistics = select_all(cases[i].program, cases[i].query, 3);
        for (size_t operation = 0; operation < CLARE_OPERATIONS; operation++) {
            assert_int_equal(operation_count(statistics, operation), cases[i].counts[operation]);
        }
        assert_int_equal(statistics_get(statistics, "units.fs2.busy"), cases[i].cycles);
        json_decref(statistics);
    }
}

static json_t *select_random(const struct term_shape *shape, uint32_t arity, size_t queries,
                             uint32_t level)
{
    struct random random = random_seeded();
    text_buffer program = {0};
    text_buffer goals = {0};
    random_relation(&random, shape, "p", arity, CLAUSES, &program);
    random_relation(&random, shape, "p", arity, queries, &goals);
    json_t *statistics = select_all(text_terminate(&program), text_terminate(&goals), level);
    uint64_t pairs = statistics_get(statistics, "units.fs2.clauses");
    print_message("%" PRIu64 " pairs, %" PRIu64 " answers, %" PRIu64 " false drops\n", pairs,
                  statistics_get(statistics, "answers"), statistics_get(statistics, "false_drops"));
    assert_int_equal(pairs + statistics_get(statistics, "software_fallbacks"), CLAUSES * queries);
    assert_in_range(statistics_get(statistics, "answers"), pairs / 1000, pairs - 1);
    VECTOR_FREE(program);
    VECTOR_FREE(goals);
    return statistics;
}

/* Lists are the commonest, so that closed and open ones of several lengths meet. */
static struct term_shape list_shape(void)
{
    static const struct random_functor functors[] = {
        {"a", 0}, {"[]", 0}, {"[]", 0},    {"1", 0},     {"1.0", 0},
        {"f", 1}, {"f", 2},  {"'[|]'", 2}, {"'[|]'", 2}, {"'[|]'", 2},
    };
    return (struct term_shape){functors, COUNT_OF(functors), 3, 45, 3};
}

static void no_level_drops_a_clause_that_unifies(void **state)
{
    struct term_shape shape = list_shape();
    uint64_t candidates = UINT64_MAX;
    for (uint32_t level = 1; level <= 3; level++) {
        json_t *statistics = select_random(&shape, 4, *(size_t *)*state, level);
        assert_true(statistics_get(statistics, "candidates") < candidates);
        candidates = statistics_get(statistics, "candidates");
        json_decref(statistics);
    }
}

static void on_constants_and_variables_it_is_exact(void **state)
{
    static const struct random_functor constants[] = {
        {"a", 0}, {"[]", 0}, {"7", 0}, {"7.0", 0}, {"268435463", 0},
    };
    struct term_shape shape = {constants, COUNT_OF(constants), 0, 80, 5};
    json_t *statistics = select_random(&shape, 10, *(size_t *)*state, 3);
    assert_int_equal(statistics_get(statistics, "false_drops"), 0);
    for (size_t operation = 0; operation < CLARE_OPERATIONS; operation++) {
        assert_int_not_equal(operation_count(statistics, operation), 0);
    }
    json_decref(statistics);
}

/* As many variables as there are cells, each met about twice, and integers with all 28 bits. */
static void every_cell_holds_any_word(void **state)
{
    (void)state;
    struct random random = random_seeded();
    text_buffer texts[2] = {0};
    const uint32_t value = random_below(&random, 1 << 28);
    for (int n = 0; n < 80; n++) {
        text_buffer *text = &texts[n % 2];
        uint32_t own = n < 40 ? value : ~value % (1 << 28);
        for (uint32_t i = 0; i < 120; i++) {
            text_append_string(text, i == 0 ? "p(" : ",");
            if (random_percent(&random, 4)) {
                text_format(text, "%" PRIu32, own ^ random_percent(&random, 10));
            } else {
                text_format(text, "X%" PRIu32, i < 60 ? i : random_below(&random, CLARE_VARIABLES));
            }
        }
        text_append_string(text, ").\n");
    }
    json_t *statistics = select_all(text_terminate(&texts[0]), text_terminate(&texts[1]), 3);
    assert_int_equal(statistics_get(statistics, "units.fs2.clauses"), 40 * 40);
    assert_in_range(statistics_get(statistics, "answers"), 1, 40 * 40 - 1);
    assert_int_equal(statistics_get(statistics, "false_drops"), 0);
    json_decref(statistics);
    VECTOR_FREE(texts[0]);
    VECTOR_FREE(texts[1]);
}

static void levels_4_and_5_look_all_the_way_down(void **state)
{
    (void)state;
    static const struct {
        const char *goal, *head;
        bool level4, level5;
    } cases[] = {
        {"p(f(g(a)))", "p(f(g(b)))", false, false},    {"p(f(X),b)", "p(f(g(a)),b)", true, true},
        {"p(X,X)", "p(f(a),f(b))", true, false},       {"p(X,a)", "p(b,X)", true, true},
        {"p(X,X,X)", "p(Y,f(Y),f(f(Y)))", true, true},
    };
    struct workbench *bench = workbench_new("");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const struct cell *goal = workbench_term(bench, cases[i].goal);
        const struct cell *head = workbench_term(bench, cases[i].head);
        assert_int_equal(level4_passes(goal, head), cases[i].level4);
        assert_int_equal(level5_passes(goal, head), cases[i].level5);
    }
    workbench_free(bench);
}

/* It comes last, and speaks of the tests above. */
static void every_microinstruction_and_map_target_has_run(void **state)
{
    (void)state;
    for (uint32_t level = 1; level <= STOCK_LEVELS; level++) {
        assert_int_equal(microcode_coverage_report(level), 0);
    }
}

int main(int argc, char **argv)
{
    size_t queries = argc > 1 ? strtoul(argv[1], NULL, 10) : 50;
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_the_printed_design_would_drop_passes),
        cmocka_unit_test(level_3_looks_no_deeper_than_it_should),
        cmocka_unit_test(no_number_of_hits_loses_one),
        cmocka_unit_test(a_query_too_large_for_the_query_memory_loses_nothing),
        cmocka_unit_test(each_case_of_figure_1_takes_its_operation),
        cmocka_unit_test_prestate(no_level_drops_a_clause_that_unifies, &queries),
        cmocka_unit_test_prestate(on_constants_and_variables_it_is_exact, &queries),
        cmocka_unit_test(every_cell_holds_any_word),
        cmocka_unit_test(levels_4_and_5_look_all_the_way_down),
        cmocka_unit_test(every_microinstruction_and_map_target_has_run),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
