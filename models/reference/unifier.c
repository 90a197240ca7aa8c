#include "models/reference/unifier.h"

/* Sizes stop growing here, so that they cannot overflow. */
#define OVERSIZE (MAX_TERM_SYMBOLS + 1)

/* The size of a term that is still being measured, and so of one that contains itself. */
#define UNFINISHED 0

void unifier_free(struct unifier *unifier)
{
    VECTOR_FREE(unifier->nodes);
    VECTOR_FREE(unifier->trail);
    VECTOR_FREE(unifier->equations);
    VECTOR_FREE(unifier->path);
    VECTOR_FREE(unifier->postponed);
}

struct unifier_mark unifier_mark(const struct unifier *unifier)
{
    return (struct unifier_mark){unifier->nodes.count, unifier->trail.count};
}

void unifier_undo(struct unifier *unifier, struct unifier_mark mark)
{
    while (unifier->trail.count > mark.trail) {
        struct link link = VECTOR_POP(unifier->trail);
        unifier->nodes.items[link.node].parent = link.parent;
    }
    unifier->nodes.count = mark.nodes;
}

static node_t add_nodes(struct unifier *unifier, uint32_t count)
{
    node_t first = (node_t)unifier->nodes.count;
    VECTOR_RESERVE(unifier->nodes, unifier->nodes.count + count);
    unifier->nodes.count += count;
    return first;
}

node_t unifier_add_variables(struct unifier *unifier, uint32_t count)
{
    node_t first = add_nodes(unifier, count);
    for (node_t node = first; node < first + count; node++) {
        unifier->nodes.items[node] = (struct node){.cell = {CELL_VARIABLE, 1}, .parent = node};
    }
    return first;
}

node_t unifier_add_term(struct unifier *unifier, const struct cell *term, node_t variables)
{
    node_t first = add_nodes(unifier, term->size);
    for (uint32_t i = 0; i < term->size; i++) {
        node_t parent =
            cell_is_variable(&term[i]) ? variables + cell_variable(&term[i]) : first + i;
        unifier->nodes.items[first + i] = (struct node){.cell = term[i], .parent = parent};
    }
    return first;
}

static void set_parent(struct unifier *unifier, node_t node, node_t parent)
{
    VECTOR_PUSH(unifier->trail, (struct link){node, unifier->nodes.items[node].parent});
    unifier->nodes.items[node].parent = parent;
}

node_t unifier_resolve(struct unifier *unifier, node_t node)
{
    /* Halving each path that is followed keeps a long chain of variables from costing its length
     * every time. */
    const struct node *nodes = unifier->nodes.items;
    for (;;) {
        node_t parent = nodes[node].parent;
        node_t grandparent = nodes[parent].parent;
        if (grandparent == parent) {
            return parent;
        }
        set_parent(unifier, node, grandparent);
        node = grandparent;
    }
}

static void equate_arguments(struct unifier *unifier, node_t a, node_t b)
{
    struct arguments left = unifier_arguments(unifier, a);
    struct arguments right = unifier_arguments(unifier, b);
    while (left.next < left.end) {
        struct equation equation = {.left = unifier_next_argument(unifier, &left)};
        equation.right = unifier_next_argument(unifier, &right);
        VECTOR_PUSH(unifier->equations, equation);
    }
}

/* Unification without the occurs check. */
static bool merge(struct unifier *unifier, node_t a, node_t b)
{
    const struct node *nodes = unifier->nodes.items;
    unifier->equations.count = 0;
    VECTOR_PUSH(unifier->equations, (struct equation){a, b});
    while (unifier->equations.count > 0) {
        struct equation equation = VECTOR_POP(unifier->equations);
        a = unifier_resolve(unifier, equation.left);
        b = unifier_resolve(unifier, equation.right);
        if (a == b) {
            continue;
        }
        if (cell_is_variable(&nodes[b].cell)) {
            set_parent(unifier, b, a);
        } else if (cell_is_variable(&nodes[a].cell)) {
            set_parent(unifier, a, b);
        } else if (nodes[a].cell.symbol == nodes[b].cell.symbol) {
            set_parent(unifier, b, a);
            equate_arguments(unifier, a, b);
        } else {
            return false;
        }
    }
    return true;
}

