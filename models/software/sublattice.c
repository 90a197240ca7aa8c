#include "models/software/sublattice.h"

#include "models/unify/substitution.h"

struct extraction {
    struct generality *whole, *part;
    uint64_t steps;
    /* These hold the whole's nodes and links: */
    item_vector members;  /* by the part's node */
    item_vector to_climb; /* links */
    item_vector nearest;  /* the members above a node with no other on some path between */
    item_vector came_by;  /* by node: the link by which the search for those reached it */
};

static uint32_t node_in_part(const struct extraction *extraction, uint32_t node)
{
    return number_map_get(&extraction->part->nodes_by_whole, node);
}

static void mark_row(struct extraction *extraction, uint32_t row, uint32_t node)
{
    uint32_t *own = number_map_at(&extraction->part->nodes_by_whole, node);
    if (*own == NO_ITEM) {
        *own = generality_add_node(extraction->part, extraction->whole->nodes.items[node].term);
        VECTOR_PUSH(extraction->members, node);
    }
    generality_add_row(extraction->part, *own, row);
    extraction->steps++;
}

static void plan_climb(struct extraction *extraction, uint32_t node)
{
    const struct generality *whole = extraction->whole;
    for (uint32_t link = whole->nodes.items[node].first_link[UP]; link != NO_ITEM;
         link = next_link(whole, link, UP)) {
        VECTOR_PUSH(extraction->to_climb, link);
        extraction->steps++;
    }
}

/* Takes the next link to a node that this pass has not stamped, and stamps that. NO_ITEM at the
 * end. */
static uint32_t climb(struct extraction *extraction)
{
    struct generality *whole = extraction->whole;
    while (extraction->to_climb.count > 0) {
        uint32_t link = VECTOR_POP(extraction->to_climb);
        struct order_node *upper = &whole->nodes.items[whole->links.items[link].ends[UP]];
        if (upper->stamp != whole->stamp) {
            upper->stamp = whole->stamp;
            return link;
        }
    }
    return NO_ITEM;
}

/* Returns whether it passed through any node outside the part. */
static bool find_nearest(struct extraction *extraction, uint32_t node)
{
    bool has_left_part = false;
    extraction->nearest.count = 0;
    extraction->whole->stamp++;
    plan_climb(extraction, node);
    for (uint32_t link; (link = climb(extraction)) != NO_ITEM;) {
        uint32_t upper = extraction->whole->links.items[link].ends[UP];
        *item_at(&extraction->came_by, upper) = link;
        if (node_in_part(extraction, upper) != NO_ITEM) {
            VECTOR_PUSH(extraction->nearest, upper);
        } else {
            has_left_part = true;
            plan_climb(extraction, upper);
        }
    }
    return has_left_part;
}

static void stamp_above_nearest(struct extraction *extraction)
{
    for (size_t i = 0; i < extraction->nearest.count; i++) {
        plan_climb(extraction, extraction->nearest.items[i]);
    }
    for (uint32_t link; (link = climb(extraction)) != NO_ITEM;) {
        plan_climb(extraction, extraction->whole->links.items[link].ends[UP]);
    }
}

static void link_along_path(struct extraction *extraction, uint32_t upper, uint32_t lower)
{
    struct generality *whole = extraction->whole;
    cell_vector *composed = &extraction->part->cells;
    const struct order_link *link = &whole->links.items[extraction->came_by.items[upper]];
    composed->count = 0;
    cells_append(composed, link->values, link->cell_count);
    extraction->steps += composed->count;
    while (link->ends[DOWN] != lower) {
        link = &whole->links.items[extraction->came_by.items[link->ends[DOWN]]];
        substitution_read(link->values, link->cell_count, &whole->values);
        substitution_apply(&whole->values, composed->items, composed->count, &whole->cells);
        composed->count = 0;
        cells_append(composed, whole->cells.items, whole->cells.count);
        extraction->steps += composed->count;
    }
    generality_add_link(extraction->part, node_in_part(extraction, upper),
                        node_in_part(extraction, lower));
}

/* A path round through other terms can reach a member that also lies above a nearer one. */
static void link_upwards(struct extraction *extraction, uint32_t node)
{
    struct generality *whole = extraction->whole;
    bool may_bypass = find_nearest(extraction, node) && extraction->nearest.count > 1;
    whole->stamp++;
    if (may_bypass) {
        stamp_above_nearest(extraction);
    }
    for (size_t i = 0; i < extraction->nearest.count; i++) {
        if (whole->nodes.items[extraction->nearest.items[i]].stamp != whole->stamp) {
            link_along_path(extraction, extraction->nearest.items[i], node);
        }
    }
}

struct generality *sublattice_extract(struct generality *whole, const item_vector *rows)
{
    struct extraction extraction = {whole, .part = generality_create(whole->counts)};
    extraction.part->whole = whole;
    for (uint32_t row = 0; row < rows->count; row++) {
        if (rows->items[row] != NO_ITEM) {
            mark_row(&extraction, row, whole->node_of.items[rows->items[row]]);
            whole->counts->indexed_rows++;
        }
    }
    for (size_t i = 0; i < extraction.members.count; i++) {
        link_upwards(&extraction, extraction.members.items[i]);
    }
    whole->counts->extraction_steps += extraction.steps;
    whole->counts->build_steps += extraction.steps;
    VECTOR_FREE(extraction.members);
    VECTOR_FREE(extraction.to_climb);
    VECTOR_FREE(extraction.nearest);
    VECTOR_FREE(extraction.came_by);
    return extraction.part;
}
