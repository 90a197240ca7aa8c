/* The generality order's shape, which a join's answers do not show. */
#include "models/software/sublattice.h"
#include "models/unify/substitution.h"
#include "testbenches/harness/random_terms.h"
#include "testbenches/harness/workbench.h"

struct fixture {
    struct workbench *bench;
    struct index_context context;
    struct generality *order;
    uint32_t rows;
    term_vector values;
    cell_vector cells;
};

static int set_up(void **state)
{
    struct fixture *fixture = *state = allocate(1, sizeof *fixture);
    fixture->bench = workbench_new("");
    fixture->order = generality_create(&fixture->context.counts);
    return 0;
}

static int tear_down(void **state)
{
    struct fixture *fixture = *state;
    generality_destroy(fixture->order);
    workbench_free(fixture->bench);
    VECTOR_FREE(fixture->values);
    VECTOR_FREE(fixture->cells);
    free(fixture);
    return 0;
}

static const struct order_node *add(struct fixture *fixture, const char *text)
{
    generality_insert(fixture->order, fixture->rows, workbench_term(fixture->bench, text));
    return &fixture->order->nodes.items[fixture->order->node_of.items[fixture->rows++]];
}

static void a_deletion_composes_the_substitutions(void **state)
{
    struct fixture *fixture = *state;
    add(fixture, "f(X,h(Y))");
    add(fixture, "f(X,h(a))");
    const struct order_node *lowest = add(fixture, "f(a,h(a))");
    generality_remove(fixture->order, 1);
    const struct order_link *link = &fixture->order->links.items[lowest->first_link[UP]];
    assert_int_equal(link->ends[UP], 0);
    assert_int_equal(link->cell_count, 2);
    assert_string_equal(workbench_write(fixture->bench, link->values), "a");
    assert_string_equal(workbench_write(fixture->bench, link->values + 1), "a");
}

static void storage_counts_each_form(void **state)
{
    struct fixture *fixture = *state;
    add(fixture, "k(f(X,b))");
    add(fixture, "k(f(a,b))");
    add(fixture, "k(f(a,Y))");
    add(fixture, "k(f(a,Z))");
    struct index_counts counts = {0};
    generality_count_storage(fixture->order, &counts);
    assert_int_equal(counts.term_cells, 9);
    assert_int_equal(counts.substitution_cells, 7);
    assert_int_equal(counts.link_cells, 8);
}

static bool is_above(struct fixture *fixture, uint32_t upper, uint32_t lower)
{
    const struct order_node *nodes = fixture->order->nodes.items;
    return upper != lower && nodes[upper].term && nodes[lower].term &&
           substitution_match(nodes[upper].term, nodes[lower].term, &fixture->values);
}

static bool is_just_above(struct fixture *fixture, uint32_t upper, uint32_t lower)
{
    bool is_next = is_above(fixture, upper, lower);
    for (uint32_t other = 0; is_next && other < fixture->order->nodes.count; other++) {
        is_next = !is_above(fixture, upper, other) || !is_above(fixture, other, lower);
    }
    return is_next;
}

/* Returns the links into the node. */
static size_t check_node(struct fixture *fixture, uint32_t lower)
{
    struct generality *order = fixture->order;
    const struct order_node *node = &order->nodes.items[lower];
    size_t links = 0;
    for (uint32_t number = node->first_link[UP]; number != NO_ITEM;
         number = next_link(order, number, UP), links++) {
        const struct order_link *link = &order->links.items[number];
        const struct cell *upper = order->nodes.items[link->ends[UP]].term;
        assert_true(is_just_above(fixture, link->ends[UP], lower));
        substitution_read(link->values, link->cell_count, &fixture->values);
        substitution_apply(&fixture->values, upper, upper->size, &fixture->cells);
        assert_same_term(fixture->cells.items, node->term);
    }
    size_t expected = 0;
    for (uint32_t upper = 0; upper < order->nodes.count; upper++) {
        expected += is_just_above(fixture, upper, lower);
    }
    assert_int_equal(links, expected);
    generality_rebuild(order, lower, &fixture->cells);
    assert_same_term(fixture->cells.items, node->term);
    return links;
}

static void the_links_are_exactly_the_nearest_pairs(void **state)
{
    struct fixture *fixture = *state;
    struct random random = random_seeded();
    struct term_shape shape = unifiable_shape();
    item_vector live = {0};
    text_buffer text = {0};
    size_t links = 0;
    for (int step = 1; step <= 300; step++) {
        text.count = 0;
        random_literal(&random, &shape, "k", 2, &text);
        VECTOR_PUSH(live, fixture->rows);
        add(fixture, text_terminate(&text));
        if (random_percent(&random, 60)) {
            uint32_t *row = &live.items[random_below(&random, (uint32_t)live.count)];
            generality_remove(fixture->order, *row);
            *row = VECTOR_POP(live);
        }
        for (size_t i = 0; step % 20 == 0 && i < live.count; i++) {
            links += check_node(fixture, fixture->order->node_of.items[live.items[i]]);
        }
    }
    assert_true(links > 100);
    VECTOR_FREE(live);
    VECTOR_FREE(text);
}

static void a_sublattice_has_exactly_the_nearest_pairs_too(void **state)
{
    struct fixture *fixture = *state;
    struct random random = random_seeded();
    struct term_shape shape = unifiable_shape();
    item_vector rows = {0};
    text_buffer text = {0};
    for (int i = 0; i < 400; i++) {
        text.count = 0;
        random_literal(&random, &shape, "k", 2, &text);
        VECTOR_PUSH(rows, random_percent(&random, 40) ? fixture->rows : NO_ITEM);
        add(fixture, text_terminate(&text));
    }
    struct generality *whole = fixture->order;
    struct generality *part = fixture->order = sublattice_extract(whole, &rows);
    size_t links = 0;
    size_t maximal = 0;
    for (uint32_t node = 0; node < part->nodes.count; node++) {
        links += check_node(fixture, node);
        maximal += is_maximal(&part->nodes.items[node]);
    }
    assert_true(links > 20);
    assert_int_equal(part->maximal_nodes, maximal);
    generality_destroy(whole);
    VECTOR_FREE(rows);
    VECTOR_FREE(text);
}

static void building_does_not_compare_all_pairs(void **state)
{
    enum {
        TERMS = 5000
    };
    struct fixture *fixture = *state;
    text_buffer text = {0};
    for (int i = 0; i < TERMS; i++) {
        text.count = 0;
        text_format(&text, "k(f(%d,%s))", i / 2, i % 2 ? "X" : "a");
        add(fixture, text_terminate(&text));
    }
    assert_int_equal(fixture->order->links.count, TERMS / 2);
    assert_true(fixture->context.counts.build_steps < 20 * TERMS);
    VECTOR_FREE(text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(a_deletion_composes_the_substitutions, set_up, tear_down),
        cmocka_unit_test_setup_teardown(storage_counts_each_form, set_up, tear_down),
        cmocka_unit_test_setup_teardown(the_links_are_exactly_the_nearest_pairs, set_up, tear_down),
        cmocka_unit_test_setup_teardown(a_sublattice_has_exactly_the_nearest_pairs_too, set_up,
                                        tear_down),
        cmocka_unit_test_setup_teardown(building_does_not_compare_all_pairs, set_up, tear_down),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