static uint32_t add_sizes(uint32_t a, uint32_t b)
{
    return a + b < OVERSIZE ? a + b : OVERSIZE;
}

/* Whether a resolved node is a compound that the search in progress has not reached. */
static bool is_unmeasured(const struct unifier *unifier, node_t node)
{
    const struct node *entry = &unifier->nodes.items[node];
    return entry->cell.size > 1 && entry->visit != unifier->visit;
}

static uint32_t measured_size(const struct unifier *unifier, node_t node)
{
    const struct node *entry = &unifier->nodes.items[node];
    return entry->cell.size > 1 ? entry->result : 1;
}

static void begin_measuring(struct unifier *unifier, node_t node)
{
    unifier->nodes.items[node].visit = unifier->visit;
    unifier->nodes.items[node].result = UNFINISHED;
    VECTOR_PUSH(unifier->path, (struct measurement){node, 1, unifier_arguments(unifier, node)});
}

/* The size of a term's instance, or UNFINISHED if it is infinite. A depth-first search that leaves
 * each compound's size in its node, and so enters it only once. */
static uint32_t measure(struct unifier *unifier, node_t term)
{
    term = unifier_resolve(unifier, term);
    unifier->path.count = 0;
    if (is_unmeasured(unifier, term)) {
        begin_measuring(unifier, term);
    }
    while (unifier->path.count > 0) {
        struct measurement *last = &VECTOR_LAST(unifier->path);
        if (last->arguments.next == last->arguments.end) {
            unifier->nodes.items[last->node].result = last->size;
            unifier->path.count--;
            continue;
        }
        struct arguments rest = last->arguments;
        node_t argument = unifier_next_argument(unifier, &rest);
        if (is_unmeasured(unifier, argument)) {
            begin_measuring(unifier, argument); /* and then come back to this argument */
        } else if (measured_size(unifier, argument) == UNFINISHED) {
            return UNFINISHED;
        } else {
            last->size = add_sizes(last->size, measured_size(unifier, argument));
            last->arguments = rest;
        }
    }
    return measured_size(unifier, term);
}

bool unifier_unify(struct unifier *unifier, node_t a, node_t b)
{
    /* Every class that was merged can be reached from `a`, and so can any new cycle. */
    unifier->visit++;
    return merge(unifier, a, b) && measure(unifier, a) != UNFINISHED;
}

/* Every compound under the term must have been measured, and the forest must have room. */
static void append_instance(struct unifier *unifier, node_t term, uint32_t *variable_count,
                            cell_vector *forest)
{
    struct arguments rest = {term, term + unifier->nodes.items[term].cell.size};
    unifier->postponed.count = 0;
    while (rest.next < rest.end || unifier->postponed.count > 0) {
        if (rest.next == rest.end) {
            rest = VECTOR_POP(unifier->postponed);
        }
        node_t next = unifier_next_argument(unifier, &rest);
        struct node *node = &unifier->nodes.items[next];
        struct cell cell = {node->cell.symbol, measured_size(unifier, next)};
        if (cell_is_variable(&cell)) {
            if (node->visit != unifier->visit) {
                node->visit = unifier->visit;
                node->result = CELL_VARIABLE | (*variable_count)++;
            }
            cell.symbol = node->result;
        } else if (cell.size > 1) {
            if (rest.next < rest.end) {
                VECTOR_PUSH(unifier->postponed, rest);
            }
            rest = unifier_arguments(unifier, next);
        }
        forest->items[forest->count++] = cell;
    }
}

bool unifier_instantiate(struct unifier *unifier, const node_t *terms, size_t count,
                         cell_vector *forest)
{
    unifier->visit++;
    uint32_t size = 0;
    for (size_t i = 0; i < count; i++) {
        size = add_sizes(size, measure(unifier, terms[i]));
    }
    forest->count = 0;
    if (size == OVERSIZE) {
        return false;
    }
    VECTOR_RESERVE(*forest, size);
    uint32_t variable_count = 0;
    for (size_t i = 0; i < count; i++) {
        append_instance(unifier, terms[i], &variable_count, forest);
    }
    return true;
}
