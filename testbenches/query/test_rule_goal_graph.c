/* The shape of the rule-goal graph. Its answers are tested from end to end. */
#include "models/query/rule_goal_graph.h"
#include "sim/session/session.h"
#include "sim/software/engines.h"
#include "testbenches/harness/workbench.h"

/* The rules of `ask` are the query. The goal nodes are listed in the order made. */
static void assert_graph(const char *program, const char *goals, size_t rules, uint64_t shared)
{
    struct workbench *bench = workbench_new(program);
    struct parameters parameters = parameters_default();
    struct run_statistics statistics = {0};
    struct supervisor supervisor = supervisor_new(&statistics);
    struct session session;
    struct rule_goal_graph graph;
    assert_true(session_open(&session,
                             (struct session_setup){&hash_engine, &parameters, bench->base,
                                                    &supervisor, &statistics, .is_checked = true},
                             &bench->error));
    assert_true(rule_goal_graph_build(&graph, bench->base, session_joiner(&session),
                                      workbench_query(bench, "ask")->goals.items[0].predicate,
                                      &bench->error));
    text_buffer text = {0};
    for (size_t i = 0; i < graph.goals.count; i++) {
        text_format(&text, "%s%s", i ? " " : "",
                    workbench_write(bench, graph.goals.items[i]->pattern));
    }
    assert_string_equal(text_terminate(&text), goals);
    assert_int_equal(graph.rules.count - graph.query_rules, rules);
    assert_int_equal(graph.shared, shared);
    VECTOR_FREE(text);
    rule_goal_graph_free(&graph);
    session_close(&session);
    workbench_free(bench);
}

static void bindings_pass_in_depth_first_order(void **state)
{
    (void)state;
    assert_graph("ask :- q(X,Y), s(X,Y). q(X,a) :- u(X). s(f(X),Y) :- e(X,Y). u(X) :- e(X,X)."
                 " e(1,1).",
                 "q(A,B) u(A) s(A,a)", 3, 0);
}

static void an_instance_shares_the_node(void **state)
{
    (void)state;
    assert_graph("ask :- q(_,_). ask :- q(b,a). q(X,a) :- e(X). e(1).", "q(A,B)", 1, 1);
}

static void rules_are_shared_one_by_one(void **state)
{
    (void)state;
    assert_graph("ask :- q(_,a). ask :- q(_,_). q(X,a) :- e(X). q(b,Y) :- e(Y). e(1).",
                 "q(A,a) q(A,B)", 3, 1);
}

static void left_recursion_closes_a_cycle(void **state)
{
    (void)state;
    assert_graph("ask :- p(a,_). p(X,Y) :- p(X,Z), e(Z,Y). p(X,Y) :- e(X,Y). e(1,1).", "p(a,A)", 2,
                 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bindings_pass_in_depth_first_order),
        cmocka_unit_test(an_instance_shares_the_node),
        cmocka_unit_test(rules_are_shared_one_by_one),
        cmocka_unit_test(left_recursion_closes_a_cycle),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
