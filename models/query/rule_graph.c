#include "models/query/rule_graph.h"

#include "models/support/merge_sort.h"
#include "models/unify/substitution.h"

static struct node_set node_set_new(void)
{
    return (struct node_set){.outlines = outline_set_new(UNLIMITED, UNLIMITED)};
}

static void node_set_free(struct node_set *set)
{
    VECTOR_FREE(set->nodes);
    outline_set_free(&set->outlines);
}

struct rule_graph rule_graph_new(struct symbols *symbols)
{
    return (struct rule_graph){symbol_numbered(symbols, "rule", 0, 4), .common = node_set_new()};
}

void rule_graph_free(struct rule_graph *graph)
{
    node_set_free(&graph->common);
    arena_free(&graph->arena);
    VECTOR_FREE(graph->values);
}

static void add_node(struct rule_graph *graph, struct node_set *set, const struct cell *node)
{
    graph->uncharged += outline_set_add(&set->outlines, (uint32_t)set->nodes.count, node);
    VECTOR_PUSH(set->nodes, node);
}

/* A member that has `node` as an instance, and is itself an instance of no other; or NO_ITEM. */
static uint32_t most_general(struct rule_graph *graph, struct node_set *set,
                             const struct cell *node)
{
    graph->uncharged += outline_set_search(&set->outlines, node, MAY_BE_MORE_GENERAL);
    uint32_t best = NO_ITEM;
    for (size_t i = 0; i < set->outlines.found.count; i++) {
        uint32_t member = set->outlines.found.items[i];
        graph->uncharged += node->size;
        if (substitution_match(set->nodes.items[member], node, &graph->values)) {
            best = member;
            node = set->nodes.items[member];
        }
    }
    return best;
}

const struct cell *rule_graph_cover(struct rule_graph *graph, const struct cell *node)
{
    uint32_t member = most_general(graph, &graph->common, node);
    return member == NO_ITEM ? NULL : graph->common.nodes.items[member];
}

/* ---- Finding them */

struct marking {
    struct rule_graph *graph;
    const struct tables *tables;
    struct program *program;
    uint64_t *uses; /* by table: the goals that lead to it from nodes that will be run */
};

static const struct cell *node_of(const struct marking *marking, uint32_t table)
{
    return marking->tables->goals.terms.items[table];
}

static const struct procedure *procedure_of(const struct marking *marking, uint32_t table)
{
    return program_find(marking->program, node_of(marking, table) + RULE_NODE_HEAD);
}

static int compare_callers_first(const void *first, const void *second, void *marking)
{
    uint32_t a = procedure_of(marking, *(const uint32_t *)first)->height;
    uint32_t b = procedure_of(marking, *(const uint32_t *)second)->height;
    return (a < b) - (a > b);
}

static void count_calls(struct marking *marking, uint32_t table)
{
    const item_vector *callees = &marking->tables->all.items[table].callees;
    for (size_t i = 0; i < callees->count; i++) {
        marking->uses[callees->items[i]]++;
    }
    marking->graph->uncharged += callees->count;
}

/* Gives each node's uses to the most general form of it among them. */
static void merge_instances(struct marking *marking, const item_vector *tables)
{
    struct node_set set = node_set_new();
    for (size_t i = 0; i < tables->count; i++) {
        add_node(marking->graph, &set, node_of(marking, tables->items[i]));
    }
    for (size_t i = 0; i < tables->count; i++) {
        uint32_t general = most_general(marking->graph, &set, set.nodes.items[i]);
        uint64_t uses = marking->uses[tables->items[i]];
        marking->uses[tables->items[i]] = 0;
        marking->uses[tables->items[general]] += uses;
    }
    node_set_free(&set);
}

/* For the nodes in use of one procedure, whose callers are all marked. */
static void mark_procedure(struct marking *marking, const item_vector *tables)
{
    struct rule_graph *graph = marking->graph;
    if (tables->count > 1 && procedure_is_pure(procedure_of(marking, tables->items[0]))) {
        merge_instances(marking, tables);
    }
    for (size_t i = 0; i < tables->count; i++) {
        uint32_t table = tables->items[i];
        const struct cell *node = node_of(marking, table);
        if (marking->uses[table] > 0) {
            count_calls(marking, table);
        }
        if (marking->uses[table] > 1) {
            add_node(graph, &graph->common,
                     arena_copy(&graph->arena, node, node->size * sizeof *node));
        }
    }
}

void rule_graph_find_common(struct rule_graph *graph, const struct tables *tables,
                            struct program *program)
{
    struct marking marking = {graph, tables, program,
                              allocate(tables->all.count, sizeof *marking.uses)};
    item_vector order = {0};
    for (uint32_t table = 1; table < tables->all.count; table++) {
        VECTOR_PUSH(order, table);
    }
    merge_sort(order.items, order.count, sizeof *order.items, compare_callers_first, &marking);
    count_calls(&marking, 0);

    item_vector in_use = {0};
    for (size_t i = 0; i < order.count; i++) {
        if (marking.uses[order.items[i]] > 0) {
            VECTOR_PUSH(in_use, order.items[i]);
        }
        if (i + 1 == order.count ||
            compare_callers_first(&order.items[i], &order.items[i + 1], &marking) != 0) {
            mark_procedure(&marking, &in_use);
            in_use.count = 0;
        }
    }
    VECTOR_FREE(in_use);
    VECTOR_FREE(order);
    free(marking.uses);
}
