/* The generality order of Henschen et al. (ICOT TR-402, section 2). They call it a lattice, but it
 * is only a partial order.
 *
 * Variants share a node. A link joins a term to an instance with nothing between them, and holds
 * the substitution. A new term's relatives are found through outlines, as section 6 suggests, so
 * building the order does not compare all pairs.
 */
#ifndef KBSIM_MODELS_SOFTWARE_GENERALITY_H
#define KBSIM_MODELS_SOFTWARE_GENERALITY_H

#include "models/software/method.h"
#include "models/unify/outline_set.h"

enum direction {
    UP, /* to more general terms */
    DOWN,
};

struct order_link {
    uint32_t ends[2];          /* by direction */
    const struct cell *values; /* of the upper term's variables, in terms of the lower's */
    uint32_t cell_count;
};

struct order_node {
    const struct cell *term; /* NULL once deleted */
    uint32_t variable_count;
    uint32_t first_row, row_count;
    uint32_t first_link[2]; /* by direction */
    uint64_t stamp;         /* of the last pass that marked it */
};

struct generality {
    struct index_counts *counts;
    VECTOR(struct order_node) nodes;
    VECTOR(struct order_link) links;
    chains link_chains[2], rows;
    item_vector node_of; /* by row */
    struct outline_set outlines;
    struct arena arena;
    uint64_t stamp;
    uint32_t live_nodes, maximal_nodes;

    /* Of a sublattice, which has no outlines of its own and cannot be changed: */
    struct generality *whole;
    struct number_map nodes_by_whole;

    item_vector relatives[2]; /* scratch, by direction */
    term_vector values;
    cell_vector cells;
};

/* A key must outlive the order. */
struct generality *generality_create(struct index_counts *counts);
void generality_insert(struct generality *order, uint32_t row, const struct cell *key);
void generality_remove(struct generality *order, uint32_t row);
void generality_destroy(struct generality *order);

/* The parts of an insertion, for whoever knows the links already. A link's substitution is taken
 * from `cells`. */
uint32_t generality_add_node(struct generality *order, const struct cell *key);
void generality_add_row(struct generality *order, uint32_t node, uint32_t row);
void generality_add_link(struct generality *order, uint32_t upper, uint32_t lower);

static inline uint32_t next_link(const struct generality *order, uint32_t link,
                                 enum direction direction)
{
    return chain_next(&order->link_chains[direction], link);
}

static inline bool is_maximal(const struct order_node *node)
{
    return node->term && node->first_link[UP] == NO_ITEM;
}

/* Writes the node's term from a maximal term and the substitutions below it, reading no other. */
void generality_rebuild(struct generality *order, uint32_t node, cell_vector *term);

/* Adds the order's present size to the three counts of storage. */
void generality_count_storage(const struct generality *order, struct index_counts *counts);

#endif
