#include "models/software/generality.h"

#include "models/unify/substitution.h"

struct generality *generality_create(struct index_counts *counts)
{
    struct generality *order = allocate(1, sizeof *order);
    order->counts = counts;
    order->outlines = outline_set_new(UNLIMITED, UNLIMITED);
    return order;
}

void generality_destroy(struct generality *order)
{
    for (int direction = UP; direction <= DOWN; direction++) {
        VECTOR_FREE(order->link_chains[direction]);
        VECTOR_FREE(order->relatives[direction]);
    }
    VECTOR_FREE(order->nodes);
    VECTOR_FREE(order->links);
    VECTOR_FREE(order->rows);
    VECTOR_FREE(order->node_of);
    VECTOR_FREE(order->values);
    VECTOR_FREE(order->cells);
    number_map_free(&order->nodes_by_whole);
    outline_set_free(&order->outlines);
    arena_free(&order->arena);
    free(order);
}

/* Leaves the substitution in `values`. */
static bool subsumes(struct generality *order, const struct cell *upper, const struct cell *lower)
{
    order->counts->build_steps += upper->size;
    return substitution_match(upper, lower, &order->values);
}

void generality_add_link(struct generality *order, uint32_t upper, uint32_t lower)
{
    uint32_t number = (uint32_t)order->links.count;
    size_t count = order->cells.count;
    struct order_link link = {
        {[UP] = upper, [DOWN] = lower},
        arena_copy(&order->arena, order->cells.items, count * sizeof(struct cell)),
        (uint32_t)count};
    VECTOR_PUSH(order->links, link);
    order->maximal_nodes -= is_maximal(&order->nodes.items[lower]);
    chain_push(&order->link_chains[DOWN], &order->nodes.items[upper].first_link[DOWN], number);
    chain_push(&order->link_chains[UP], &order->nodes.items[lower].first_link[UP], number);
}

static void link_by_matching(struct generality *order, uint32_t upper, uint32_t lower)
{
    subsumes(order, order->nodes.items[upper].term, order->nodes.items[lower].term);
    order->cells.count = 0;
    for (size_t i = 0; i < order->values.count; i++) {
        cells_append(&order->cells, order->values.items[i], order->values.items[i]->size);
    }
    generality_add_link(order, upper, lower);
}

/* The link's own record stays readable. */
static void cut_link(struct generality *order, uint32_t link)
{
    const uint32_t *ends = order->links.items[link].ends;
    chain_remove(&order->link_chains[DOWN], &order->nodes.items[ends[UP]].first_link[DOWN], link);
    chain_remove(&order->link_chains[UP], &order->nodes.items[ends[DOWN]].first_link[UP], link);
    order->maximal_nodes += is_maximal(&order->nodes.items[ends[DOWN]]);
}

/* Lists all the nodes above or below the key. */
static void find_relatives(struct generality *order, const struct cell *key,
                           enum direction direction)
{
    order->counts->build_steps += outline_set_search(
        &order->outlines, key, direction == UP ? MAY_BE_MORE_GENERAL : MAY_BE_INSTANCE);
    order->relatives[direction].count = 0;
    for (size_t i = 0; i < order->outlines.found.count; i++) {
        uint32_t node = order->outlines.found.items[i];
        const struct cell *term = order->nodes.items[node].term;
        if (direction == UP ? subsumes(order, term, key) : subsumes(order, key, term)) {
            VECTOR_PUSH(order->relatives[direction], node);
        }
    }
}

static uint32_t count_variables(const struct cell *key)
{
    uint32_t count = 0;
    for (const struct cell *cell = key; cell < term_next(key); cell++) {
        count += cell->symbol == (CELL_VARIABLE | count);
    }
    return count;
}

/* A variant is both above the key and below it. */
static uint32_t find_variant(struct generality *order, const struct cell *key)
{
    for (size_t i = 0; i < order->relatives[UP].count; i++) {
        uint32_t node = order->relatives[UP].items[i];
        const struct cell *term = order->nodes.items[node].term;
        if (term->size == key->size && subsumes(order, key, term)) {
            return node;
        }
    }
    return NO_ITEM;
}

/* Links the node to those of its relatives that lie beyond no other. */
static void link_nearest(struct generality *order, uint32_t node, enum direction direction)
{
    const item_vector *relatives = &order->relatives[direction];
    struct order_node *nodes = order->nodes.items;
    uint64_t is_beyond = ++order->stamp;
    for (size_t i = 0; i < relatives->count; i++) {
        for (uint32_t link = nodes[relatives->items[i]].first_link[direction]; link != NO_ITEM;
             link = next_link(order, link, direction)) {
            nodes[order->links.items[link].ends[direction]].stamp = is_beyond;
        }
    }
    for (size_t i = 0; i < relatives->count; i++) {
        uint32_t other = relatives->items[i];
        if (nodes[other].stamp != is_beyond) {
            link_by_matching(order, direction == UP ? other : node, direction == UP ? node : other);
        }
    }
}

