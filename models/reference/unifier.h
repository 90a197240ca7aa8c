/* Unification with the occurs check, on terms held as a graph, with undo.
 *
 * Nodes that must be equal are merged into classes (Huet's algorithm), so no pair is compared
 * twice, and the occurs check is one search for a cycle. Both take near-linear time even when the
 * instance, written out, would be exponentially large.
 */
#ifndef KBSIM_MODELS_REFERENCE_UNIFIER_H
#define KBSIM_MODELS_REFERENCE_UNIFIER_H

#include "models/term/term.h"

/* One cell of a term that was added. A node's first argument is the next node. */
typedef uint32_t node_t;

struct node {
    struct cell cell;
    node_t parent;   /* towards the node that stands for its class; itself if it is that node */
    uint32_t result; /* what the search in progress found: an instance's size, or a variable */
    uint64_t visit;  /* the search that last came here */
};

struct link {
    node_t node;
    node_t parent;
};

/* The nodes from `next` up to `end` that are still to be visited, a term at a time. */
struct arguments {
    node_t next;
    node_t end;
};

struct equation {
    node_t left;
    node_t right;
};

/* A compound whose instance is being measured. */
struct measurement {
    node_t node;
    uint32_t size; /* so far */
    struct arguments arguments;
};

/* Starts as {0}. */
struct unifier {
    VECTOR(struct node) nodes;
    VECTOR(struct link) trail; /* the parents that were overwritten */
    uint64_t visit;            /* numbers the searches */

    /* Scratch. */
    VECTOR(struct equation) equations;
    VECTOR(struct measurement) path;
    VECTOR(struct arguments) postponed;
};

struct unifier_mark {
    size_t nodes;
    size_t trail;
};

void unifier_free(struct unifier *unifier);

struct unifier_mark unifier_mark(const struct unifier *unifier);

/* Takes back every term added and every binding made since the mark. {0} marks the start. */
void unifier_undo(struct unifier *unifier, struct unifier_mark mark);

/* Adds fresh variables and returns the first. Terms added with the same ones share them. */
node_t unifier_add_variables(struct unifier *unifier, uint32_t count);
node_t unifier_add_term(struct unifier *unifier, const struct cell *term, node_t variables);

/* After a failure the unifier must be undone to a mark from before the call. */
bool unifier_unify(struct unifier *unifier, node_t a, node_t b);

/* The node that stands for this one: a variable only if it is unbound. */
node_t unifier_resolve(struct unifier *unifier, node_t node);

static inline struct arguments unifier_arguments(const struct unifier *unifier, node_t node)
{
    return (struct arguments){node + 1, node + unifier->nodes.items[node].cell.size};
}

/* Resolves the next argument and steps over it. */
static inline node_t unifier_next_argument(struct unifier *unifier, struct arguments *arguments)
{
    node_t argument = arguments->next;
    arguments->next += unifier->nodes.items[argument].cell.size;
    return unifier->nodes.items[argument].parent == argument ? argument
                                                             : unifier_resolve(unifier, argument);
}

/* Replaces `forest` with the terms' instances, their variables numbered by first appearance.
 * Fails, before building anything, if they hold more than MAX_TERM_SYMBOLS symbols. */
bool unifier_instantiate(struct unifier *unifier, const node_t *terms, size_t count,
                         cell_vector *forest);

#endif
