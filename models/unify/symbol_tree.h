/* Strings of symbols that share their beginnings, with items filed where a string ends. */
#ifndef KBSIM_MODELS_UNIFY_SYMBOL_TREE_H
#define KBSIM_MODELS_UNIFY_SYMBOL_TREE_H

#include "models/support/chains.h"

enum {
    TREE_ROOT = 0 /* the empty string */
};

struct tree_node {
    uint32_t symbol, arity;
    uint32_t parent, first_child, first_item;
};

struct symbol_tree {
    VECTOR(struct tree_node) nodes;
    chains siblings, items;
    item_vector homes;          /* by item: its node */
    item_vector spare;          /* nodes to use again */
    struct number_map branches; /* by parent and symbol; a first child need not be in it */
};

struct symbol_tree symbol_tree_new(void);
void symbol_tree_free(struct symbol_tree *tree);

/* NO_ITEM if there is none. */
uint32_t symbol_tree_child(const struct symbol_tree *tree, uint32_t parent, uint32_t symbol);

/* Adds a child, even if there is one with this symbol. */
uint32_t symbol_tree_branch(struct symbol_tree *tree, uint32_t parent, uint32_t symbol,
                            uint32_t arity);

/* Finds the child, or adds it. */
uint32_t symbol_tree_descend(struct symbol_tree *tree, uint32_t parent, uint32_t symbol,
                             uint32_t arity);

void symbol_tree_file(struct symbol_tree *tree, uint32_t node, uint32_t item);

/* Also removes the nodes that led only to this item. */
void symbol_tree_remove(struct symbol_tree *tree, uint32_t item);

/* Removes the node, and those above it, as long as they lead to no item. */
void symbol_tree_prune(struct symbol_tree *tree, uint32_t node);

#endif