/* A link from above the new node to below it now has something in between. */
static void cut_bypasses(struct generality *order)
{
    struct order_node *nodes = order->nodes.items;
    uint64_t is_above = ++order->stamp;
    for (size_t i = 0; i < order->relatives[UP].count; i++) {
        nodes[order->relatives[UP].items[i]].stamp = is_above;
    }
    for (size_t i = 0; i < order->relatives[DOWN].count; i++) {
        for (uint32_t link = nodes[order->relatives[DOWN].items[i]].first_link[UP]; link != NO_ITEM;
             link = next_link(order, link, UP)) {
            if (nodes[order->links.items[link].ends[UP]].stamp == is_above) {
                cut_link(order, link);
            }
        }
    }
}

uint32_t generality_add_node(struct generality *order, const struct cell *key)
{
    VECTOR_PUSH(order->nodes, (struct order_node){key, count_variables(key), NO_ITEM,
                                                  .first_link = {NO_ITEM, NO_ITEM}});
    order->live_nodes++;
    order->maximal_nodes++;
    VECTOR_RESERVE(order->cells, 1);
    return (uint32_t)order->nodes.count - 1;
}

void generality_add_row(struct generality *order, uint32_t node, uint32_t row)
{
    *item_at(&order->node_of, row) = node;
    chain_push(&order->rows, &order->nodes.items[node].first_row, row);
    order->nodes.items[node].row_count++;
}

/* Instances are searched for apart: they need not lie under any of the new term's parents. */
static uint32_t place_term(struct generality *order, const struct cell *key)
{
    order->counts->ordered_cells += key->size;
    find_relatives(order, key, DOWN);
    cut_bypasses(order);
    uint32_t node = generality_add_node(order, key);
    link_nearest(order, node, UP);
    link_nearest(order, node, DOWN);
    order->counts->build_steps += outline_set_add(&order->outlines, node, key);
    return node;
}

void generality_insert(struct generality *order, uint32_t row, const struct cell *key)
{
    find_relatives(order, key, UP);
    uint32_t node = find_variant(order, key);
    generality_add_row(order, node == NO_ITEM ? place_term(order, key) : node, row);
}

static bool has_path(struct generality *order, uint32_t upper, uint32_t lower)
{
    const struct order_node *nodes = order->nodes.items;
    for (uint32_t link = nodes[lower].first_link[UP]; link != NO_ITEM;
         link = next_link(order, link, UP)) {
        if (subsumes(order, nodes[upper].term, nodes[order->links.items[link].ends[UP]].term)) {
            return true;
        }
    }
    return false;
}

static void bridge(struct generality *order, struct order_link above, struct order_link below)
{
    if (!has_path(order, above.ends[UP], below.ends[DOWN])) {
        substitution_read(below.values, below.cell_count, &order->values);
        substitution_apply(&order->values, above.values, above.cell_count, &order->cells);
        generality_add_link(order, above.ends[UP], below.ends[DOWN]);
    }
}

void generality_remove(struct generality *order, uint32_t row)
{
    uint32_t number = order->node_of.items[row];
    struct order_node *node = &order->nodes.items[number];
    chain_remove(&order->rows, &node->first_row, row);
    if (--node->row_count > 0) {
        return;
    }
    item_vector *links = order->relatives;
    for (int direction = UP; direction <= DOWN; direction++) {
        links[direction].count = 0;
        while (node->first_link[direction] != NO_ITEM) {
            VECTOR_PUSH(links[direction], node->first_link[direction]);
            cut_link(order, node->first_link[direction]);
        }
    }
    for (size_t up = 0; up < links[UP].count; up++) {
        for (size_t down = 0; down < links[DOWN].count; down++) {
            bridge(order, order->links.items[links[UP].items[up]],
                   order->links.items[links[DOWN].items[down]]);
        }
    }
    outline_set_remove(&order->outlines, number);
    node->term = NULL;
    order->live_nodes--;
    order->maximal_nodes--;
}

void generality_rebuild(struct generality *order, uint32_t node, cell_vector *term)
{
    item_vector *path = &order->relatives[UP];
    path->count = 0;
    for (uint32_t link; (link = order->nodes.items[node].first_link[UP]) != NO_ITEM;
         node = order->links.items[link].ends[UP]) {
        VECTOR_PUSH(*path, link);
    }
    term->count = 0;
    cells_append(term, order->nodes.items[node].term, order->nodes.items[node].term->size);
    while (path->count > 0) {
        const struct order_link *link = &order->links.items[VECTOR_POP(*path)];
        substitution_read(link->values, link->cell_count, &order->values);
        substitution_apply(&order->values, term->items, term->count, &order->cells);
        term->count = 0;
        cells_append(term, order->cells.items, order->cells.count);
    }
}

void generality_count_storage(const struct generality *order, struct index_counts *counts)
{
    for (size_t i = 0; i < order->nodes.count; i++) {
        const struct order_node *node = &order->nodes.items[i];
        if (!node->term) {
            continue;
        }
        uint32_t size = node->term->size - 1;
        uint32_t link = node->first_link[UP];
        counts->term_cells += size;
        counts->substitution_cells += link == NO_ITEM ? size : order->links.items[link].cell_count;
        counts->link_cells += link == NO_ITEM ? size : 0;
        for (; link != NO_ITEM; link = next_link(order, link, UP)) {
            counts->link_cells += order->links.items[link].cell_count;
        }
    }
}
