/* The rule-goal graph of Ohmori and Tanaka (section 3), which carries out their I-operator.
 *
 * It is built depth first. A goal node has a rule node for each rule that unifies with it; bindings
 * pass down through the heads, and on to the later goals when only one clause can match. A rule
 * that is an instance of an earlier node of the same rule shares that node. The paper shares whole
 * goals as soon as one rule covers them, which loses the other rules' answers.
 *
 * The paper has no recursion. Here sharing closes the cycles, and the graph is run to a fixpoint.
 */
#ifndef KBSIM_MODELS_QUERY_RULE_GOAL_GRAPH_H
#define KBSIM_MODELS_QUERY_RULE_GOAL_GRAPH_H

#include "models/query/joiner.h"
#include "models/term/term_set.h"
#include "models/unify/bindings.h"
#include "models/unify/outline_set.h"

/* For all the nodes and facts of one graph: 128 MB. It ends a query that has no last answer. */
#define MAX_GRAPH_SYMBOLS MAX_TERM_SYMBOLS

struct goal_node {
    const struct cell *pattern;
    const struct goal_node *caller; /* in whose rule it was first met, or NULL */
    /* Its facts: those joined so far, the last round's, and this round's. */
    struct predicate known, recent, found;
};

struct body_goal {
    const struct predicate *stored;
    struct goal_node *node; /* NULL if the predicate has only facts */
};

struct rule_node {
    const struct cell *term; /* Head:-Body */
    uint32_t variable_count;
    const struct clause *source; /* NULL for a rule of the query */
    VECTOR(struct body_goal) body;
    VECTOR(struct goal_node *) users; /* none for a rule of the query */
};

/* Terms, in which to look for one more general than a given one. */
struct term_cover {
    struct outline_set outlines;
    term_vector keys;
};

struct rule_goal_graph {
    struct knowledge_base *base;
    struct joiner joiner;
    VECTOR(struct goal_node *) goals;
    VECTOR(struct rule_node *) rules;
    size_t query_rules; /* they come first */
    uint64_t shared;    /* times that a node was used again */

    struct term_cover goal_cover, rule_cover; /* in the order of the nodes */
    struct arena arena;
    struct term_set facts;
    struct bindings bindings;
    term_vector terms; /* scratch */
    cell_vector cells;
};

/* `rules` are the query: each is Head:-Goals. They must outlive the graph. Free it either way. */
bool rule_goal_graph_build(struct rule_goal_graph *graph, struct knowledge_base *base,
                           struct joiner joiner, const struct predicate *rules,
                           struct error *error);
void rule_goal_graph_free(struct rule_goal_graph *graph);

/* Adds to `result` the instances of the query's heads whose goals hold. */
bool rule_goal_graph_run(struct rule_goal_graph *graph, struct derived_relation *result,
                         struct error *error);

/* Gives the node a fact, unless it has it. This changes the fact's cells. */
bool goal_node_add(struct rule_goal_graph *graph, struct goal_node *node, struct cell *fact,
                   struct error *error);

#endif
