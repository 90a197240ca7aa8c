#include "models/unify/symbol_tree.h"

struct symbol_tree symbol_tree_new(void)
{
    struct symbol_tree tree = {0};
    VECTOR_PUSH(tree.nodes, (struct tree_node){0, 0, NO_ITEM, NO_ITEM, NO_ITEM});
    return tree;
}

void symbol_tree_free(struct symbol_tree *tree)
{
    VECTOR_FREE(tree->nodes);
    VECTOR_FREE(tree->siblings);
    VECTOR_FREE(tree->items);
    VECTOR_FREE(tree->homes);
    VECTOR_FREE(tree->spare);
    number_map_free(&tree->branches);
}

uint32_t symbol_tree_child(const struct symbol_tree *tree, uint32_t parent, uint32_t symbol)
{
    uint32_t first = tree->nodes.items[parent].first_child;
    if (first == NO_ITEM || tree->nodes.items[first].symbol == symbol) {
        return first;
    }
    return chain_next(&tree->siblings, first) == NO_ITEM
               ? NO_ITEM
               : number_map_get(&tree->branches, number_pair(parent, symbol));
}

uint32_t symbol_tree_branch(struct symbol_tree *tree, uint32_t parent, uint32_t symbol,
                            uint32_t arity)
{
    uint32_t node = tree->spare.count ? VECTOR_POP(tree->spare) : (uint32_t)tree->nodes.count++;
    VECTOR_RESERVE(tree->nodes, tree->nodes.count);
    struct tree_node *nodes = tree->nodes.items;
    nodes[node] = (struct tree_node){symbol, arity, parent, NO_ITEM, NO_ITEM};
    uint32_t displaced = nodes[parent].first_child;
    if (displaced != NO_ITEM) {
        *number_map_at(&tree->branches, number_pair(parent, nodes[displaced].symbol)) = displaced;
    }
    chain_push(&tree->siblings, &nodes[parent].first_child, node);
    return node;
}

uint32_t symbol_tree_descend(struct symbol_tree *tree, uint32_t parent, uint32_t symbol,
                             uint32_t arity)
{
    uint32_t child = symbol_tree_child(tree, parent, symbol);
    return child != NO_ITEM ? child : symbol_tree_branch(tree, parent, symbol, arity);
}

void symbol_tree_file(struct symbol_tree *tree, uint32_t node, uint32_t item)
{
    *item_at(&tree->homes, item) = node;
    chain_push(&tree->items, &tree->nodes.items[node].first_item, item);
}

void symbol_tree_remove(struct symbol_tree *tree, uint32_t item)
{
    uint32_t node = tree->homes.items[item];
    chain_remove(&tree->items, &tree->nodes.items[node].first_item, item);
    symbol_tree_prune(tree, node);
}

void symbol_tree_prune(struct symbol_tree *tree, uint32_t node)
{
    struct tree_node *nodes = tree->nodes.items;
    while (nodes[node].parent != NO_ITEM && nodes[node].first_child == NO_ITEM &&
           nodes[node].first_item == NO_ITEM) {
        uint32_t parent = nodes[node].parent;
        uint64_t branch = number_pair(parent, nodes[node].symbol);
        if (number_map_get(&tree->branches, branch) == node) {
            *number_map_at(&tree->branches, branch) = NO_ITEM;
        }
        chain_remove(&tree->siblings, &nodes[parent].first_child, node);
        nodes[node].parent = NO_ITEM; /* so that pruning it again does nothing */
        VECTOR_PUSH(tree->spare, node);
        node = parent;
    }
}
