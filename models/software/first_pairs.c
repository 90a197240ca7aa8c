#include "models/software/first_pairs.h"

static void consider(struct first_pairs *pairs, uint32_t number)
{
    const struct order_node *node = &pairs->stored->nodes.items[number];
    if (pairs->takes_only_maximal ? is_maximal(node) : node->term != NULL) {
        VECTOR_PUSH(pairs->nodes, number);
    }
}

static void search_tree(struct first_pairs *pairs, const struct cell *probe)
{
    struct generality *stored = pairs->stored;
    struct index_counts *counts = &pairs->context->counts;
    struct outline_set *tree = stored->whole ? &stored->whole->outlines : &stored->outlines;
    uint64_t steps = outline_set_search(tree, probe, MAY_UNIFY);
    pairs->nodes.count = 0;
    for (size_t i = 0; i < tree->found.count; i++) {
        uint32_t node = tree->found.items[i];
        node = stored->whole ? number_map_get(&stored->nodes_by_whole, node) : node;
        if (node != NO_ITEM) {
            consider(pairs, node);
        }
    }
    counts->search_steps += steps;
    counts->tree_steps += steps;
    counts->tree_rejections +=
        (pairs->takes_only_maximal ? stored->maximal_nodes : stored->live_nodes) -
        pairs->nodes.count;
}

bool first_pairs_find(struct first_pairs *pairs, const struct cell *probe)
{
    if (pairs->context->lattice->tree) {
        search_tree(pairs, probe);
        return true;
    }
    if (pairs->nodes.count > 0) {
        return false;
    }
    for (uint32_t node = 0; node < pairs->stored->nodes.count; node++) {
        consider(pairs, node);
    }
    pairs->context->counts.search_steps += pairs->stored->nodes.count;
    return true;
}
