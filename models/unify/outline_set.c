#include "models/unify/outline_set.h"

struct outline_set outline_set_new(uint32_t max_arity, uint32_t max_depth)
{
    return (struct outline_set){max_arity, max_depth, .tree = symbol_tree_new()};
}

void outline_set_free(struct outline_set *set)
{
    symbol_tree_free(&set->tree);
    VECTOR_FREE(set->found);
    VECTOR_FREE(set->places);
    VECTOR_FREE(set->tasks);
    VECTOR_FREE(set->visits);
}

/* Leaves the first argument on top. Returns how many there are. */
static uint32_t push_arguments(struct outline_set *set, struct outline_task task, uint32_t place)
{
    uint32_t most = task.depth == 0 ? UNLIMITED : task.depth < set->max_depth ? set->max_arity : 0;
    size_t first = set->tasks.count;
    uint32_t arity = 0;
    for (const struct cell *argument = task.term + 1;
         arity < most && argument < term_next(task.term); argument = term_next(argument), arity++) {
        VECTOR_PUSH(set->tasks, (struct outline_task){argument, place, task.depth + 1});
    }
    for (uint32_t i = 0; i < arity / 2; i++) {
        struct outline_task swapped = set->tasks.items[first + i];
        set->tasks.items[first + i] = set->tasks.items[first + arity - 1 - i];
        set->tasks.items[first + arity - 1 - i] = swapped;
    }
    return arity;
}

/* Fills `places` in family order. Place 0 is the key's root, which is not compared. */
static void draw_outline(struct outline_set *set, const struct cell *key)
{
    set->places.count = 0;
    VECTOR_PUSH(set->tasks, (struct outline_task){key, NO_ITEM, 0});
    while (set->tasks.count > 0) {
        struct outline_task task = VECTOR_POP(set->tasks);
        uint32_t symbol = cell_is_variable(task.term) ? CELL_VARIABLE : task.term->symbol;
        uint32_t arity = push_arguments(set, task, (uint32_t)set->places.count);
        VECTOR_PUSH(set->places, (struct outline_place){symbol, arity, task.parent, 1});
    }
    for (size_t i = set->places.count; i-- > 1;) {
        set->places.items[set->places.items[i].parent].size += set->places.items[i].size;
    }
}

uint64_t outline_set_add(struct outline_set *set, uint32_t item, const struct cell *key)
{
    draw_outline(set, key);
    uint32_t node = TREE_ROOT;
    for (size_t i = 1; i < set->places.count; i++) {
        const struct outline_place *place = &set->places.items[i];
        node = symbol_tree_descend(&set->tree, node, place->symbol, place->arity);
    }
    symbol_tree_file(&set->tree, node, item);
    return set->places.count - 1;
}

void outline_set_remove(struct outline_set *set, uint32_t item)
{
    symbol_tree_remove(&set->tree, item);
}

static void visit_child(struct outline_set *set, uint32_t node, uint32_t symbol, uint32_t place)
{
    uint32_t child = symbol_tree_child(&set->tree, node, symbol);
    if (child != NO_ITEM) {
        VECTOR_PUSH(set->visits, (struct outline_visit){child, place, 0});
    }
}

static void pass_over_symbol(struct outline_set *set, struct outline_visit visit)
{
    const struct tree_node *nodes = set->tree.nodes.items;
    for (uint32_t child = nodes[visit.node].first_child; child != NO_ITEM;
         child = chain_next(&set->tree.siblings, child)) {
        VECTOR_PUSH(set->visits,
                    (struct outline_visit){child, visit.place,
                                           visit.terms_to_pass - 1 + nodes[child].arity});
    }
}

static void compare_place(struct outline_set *set, struct outline_visit visit,
                          enum outline_match match)
{
    const struct outline_place *place = &set->places.items[visit.place];
    bool is_variable = place->symbol == CELL_VARIABLE;
    if (is_variable && match != MAY_BE_MORE_GENERAL) {
        pass_over_symbol(set, (struct outline_visit){visit.node, visit.place + 1, 1});
        return;
    }
    if (!is_variable && match != MAY_BE_INSTANCE) {
        visit_child(set, visit.node, CELL_VARIABLE, visit.place + place->size);
    }
    visit_child(set, visit.node, place->symbol, visit.place + 1);
}

uint64_t outline_set_search(struct outline_set *set, const struct cell *key,
                            enum outline_match match)
{
    draw_outline(set, key);
    uint64_t steps = 0;
    set->found.count = 0;
    VECTOR_PUSH(set->visits, (struct outline_visit){TREE_ROOT, 1, 0});
    for (; set->visits.count > 0; steps++) {
        struct outline_visit visit = VECTOR_POP(set->visits);
        if (visit.terms_to_pass > 0) {
            pass_over_symbol(set, visit);
        } else if (visit.place < set->places.count) {
            compare_place(set, visit, match);
        } else {
            for (uint32_t item = set->tree.nodes.items[visit.node].first_item; item != NO_ITEM;
                 item = chain_next(&set->tree.items, item)) {
                VECTOR_PUSH(set->found, item);
            }
        }
    }
    return steps;
}
