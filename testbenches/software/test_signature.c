/* Bids, Keys and the superimposed code. */
#include "models/software/signature.h"
#include "testbenches/harness/workbench.h"

/* On the paper's Tree: a functor and two arguments. */
static struct signature sign(struct workbench *bench, const char *key)
{
    struct signer signer = {&(struct index_parameters){.hash_nodes = 3, .hash_arity = 2},
                            .keys = 1};
    struct signature signature;
    signature_read(&signer, workbench_term(bench, key), &signature);
    VECTOR_FREE(signer.queue);
    return signature;
}

static void the_papers_term_has_its_bid_and_keys(void **state)
{
    (void)state;
    enum {
        N0 = 1,
        N2 = 4
    };
    struct workbench *bench = workbench_new("");
    uint32_t bid = sign(bench, "k(f(X,a))").bid;
    assert_int_equal(bid, N0 | N2);
    assert_int_equal(bid & sign(bench, "k(f(b,a))").bid, N0 | N2);
    assert_int_equal(bid & sign(bench, "k(f(b,Y))").bid, N0);
    assert_int_equal(bid & sign(bench, "k(Y)").bid, 0);
    workbench_free(bench);
}

static void the_code_sees_only_outside_the_tree(void **state)
{
    (void)state;
    struct workbench *bench = workbench_new("");
    struct code_word deep = sign(bench, "k(f(g(a,b),g(c,d)))").code;
    assert_int_equal(sign(bench, "k(f(a,b))").code.set, 0);
    assert_false(codes_may_unify(deep, sign(bench, "k(f(g(b,a),g(d,c)))").code));
    assert_true(codes_may_unify(deep, sign(bench, "k(f(X,g(Y,d)))").code));
    workbench_free(bench);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_papers_term_has_its_bid_and_keys),
        cmocka_unit_test(the_code_sees_only_outside_the_tree),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
