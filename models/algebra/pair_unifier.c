#include "algebra/pair_unifier.h"

#include <inttypes.h>

#define NONE UINT32_MAX
#define UNMEASURED 0
#define MEASURING UINT32_MAX
#define TOO_LARGE (MAX_TERM_SYMBOLS + 1)

/* One for each cell of the two forests. */
struct node {
    struct cell cell;
    uint32_t parent;        /* towards the root of its class: a function symbol, if it has one */
    uint32_t instance_size; /* at a root: UNMEASURED, MEASURING, or the size up to TOO_LARGE */
};

/* A class, and the next of its root's arguments to visit. */
struct visit {
    uint32_t root, argument;
    uint32_t size;
};

struct pair_unifier {
    VECTOR(struct node) nodes;
    const struct cell *forests[2];
    uint32_t first_node[2];
    VECTOR(uint32_t) first_occurrences;
    VECTOR(uint32_t) pending; /* pairs of nodes to merge */
    VECTOR(struct visit) path;
};

struct pair_unifier *pair_unifier_new(void)
{
    return allocate(1, sizeof(struct pair_unifier));
}

void pair_unifier_free(struct pair_unifier *unifier)
{
    VECTOR_FREE(unifier->nodes);
    VECTOR_FREE(unifier->first_occurrences);
    VECTOR_FREE(unifier->pending);
    VECTOR_FREE(unifier->path);
    free(unifier);
}

/* The occurrences of a variable start in one class. */
static void add_forest(struct pair_unifier *unifier, int side, const cell_vector *forest)
{
    unifier->forests[side] = forest->items;
    unifier->first_node[side] = (uint32_t)unifier->nodes.count;
    unifier->first_occurrences.count = 0;
    for (size_t i = 0; i < forest->count; i++) {
        struct node node = {forest->items[i], (uint32_t)unifier->nodes.count, UNMEASURED};
        if (cell_is_variable(&node.cell)) {
            while (unifier->first_occurrences.count <= cell_variable(&node.cell)) {
                VECTOR_PUSH(unifier->first_occurrences, NONE);
            }
            uint32_t *first = &unifier->first_occurrences.items[cell_variable(&node.cell)];
            node.parent = *first = *first == NONE ? node.parent : *first;
        }
        VECTOR_PUSH(unifier->nodes, node);
    }
}

void pair_unifier_begin(struct pair_unifier *unifier, const cell_vector *left,
                        const cell_vector *right)
{
    unifier->nodes.count = 0;
    add_forest(unifier, 0, left);
    add_forest(unifier, 1, right);
}

static uint32_t node_of(const struct pair_unifier *unifier, int side, const struct cell *term)
{
    return unifier->first_node[side] + (uint32_t)(term - unifier->forests[side]);
}

static uint32_t find_root(struct node *nodes, uint32_t node)
{
    while (nodes[node].parent != node) {
        nodes[node].parent = nodes[nodes[node].parent].parent;
        node = nodes[node].parent;
    }
    return node;
}

static bool merge_pending(struct pair_unifier *unifier, uint64_t *work)
{
    struct node *nodes = unifier->nodes.items;
    while (unifier->pending.count > 0) {
        uint32_t a = find_root(nodes, VECTOR_POP(unifier->pending));
        uint32_t b = find_root(nodes, VECTOR_POP(unifier->pending));
        ++*work;
        if (a == b || cell_is_variable(&nodes[a].cell)) {
            nodes[a].parent = b;
            continue;
        }
        nodes[b].parent = a;
        if (cell_is_variable(&nodes[b].cell)) {
            continue;
        }
        if (nodes[a].cell.symbol != nodes[b].cell.symbol) {
            return false;
        }
        for (uint32_t x = a + 1, y = b + 1; x < a + nodes[a].cell.size;
             x += nodes[x].cell.size, y += nodes[y].cell.size) {
            VECTOR_PUSH(unifier->pending, x);
            VECTOR_PUSH(unifier->pending, y);
        }
    }
    return true;
}

static bool has_argument(const struct node *nodes, const struct visit *visit)
{
    return visit->argument < visit->root + nodes[visit->root].cell.size;
}

static void enter(struct pair_unifier *unifier, uint32_t root)
{
    VECTOR_PUSH(unifier->path, (struct visit){root, root + 1, 1});
}

/* Finds the instance size of every class below `root`, visiting each once. False on a cycle. */
static bool measure(struct pair_unifier *unifier, uint32_t root)
{
    struct node *nodes = unifier->nodes.items;
    unifier->path.count = 0;
    if (nodes[root].instance_size == UNMEASURED) {
        enter(unifier, root);
    }
    while (unifier->path.count > 0) {
        struct visit *visit = &VECTOR_LAST(unifier->path);
        if (!has_argument(nodes, visit)) {
            nodes[visit->root].instance_size = visit->size;
            unifier->path.count--;
            continue;
        }
        nodes[visit->root].instance_size = MEASURING;
        uint32_t child = find_root(nodes, visit->argument);
        uint32_t size = nodes[child].instance_size;
        if (size == MEASURING) {
            return false;
        }
        if (size == UNMEASURED) {
            enter(unifier, child);
        } else {
            visit->size = visit->size + size < TOO_LARGE ? visit->size + size : TOO_LARGE;
            visit->argument += nodes[visit->argument].cell.size;
        }
    }
    return true;
}

bool pair_unifier_unify(struct pair_unifier *unifier, const struct cell *const *left,
                        const struct cell *const *right, size_t count, uint64_t *work)
{
    unifier->pending.count = 0;
    for (size_t i = 0; i < count; i++) {
        VECTOR_PUSH(unifier->pending, node_of(unifier, 0, left[i]));
        VECTOR_PUSH(unifier->pending, node_of(unifier, 1, right[i]));
    }
    bool ok = merge_pending(unifier, work);
    for (size_t i = 0; ok && i < count; i++) {
        ok = measure(unifier, find_root(unifier->nodes.items, node_of(unifier, 0, left[i])));
        *work += left[i]->size;
    }
    return ok;
}

bool refuse_large_result(struct error *error)
{
    return error_set(error, STATUS_LIMIT,
                     "a result of the join would pass the limit of %" PRIu32 " symbols in a term",
                     MAX_TERM_SYMBOLS);
}

static void write_root(struct pair_unifier *unifier, uint32_t root, cell_vector *result)
{
    const struct node *node = &unifier->nodes.items[root];
    uint32_t symbol = cell_is_variable(&node->cell) ? CELL_VARIABLE | root : node->cell.symbol;
    VECTOR_PUSH(*result, (struct cell){symbol, node->instance_size});
    enter(unifier, root);
}

bool pair_unifier_apply(struct pair_unifier *unifier, int side, const struct cell *term,
                        cell_vector *result, struct error *error)
{
    struct node *nodes = unifier->nodes.items;
    uint32_t root = find_root(nodes, node_of(unifier, side, term));
    measure(unifier, root); /* any cycle passes through the unified terms, so there is none */
    if (result->count + nodes[root].instance_size > MAX_TERM_SYMBOLS) {
        return refuse_large_result(error);
    }
    write_root(unifier, root, result);
    while (unifier->path.count > 0) {
        struct visit *visit = &VECTOR_LAST(unifier->path);
        if (has_argument(nodes, visit)) {
            uint32_t argument = visit->argument;
            visit->argument += nodes[argument].cell.size;
            write_root(unifier, find_root(nodes, argument), result);
        } else {
            unifier->path.count--;
        }
    }
    return true;
}
