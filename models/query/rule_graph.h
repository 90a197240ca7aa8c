/* The common expressions of a rule-goal graph (Ohmori and Tanaka, section 3).
 *
 * A rule node is a rule unified with a goal: the term rule(Number, Place, Head, Body). The graph is
 * drawn by a search that reads no facts, and gives every rule node a table. A node that is met
 * twice, or that has another as an instance, is a common expression. The search for the answers
 * then keeps tables for those alone.
 *
 * The paper replaces a common expression when a more general node comes later. Choosing the most
 * general nodes of the finished graph has the same result, in whatever order they came.
 */
#ifndef KBSIM_MODELS_QUERY_RULE_GRAPH_H
#define KBSIM_MODELS_QUERY_RULE_GRAPH_H

#include "models/query/program.h"
#include "models/query/tables.h"
#include "models/unify/outline_set.h"

/* The places of a rule node's cells. */
enum {
    RULE_NODE_NUMBER = 1, /* a constant for the rule's number in its predicate */
    RULE_NODE_PLACE,
    RULE_NODE_HEAD, /* the body follows */
};

/* Rule nodes, among which the most general form of another can be found. */
struct node_set {
    term_vector nodes;
    struct outline_set outlines;
};

struct rule_graph {
    symbol_t node; /* the functor */
    struct node_set common;
    struct arena arena;
    term_vector values; /* scratch */
    uint64_t uncharged; /* symbols that the host has handled */
};

struct rule_graph rule_graph_new(struct symbols *symbols);
void rule_graph_free(struct rule_graph *graph);

/* The tables are those of the search that drew the graph, and the first is its query's. */
void rule_graph_find_common(struct rule_graph *graph, const struct tables *tables,
                            struct program *program);

/* A common expression that has the node as an instance, or NULL. */
const struct cell *rule_graph_cover(struct rule_graph *graph, const struct cell *node);

#endif
